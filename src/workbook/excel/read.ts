import { addressOf, clip, type Area } from "../address";
import type { Grid } from "../grid";
import { WorkbookError } from "../workbook";
import { countsFrom1904, formulasOf, holdsDates, valuesOf } from "./cell-values";
import { hasCode } from "./faults";
import { cellCount, cutToFit, pack } from "./pieces";
import { fetchPieces, rawCells, withTypes, type RawCells } from "./raw-cells";
import { allOf, ask, forEachOf, locateValues, sheetOf, type Query } from "./request";

/** About 4 MB of long numbers with their formats and formulas. A trip that still turns out too large is split. */
const CELLS_PER_TRIP = 80_000;
/** What it costs to ask for one more area, counted in cells. */
const CELLS_PER_AREA = 40;
/** Excel's own limit for one range; the pane would run out of memory not far above it. */
const MOST_CELLS = 5_000_000;

/**
 * Areas are cut to their sheet's used range, which has to be asked for first. That trip also brings the cells for
 * the used range of last time, so a small read mostly needs no second one.
 */
export class CellReader {
  private readonly usedRanges = new Map<string, Area | null>();
  private is1904: Promise<boolean> | undefined;

  async read(areas: readonly Area[], withFormulas: boolean): Promise<Grid[]> {
    if (areas.length === 0) return [];
    const early = await this.measure(areas, withFormulas);
    const fetched = new Map(early.map((cells) => [addressOf(cells.area), [cells]]));
    const filled = areas.map((area) => this.cutToUsedRange(area));
    filled.forEach(refuseIfTooLarge);

    const missing = filled.flatMap(piecesOf).filter((piece) => !fetched.has(addressOf(piece)));
    for (const trip of pack(missing, weightOf, CELLS_PER_TRIP)) {
      const answers = await fetchPieces(trip, withFormulas);
      trip.forEach((piece, index) => fetched.set(addressOf(piece), answers[index]));
    }

    for (const [address, pieces] of fetched) fetched.set(address, await Promise.all(pieces.map(withTypes)));

    const hasDates = [...fetched.values()].flat().some(holdsDates);
    const is1904 = hasDates && (await (this.is1904 ??= countsFrom1904()));
    return filled.map((area) => {
      const own = piecesOf(area).flatMap((piece) => fetched.get(addressOf(piece)) ?? []);
      const values = join(area, own, (cells) => valuesOf(cells, is1904));
      return withFormulas ? { area, values, formulas: join(area, own, formulasOf) } : { area, values };
    });
  }

  /** Renews the used ranges, and answers with the cells that came along. */
  private async measure(areas: readonly Area[], withFormulas: boolean): Promise<RawCells[]> {
    const sheets = [...new Set(areas.map(({ sheet }) => sheet))];
    const likely = areas.map((area) => this.cutToUsedRange(area)).filter((area) => cellCount(area) <= CELLS_PER_TRIP);
    const [guesses = []] = pack(likely.flatMap(piecesOf), weightOf, CELLS_PER_TRIP);
    const askWith = (pieces: readonly Area[]): Promise<{ used: (Area | null)[]; cells: RawCells[] }> =>
      ask(
        allOf({
          used: forEachOf(sheets, usedRange),
          cells: forEachOf(pieces, (piece) => rawCells(piece, withFormulas)),
        }),
      );

    const { used, cells } = await askWith(guesses).catch((error: unknown) => {
      if (!hasCode(error, "ResponsePayloadSizeLimitExceeded")) throw error;
      return askWith([]);
    });
    sheets.forEach((sheet, index) => this.usedRanges.set(sheet, used[index]));
    return cells;
  }

  /** An area of a sheet that has not been measured stays whole. */
  private cutToUsedRange(area: Area): Area {
    const used = this.usedRanges.get(area.sheet);
    return used === undefined ? area : ((used && clip(area, used)) ?? { ...area, rows: 0, columns: 0 });
  }
}

function piecesOf(area: Area): Area[] {
  return cellCount(area) === 0 ? [] : cutToFit(area, (piece) => cellCount(piece) <= CELLS_PER_TRIP / 4);
}

function weightOf(piece: Area): number {
  return cellCount(piece) + CELLS_PER_AREA;
}

function usedRange(sheet: string): Query<Area | null> {
  return (workbook) => locateValues(sheetOf(workbook, sheet));
}

function refuseIfTooLarge(area: Area): void {
  if (cellCount(area) <= MOST_CELLS) return;
  throw new WorkbookError(
    "tooLarge",
    `Reading ${addressOf(area)} would pass Excel's limit of ${MOST_CELLS.toLocaleString("en-US")} cells. ` +
      "Delete any stray value far below or to the right of the data, or make the name cover only its table.",
  );
}

/** The pieces come top to bottom, and left to right within a row. */
function join<Value>(area: Area, pieces: readonly RawCells[], convert: (cells: RawCells) => Value[][]): Value[][] {
  const rows = Array.from({ length: area.rows }, (): Value[] => []);
  for (const piece of pieces) {
    const first = piece.area.row - area.row;
    convert(piece).forEach((values, offset) => (rows[first + offset] = rows[first + offset].concat(values)));
  }
  return rows;
}
