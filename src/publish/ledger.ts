// A ledger records what we wrote on a sheet, which is how the next solve tells our cells from the user's.
import { hashText } from "../model/hash";
import type { Position } from "../workbook/address";
import type { CellValue } from "../workbook/grid";
import type { CellRows } from "../workbook/sheet";

export interface Ledger {
  /** How far our cells reach, the empty but formatted ones included. */
  readonly columns: number;
  /** A text for each row: for each cell a mark of three characters, or a dot if it is empty. */
  readonly rows: readonly string[];
}

export interface MarkedCell extends Position {
  readonly mark: string;
}

const EMPTY = ".";
const MARK_LENGTH = 3;
const MARK_CHARACTERS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ+-";

export function ledgerOf(rows: CellRows): Ledger {
  return {
    columns: rows.reduce((widest, row) => Math.max(widest, row.length), 0),
    rows: rows.map((row) =>
      Array.from(row, (cell) => (cell && markOf(cell.value, cell.formula ?? null)) ?? EMPTY)
        .join("")
        .replace(/\.+$/, ""),
    ),
  };
}

export function* cellsOf(ledger: Ledger): Generator<MarkedCell> {
  for (const [row, marks] of ledger.rows.entries()) {
    for (let column = 0, offset = 0; offset < marks.length; column++) {
      const isEmpty = marks[offset] === EMPTY;
      if (!isEmpty) yield { row, column, mark: marks.slice(offset, offset + MARK_LENGTH) };
      offset += isEmpty ? 1 : MARK_LENGTH;
    }
  }
}

/** A short hash of a cell's content; null if it is empty. */
export function markOf(value: CellValue, formula: string | null): string | null {
  if (formula === null && (value === null || value === "")) return null;
  const hash = hashText(formula === null ? essenceOf(value) : `=${skeletonOf(formula)}`);
  return MARK_CHARACTERS[hash & 63] + MARK_CHARACTERS[(hash >>> 6) & 63] + MARK_CHARACTERS[(hash >>> 12) & 63];
}

/** What survives a save by another program, which may round the last digits and rewrite white space. */
function essenceOf(value: CellValue): string {
  if (typeof value === "number") return String(Math.fround(value));
  if (typeof value === "string") return `"${value.replace(/[\s\p{Cc}]/gu, "")}`;
  return value !== null && typeof value === "object" && value.kind === "date" ? essenceOf(value.serial) : String(value);
}

/** A formula's functions, names and operators. Its references change when sheets are renamed or rows inserted. */
function skeletonOf(formula: string): string {
  return formula
    .toUpperCase()
    .replace(/"[^"]*"|'[^']*'/g, "")
    .replace(/#REF!|[\p{L}\p{N}_.]*!|\$?\b[A-Z]{1,3}\$?\d+\b/gu, "")
    .replace(/[^A-Z+*/&<>=-]/g, "");
}
