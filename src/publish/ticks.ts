// What If starts at the recommended portfolio, but ticks that the user has changed are theirs, and outlive a solve.
import { RESULT_NAMES } from "../report/report";
import { parseArea, type Area } from "../workbook/address";
import { valueAt, type CellValue, type Grid } from "../workbook/grid";
import type { Site } from "./site";

export interface Ticks {
  /** Where the ticks stand on the old sheet. */
  readonly cells: Area | null;
  /** The names of the ticked projects; null if they are still those that were recommended. */
  readonly changed: readonly string[] | null;
}

export function readTicks({ outline, grids, stored: { lastWrite } }: Site): Ticks {
  const grid = grids.get("whatIf");
  const name = outline.names.find((entry) => entry.scope === null && entry.name === RESULT_NAMES.whatIfSelection);
  const area = name ? parseArea(name.formula) : null;
  if (!grid || area?.sheet !== grid.area.sheet) return { cells: null, changed: null };
  if (!lastWrite?.finished) return { cells: area, changed: lastWrite?.ticks ?? null };

  const rows = Array.from({ length: area.rows }, (_, offset) => area.row + offset);
  const nameIn = (row: number): string => String(valueAt(grid, { row, column: namesColumn(grid, area) }));
  const ticked = rows.filter((row) => isTick(valueAt(grid, { row, column: area.column }))).map(nameIn);
  const recommended = new Set(lastWrite.solve.projects);
  const isUntouched = ticked.length === recommended.size && ticked.every((project) => recommended.has(project));
  return { cells: area, changed: isUntouched ? null : ticked };
}

/** Found by its heading, as the user may have inserted columns. */
function namesColumn(grid: Grid, ticks: Area): number {
  for (let column = ticks.column - 1; column > 0; column--) {
    if (valueAt(grid, { row: ticks.row - 1, column }) === "Project") return column;
  }
  return 0;
}

function isTick(value: CellValue): boolean {
  return value === 1 || value === true || (typeof value === "string" && /^[1x]$/i.test(value.trim()));
}
