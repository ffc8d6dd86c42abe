import type { Selection } from "../../../model/problem";
import type { Area } from "../../../workbook/address";
import type { Cell, CellStyle } from "../../../workbook/sheet";
import type { Report } from "../../report";
import type { Verdicts } from "../workings/verdicts";
import type { Workings } from "../workings/workings";

/** What every part of the sheet is made from. */
export interface WhatIf {
  readonly report: Report;
  /** The projects that start ticked. */
  readonly selection: Selection;
  readonly workings: Workings;
  readonly verdicts: Verdicts;
  /** A formula for the number of changes to the inputs that the sheet cannot follow. */
  readonly unfollowedChanges: string;
}

export const COLUMNS = {
  project: 0,
  tick: 1,
  chance: 3,
  projectCheck: 4,
  limit: 6,
  total: 7,
  min: 8,
  max: 9,
  check: 10,
} as const;
export const ROWS = { revenue: 3, best: 4, gap: 5, verdict: 6, headings: 8, first: 9 } as const;

/** The project names stand in the column to their left. */
export function tickCells({ model, sheetNames }: Report): Area {
  const rows = model.problem.projects.length;
  return { sheet: sheetNames.whatIf, row: ROWS.first, column: COLUMNS.tick, rows, columns: 1 };
}

export function styled(content: Cell, style: CellStyle): Cell {
  return { ...content, style };
}
