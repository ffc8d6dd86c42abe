// Makes one of our names cover a new line.
import type { NamedInput } from "../../read/model";
import {
  columnLetters,
  localAddress,
  parseArea,
  quoteSheet,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Area,
} from "../../workbook/address";
import { mapReferences } from "../../workbook/xlsx/formula/references";
import { lastOn, stretchTo, type Axis, type Line } from "./axis";
import type { Draft } from "./draft";

const COUNTING = /\b(COUNTA?|MATCH)\(/gi;
/** OFFSET's last two arguments, where they are plain numbers. */
const FIXED_SIZE = { rows: /^(OFFSET\(.*,\s*)\d+(\s*,[^,]*\))$/i, columns: /^(OFFSET\(.*,\s*)\d+(\s*\))$/i };

/** With whole columns and rows kept whole: `Projects!$B:$E`. */
function formulaOf(area: Area): string {
  const sheet = quoteSheet(area.sheet);
  if (area.rows === SHEET_ROWS)
    return `${sheet}!$${columnLetters(area.column)}:$${columnLetters(lastOn("columns", area))}`;
  if (area.columns === SHEET_COLUMNS) return `${sheet}!$${area.row + 1}:$${area.row + area.rows}`;
  return `${sheet}!${localAddress(area, true)}`;
}

/** A formula that counts its rows mostly has a fixed number of columns. Null if it counts along this axis. */
function resized(formula: string, axis: Axis, size: number): string | null {
  if (FIXED_SIZE[axis].test(formula))
    return formula.replace(FIXED_SIZE[axis], (_, head: string, tail: string) => head + size + tail);
  const isFixed = axis === "columns" && !/^OFFSET\(/i.test(formula) && (formula.match(COUNTING) ?? []).length < 2;
  return isFixed ? `OFFSET(${formula},0,0,,${size})` : null;
}

/** Null where the name grows by itself, as one for a whole Excel table does. */
function grownFormula(draft: Draft, input: NamedInput, axis: Axis): string | null {
  const { formula } = draft.outline.names.find(({ name, scope }) => name === input.name && scope === input.scope) ?? {};
  if (formula === undefined) return null;
  const extent = draft.extentOf(input);
  if (input.dynamic) {
    return resized(
      mapReferences(formula, (reference) => draft.referenceNow(reference, extent.sheet)),
      axis,
      extent[axis],
    );
  }
  const followsTable = !parseArea(formula) && input.table !== null && !(axis === "columns" && formula.includes("]:["));
  return followsTable ? null : formulaOf(extent);
}

export function takeIn(draft: Draft, input: NamedInput, line: Line): void {
  const extent = draft.extentOf(input);
  if (line.index <= lastOn(line.axis, extent)) return;
  draft.extents.set(input, stretchTo(extent, line));
  const formula = grownFormula(draft, input, line.axis);
  const scope = input.scope === null ? {} : { scope: input.scope };
  if (formula !== null) draft.changes.push({ kind: "defineName", name: input.name, formula, ...scope });
}
