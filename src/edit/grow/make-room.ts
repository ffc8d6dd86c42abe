// Finds an empty line at the end of one of our inputs, and makes the name, or the Excel table, take it in.
import type { NamedInput } from "../../read/model";
import { addressOf, clip, contains, type Area } from "../../workbook/address";
import type { ExcelTable } from "../../workbook/workbook";
import { EditError } from "../edit-error";
import { matricesOf } from "../inputs";
import { cellOn, indexOn, lastOn, stretchTo, stripOf, type Line } from "./axis";
import type { Draft } from "./draft";
import { takeIn } from "./take-in";

/** The end at which an input is to grow. */
export interface Edge {
  readonly input: NamedInput;
  /** The last line in use. */
  readonly last: Line;
  /** The positions that will be written on the new line. */
  readonly positions?: readonly number[];
}

function next(line: Line): Line {
  return { ...line, index: line.index + 1 };
}

/** Whether the cells are empty, and belong to no other name or table. */
function isVacant(draft: Draft, strip: Area): boolean {
  const claimed = [...draft.extents.values(), ...draft.tableAreas.values()];
  return draft.isEmpty(strip) && claimed.every((area) => area.sheet !== strip.sheet || !clip(strip, area));
}

/** A spare line may hold the user's formulas in waiting, if they show nothing and are not in the way. */
function isSpare(draft: Draft, line: Line, { input, positions = [] }: Edge): boolean {
  const targets = positions.map((position) => cellOn(line, position));
  const cells = [...draft.cellsInUse(stripOf(line, draft.extentOf(input))), ...targets];
  return cells.every((cell) => draft.value(cell) === null) && targets.every((cell) => draft.formula(cell) === null);
}

/** A labelled matrix can take an empty line through it. In a bare one, every later project would slip by one. */
function insert(draft: Draft, line: Line, input: NamedInput): void {
  const cut = matricesOf(draft.model).find((matrix) => {
    const area = draft.extentOf(matrix.input);
    const isInside = line.index > indexOn(line.axis, area) && line.index <= lastOn(line.axis, area);
    return !matrix.labelled && matrix.input !== input && area.sheet === line.sheet && isInside;
  });
  if (cut) {
    const blocked = addressOf(stripOf(line, draft.extentOf(input)));
    throw new EditError(
      `${input.name} cannot grow into ${blocked}, and inserting there would cut through ${cut.input.name}. ` +
        "Move one of them to a sheet of its own, then try again.",
    );
  }
  draft.insert(line);
}

function tableAt(draft: Draft, { input, last }: Edge): { table: ExcelTable; area: Area } | null {
  const strip = stripOf(last, draft.extentOf(input));
  const found = [...draft.tableAreas].find(
    ([{ name }, area]) => name === input.table || (area.sheet === last.sheet && contains(area, strip)),
  );
  return found ? { table: found[0], area: found[1] } : null;
}

/** An Excel table takes a new column only at its end. */
function lineFor(draft: Draft, edge: Edge): Line {
  const area = tableAt(draft, edge)?.area;
  return next(area && edge.last.axis === "columns" ? { ...edge.last, index: lastOn("columns", area) } : edge.last);
}

function isBlocked(draft: Draft, edge: Edge, line: Line): boolean {
  const { table = null, area = draft.extentOf(edge.input) } = tableAt(draft, edge) ?? {};
  const end = lastOn(line.axis, area);
  if (!isSpare(draft, line, edge) || (table?.hasTotals && line.axis === "rows" && line.index === end)) return true;
  if (line.index <= end) return false;
  // The empty line that parts the table from whatever follows has to stay.
  const needed = draft.isInserted(line) ? [line] : [line, next(line)];
  return !needed.every((beyond) => isVacant(draft, stripOf(beyond, area)));
}

/** Inserts a whole row or column, unless the input can grow into empty cells. */
export function clearWay(draft: Draft, edge: Edge): Line {
  const line = lineFor(draft, edge);
  if (isBlocked(draft, edge, line)) insert(draft, line, edge.input);
  return line;
}

/** Returns the new line, empty and part of the input. `heading` is what an Excel table is to call a new column. */
export function makeRoom(draft: Draft, edge: Edge, heading = ""): Line {
  const line = clearWay(draft, edge);
  const found = tableAt(draft, edge);
  if (found && line.index > lastOn(line.axis, found.area)) {
    const table = found.table.name;
    draft.changes.push(
      line.axis === "rows" ? { kind: "addTableRow", table } : { kind: "addTableColumn", table, heading },
    );
    draft.tableAreas.set(found.table, stretchTo(found.area, line));
  }
  takeIn(draft, edge.input, line);
  return line;
}
