import { clip, type Area } from "../address";
import type { CellValue, Grid } from "../grid";
import { WorkbookError } from "../workbook";
import { readPieces, type Piece } from "./cell-values";
import { cellCount, cutToFit, pack } from "./pieces";
import { ask, forEachOf, locate, sheetOf, type Query } from "./request";

/** About 3 MB of ordinary numbers with their formats. A trip that still turns out too large is split. */
const CELLS_PER_TRIP = 80_000;
/** What it costs to ask for one more area, counted in cells. */
const CELLS_PER_AREA = 40;
/** Excel's own limit for one range; the pane would run out of memory not far above it. */
const MOST_CELLS = 5_000_000;

export async function readAreas(areas: readonly Area[], withFormulas: boolean): Promise<Grid[]> {
  const filled = await cutToUsedRanges(areas);
  filled.forEach(refuseIfTooLarge);
  const cuts = filled.map((area) =>
    area.rows > 0 ? cutToFit(area, (cut) => cellCount(cut) <= CELLS_PER_TRIP / 4) : [],
  );
  const pieces = new Map<Area, Piece[]>();
  for (const trip of pack(cuts.flat(), (cut) => cellCount(cut) + CELLS_PER_AREA, CELLS_PER_TRIP)) {
    const answers = await readPieces(trip, withFormulas);
    trip.forEach((cut, index) => pieces.set(cut, answers[index]));
  }
  return filled.map((area, index) => {
    const own = cuts[index].flatMap((cut) => pieces.get(cut) ?? []);
    const values = join<CellValue>(area, own, (piece) => piece.values);
    return withFormulas ? { area, values, formulas: join(area, own, (piece) => piece.formulas) } : { area, values };
  });
}

async function cutToUsedRanges(areas: readonly Area[]): Promise<Area[]> {
  if (areas.length === 0) return [];
  const sheets = [...new Set(areas.map(({ sheet }) => sheet))];
  const usedRanges = await ask(forEachOf(sheets, usedRange));
  return areas.map((area) => {
    const used = usedRanges[sheets.indexOf(area.sheet)];
    return (used && clip(area, used)) ?? { ...area, rows: 0, columns: 0 };
  });
}

function usedRange(sheet: string): Query<Area | null> {
  return (workbook) => {
    const range = sheetOf(workbook, sheet).getUsedRangeOrNullObject(true);
    const area = locate(range);
    return () => (range.isNullObject ? null : area());
  };
}

function refuseIfTooLarge(area: Area): void {
  if (cellCount(area) <= MOST_CELLS) return;
  throw new WorkbookError(
    "tooLarge",
    `The part of the sheet "${area.sheet}" to be read has more than ${MOST_CELLS.toLocaleString("en-US")} cells. ` +
      "Make its name cover only the table, or clear stray cells far below or beside it.",
  );
}

/** The pieces come top to bottom, and left to right within a row. */
function join<Value>(area: Area, pieces: readonly Piece[], rowsOf: (piece: Piece) => readonly Value[][]): Value[][] {
  const rows = Array.from({ length: area.rows }, (): Value[] => []);
  for (const piece of pieces) {
    const first = piece.area.row - area.row;
    rowsOf(piece).forEach((values, offset) => (rows[first + offset] = rows[first + offset].concat(values)));
  }
  return rows;
}
