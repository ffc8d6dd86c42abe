// Sorts the filled cells of one of our sheets into ours and the user's.
import { STATUS_TEXTS } from "../report/report";
import { contains, type Position, type Rectangle } from "../workbook/address";
import { formulaAt, valueAt, type Grid } from "../workbook/grid";
import { cellsOf, markOf, type Ledger, type MarkedCell } from "./ledger";

export interface Survey {
  readonly usersCells: readonly Position[];
  /** From A1 to the last cell that we filled or formatted. */
  readonly ourExtent: Rectangle;
}

export interface SurveyOptions {
  /** Cells whose content is carried over by other means: the What If ticks. */
  readonly carried: Rectangle | null;
  /** False after an unfinished write. Much of the ledger is then missing, and could match the user's cells by chance. */
  readonly followMoves: boolean;
}

export function surveySheet(grid: Grid, ledger: Ledger, { carried, followMoves }: SurveyOptions): Survey {
  const isCarried = (cell: Position): boolean => carried !== null && contains(carried, cell);
  const markAt = (cell: Position): string | null => markOf(valueAt(grid, cell), formulaAt(grid, cell));
  const inPlace: boolean[][] = [];
  const missing: MarkedCell[] = [];
  for (const cell of cellsOf(ledger)) {
    if (markAt(cell) === cell.mark) (inPlace[cell.row] ??= [])[cell.column] = true;
    else if (!isCarried(cell)) missing.push(cell);
  }

  const strays: MarkedCell[] = [];
  const { area } = grid;
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) {
      const cell = { row, column };
      if (inPlace[row]?.[column] || isCarried(cell) || valueAt(grid, cell) === STATUS_TEXTS.incomplete) continue;
      const mark = markAt(cell);
      if (mark !== null) strays.push({ ...cell, mark });
    }
  }

  const moved = followMoves ? findMoved(grid, strays, missing) : new Set<MarkedCell>();
  const ourExtent = { row: 0, column: 0, rows: ledger.rows.length, columns: ledger.columns };
  for (const { row, column } of moved) {
    ourExtent.rows = Math.max(ourExtent.rows, row + 1);
    ourExtent.columns = Math.max(ourExtent.columns, column + 1);
  }
  return { usersCells: strays.filter((cell) => !moved.has(cell)), ourExtent };
}

/** The strays that are ours, displaced by sorting or by inserted rows or columns. A missing cell explains one at most. */
function findMoved(grid: Grid, strays: readonly MarkedCell[], missing: readonly MarkedCell[]): Set<MarkedCell> {
  const unexplained = new Set(missing);
  const moved = new Set<MarkedCell>();
  const pairUp = (candidates: readonly MarkedCell[], keyOf: (cell: MarkedCell) => string): void => {
    const byKey = new Map<string, MarkedCell[]>();
    for (const cell of unexplained) {
      const alike = byKey.get(keyOf(cell)) ?? [];
      byKey.set(keyOf(cell), alike);
      alike.push(cell);
    }
    for (const stray of candidates) {
      const origin = moved.has(stray) ? undefined : byKey.get(keyOf(stray))?.pop();
      if (!origin) continue;
      unexplained.delete(origin);
      moved.add(stray);
    }
  };
  pairUp(strays, ({ column, mark }) => `${column} ${mark}`);

  // A number alone proves little: a column has moved only if one of our texts, such as its heading, came with it.
  const missingMarks = new Set([...unexplained].map(({ mark }) => mark));
  const texts = strays.filter((cell) => missingMarks.has(cell.mark) && typeof valueAt(grid, cell) === "string");
  const movedColumns = new Set(texts.map(({ column }) => column));
  pairUp(
    strays.filter(({ column }) => movedColumns.has(column)),
    ({ mark }) => mark,
  );
  return moved;
}
