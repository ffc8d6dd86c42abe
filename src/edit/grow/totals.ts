// Excel does not stretch SUM(C5:C14) over a row added at 15. A total that left the new project out would be wrong.
import { contains, type Area, type CellRef } from "../../workbook/address";
import { mapReferences } from "../../workbook/xlsx/formula/references";
import { across, cellOn, cellsOf, indexOn, lastOn, type Axis, type Line } from "./axis";
import type { Draft } from "./draft";

const TOTALLING = /^(SUM|SUMPRODUCT|SUBTOTAL|SUMIFS?|COUNTA?|COUNTIFS?|AVERAGE|AVERAGEIFS?|MIN|MAX|ROUND)$/i;
const ARITHMETIC_ON_RANGE = /:[$A-Z0-9]+\s*[*/<>=^+-]|\(\(/i;
const PLAIN_SUM = /^SUM\([^(),*/+-]+\)$/i;

export interface Growth {
  /** What the table covers, the new line included. */
  readonly table: Area;
  /** The line that was its last, and the new one. */
  readonly last: Line;
  readonly added: Line;
}

/** Only a formula that gives one value, with no need to be entered as an array, is safe to write again. */
function isTotal(formula: string): boolean {
  const functions = [...formula.matchAll(/([A-Z][A-Z0-9.]*)\(/gi)].map(([, name]) => name);
  const needsArray = ARITHMETIC_ON_RANGE.test(formula) && !/^SUMPRODUCT\(/i.test(formula);
  return functions.length > 0 && functions.every((name) => TOTALLING.test(name)) && !needsArray;
}

/** Null unless every range along the table ends at its last line: ranges of unequal length would give an error. */
function stretch(
  draft: Draft,
  formula: string,
  { table, last, added }: Growth,
): { formula: string; positions: number[] } | null {
  const { sheet, axis } = last;
  const positions: number[] = [];
  let hasOtherRange = false;
  const stretched = mapReferences(formula, (original) => {
    const reference = draft.referenceNow(original, sheet);
    const [start, end] = reference[axis];
    if (!end) return reference;
    if ((reference.sheet ?? sheet) !== sheet || end.index !== last.index || start.index < indexOn(axis, table)) {
      hasOtherRange = true;
      return reference;
    }
    positions.push(...reference[across(axis)].map(({ index }) => index));
    return { ...reference, [axis]: [start, { ...end, index: added.index }] };
  });
  const isOverTable = positions.some((position) => contains(table, cellOn(last, position)));
  return isOverTable && !hasOtherRange ? { formula: stretched, positions } : null;
}

/** Formulas on the table's own lines, such as a running total, are about that line and not about the table. */
function isOnTableLines(cell: CellRef, { table, added }: Growth): boolean {
  const isWithin = (axis: Axis, end: number): boolean =>
    indexOn(axis, cell) >= indexOn(axis, table) && indexOn(axis, cell) <= end;
  return isWithin(added.axis, added.index) && isWithin(across(added.axis), lastOn(across(added.axis), table));
}

/** Makes the totals on the table's sheet take in its new line, which must be filled in already. */
export function extendTotals(draft: Draft, growth: Growth): void {
  const { area } = draft.gridOf(growth.added.sheet);
  for (const cell of cellsOf(area).map((original) => draft.now(original))) {
    const formula = draft.formula(cell);
    const old = formula !== null && !isOnTableLines(cell, growth) && isTotal(formula) ? draft.value(cell) : null;
    const stretched = formula !== null && typeof old === "number" && stretch(draft, formula, growth);
    if (!stretched) continue;
    // A file keeps a stored value for each formula until Excel next calculates it.
    const [first, last] = stretched.positions;
    const summand = PLAIN_SUM.test(formula) && first === last ? draft.value(cellOn(growth.added, first)) : null;
    draft.write(cell, { formula: stretched.formula, value: old + (typeof summand === "number" ? summand : 0) });
  }
}
