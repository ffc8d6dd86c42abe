import type { CellRef, Rectangle } from "../address";
import { enclose } from "../common/enclose";
import type { Cell, CellRows } from "../sheet";
import { step, type Step } from "./outbox";
import { cellCount, cutToFit } from "./pieces";
import { rangeOf } from "./request";
import { styleSteps } from "./styles";

/** Null leaves a cell as it is. */
type Entry = string | number | boolean | null;

const BYTES_PER_PIECE = 500_000;
/** About as many nulls as weigh the same as one more range. */
const SPARE_NULLS = 200;

/** Links first, as Excel restyles a cell that gets one. Content last, as a cell's format decides how it is read. */
export function writeSteps(at: CellRef, rows: CellRows): Step[] {
  const constants = rows.map((cells) => cells.map((cell) => (cell && !cell.formula ? entryFor(cell.value) : null)));
  const formulas = rows.map((cells) => cells.map((cell) => (cell?.formula ? `=${cell.formula}` : null)));
  return [
    ...linkSteps(at, rows),
    ...styleSteps(at, rows),
    ...entrySteps(at, constants, "values"),
    ...entrySteps(at, formulas, "formulas"),
  ];
}

/** Excel reads what it is given as if it were typed. */
function entryFor(value: Cell["value"]): Entry {
  if (value === null || value === "") return "";
  // These would travel as null, and leave the cell's old number standing.
  if (typeof value === "number" && !Number.isFinite(value)) return "#NUM!";
  if (typeof value !== "string") return value;
  const isOnlyWords = /^\p{L}\P{N}*$/u.test(value) && !/^(true|false)\s*$/i.test(value);
  return isOnlyWords ? value : `'${value}`;
}

function linkSteps(at: CellRef, rows: CellRows): Step[] {
  const steps: Step[] = [];
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (!cell?.link) return;
      const place = { sheet: at.sheet, row: at.row + row, column: at.column + column };
      const hyperlink = { documentReference: cell.link, textToDisplay: cell.link };
      steps.push(step((workbook) => (rangeOf(workbook, place).hyperlink = hyperlink)));
    }),
  );
  return steps;
}

function entrySteps(at: CellRef, entries: readonly Entry[][], property: "values" | "formulas"): Step[] {
  const fits = (piece: Rectangle): boolean => bytesIn(entries, piece, BYTES_PER_PIECE) <= BYTES_PER_PIECE;
  const pieces = bandsOf(entries).flatMap((band) => cutToFit(band, fits));
  return pieces.flatMap((piece) => {
    const filled = boundsOfEntries(entries, piece);
    if (!filled) return [];
    const area = { ...filled, sheet: at.sheet, row: at.row + filled.row, column: at.column + filled.column };
    return step((workbook) => (rangeOf(workbook, area)[property] = cut(entries, filled)), bytesIn(entries, filled));
  });
}

/** Runs of rows that are about equally wide. As one range, a few long rows would pad all the others with nulls. */
function bandsOf(entries: readonly Entry[][]): Rectangle[] {
  const bands: Rectangle[] = [];
  let used = 0;
  entries.forEach(({ length }, row) => {
    const line = boundsOfEntries(entries, { row, column: 0, rows: 1, columns: length });
    if (!line) return;
    const band = bands.at(-1);
    const joined = band && enclose(band, line);
    if (joined && cellCount(joined) <= 2 * (used + line.columns) + SPARE_NULLS) {
      bands[bands.length - 1] = joined;
      used += line.columns;
    } else {
      bands.push(line);
      used = line.columns;
    }
  });
  return bands;
}

/** The smallest part of `within` that holds all its entries; null if it has none. */
function boundsOfEntries(entries: readonly Entry[][], within: Rectangle): Rectangle | null {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  for (let row = within.row; row < within.row + within.rows; row++) {
    const end = Math.min(within.column + within.columns, entries[row].length);
    for (let column = within.column; column < end; column++) {
      if ((entries[row][column] ?? null) === null) continue;
      top = Math.min(top, row);
      bottom = row;
      left = Math.min(left, column);
      right = Math.max(right, column);
    }
  }
  return bottom < 0 ? null : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

/** An upper estimate. It stops counting once it is past `enough`. */
function bytesIn(entries: readonly Entry[][], piece: Rectangle, enough = Infinity): number {
  let bytes = 0;
  for (let row = piece.row; row < piece.row + piece.rows && bytes <= enough; row++) {
    for (let column = piece.column; column < piece.column + piece.columns; column++) {
      const entry = entries[row][column];
      bytes += typeof entry === "string" ? 6 + 3 * entry.length : typeof entry === "number" ? 24 : 6;
    }
  }
  return bytes;
}

function cut(entries: readonly Entry[][], { row, column, rows, columns }: Rectangle): Entry[][] {
  return entries
    .slice(row, row + rows)
    .map((cells) => Array.from({ length: columns }, (_, offset) => cells[column + offset] ?? null));
}
