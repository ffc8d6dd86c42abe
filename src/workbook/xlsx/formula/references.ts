// Finds the cell references in a formula, without parsing the rest of it.
import { columnIndex, columnLetters, SHEET_COLUMNS, SHEET_ROWS } from "../../address";

/** A row or a column of a reference. */
export interface Coordinate {
  readonly index: number;
  readonly isAbsolute: boolean;
}

/** One coordinate for a cell and two for a range. `B:D` has no rows, and `3:9` no columns. */
export interface Reference {
  /** Null if it names none. Several sheets, or one of another workbook, stand as written: `A:C`, `[1]Data`. */
  readonly sheet: string | null;
  readonly rows: readonly Coordinate[];
  readonly columns: readonly Coordinate[];
}

export const AXIS_LENGTH = { rows: SHEET_ROWS, columns: SHEET_COLUMNS } as const;

const WORD = String.raw`[\w.\\?\u0080-\uffff]`;
const COLUMN = String.raw`\$?[A-Za-z]{1,3}`;
const ROW = String.raw`\$?\d{1,7}`;
const CELL = COLUMN + ROW;
const QUOTED = "'(?:[^']|'')*'";
const SHEET = String.raw`${QUOTED}|#REF|(?:\[\d+\])?${WORD}+(?::${WORD}+)?`;
const ADDRESS = String.raw`(?:${CELL}(?::${CELL})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?!${WORD}|[(\[!])`;
export const TEXT_LITERAL = '"(?:[^"]|"")*"';
/** What follows a table's name: `[Cost]`, `[[#Totals],[Cost]]`. An apostrophe escapes the next character. */
export const TABLE_SELECTOR = String.raw`\[(?:[^[\]']|'.|\[(?:[^[\]']|'.)*\])*\]`;

/** Texts, table selectors and names are matched only to be passed over whole. */
const TOKEN = new RegExp(
  [
    TEXT_LITERAL,
    // In `A1:Data!B2`, A1 is a cell and not the first of several sheets.
    `(?:(?!${CELL}:)(${SHEET})!)?(${ADDRESS})`,
    QUOTED,
    TABLE_SELECTOR,
    `${WORD}+`,
  ].join("|"),
  "g",
);

/** A reference that `change` pushes off the sheet becomes #REF!. */
export function mapReferences(formula: string, change: (reference: Reference) => Reference): string {
  return formula.replace(TOKEN, (token, sheet: string | undefined, address: string | undefined) => {
    if (address === undefined) return token;
    const reference = parseReference(sheet, address);
    // Past column XFD, it is a name such as TAX2027 or ZZZ1.
    if (!isOnSheet(reference)) return token;
    const changed = change(reference);
    if (changed === reference) return token;
    return token.slice(0, -address.length) + (isOnSheet(changed) ? formatAddress(changed) : "#REF!");
  });
}

/** The formula as it reads when copied so many rows down and columns to the right. */
export function translateFormula(formula: string, offset: { rows: number; columns: number }): string {
  if (offset.rows === 0 && offset.columns === 0) return formula;
  return mapReferences(formula, (reference) => {
    const moved = (axis: "rows" | "columns"): Coordinate[] =>
      reference[axis].map(({ index, isAbsolute }) => ({ index: index + (isAbsolute ? 0 : offset[axis]), isAbsolute }));
    return { sheet: reference.sheet, rows: moved("rows"), columns: moved("columns") };
  });
}

function parseReference(sheet: string | undefined, address: string): Reference {
  const coordinates = (pattern: RegExp, indexOf: (text: string) => number): Coordinate[] =>
    [...address.matchAll(pattern)].map(([, mark, text]) => ({ index: indexOf(text), isAbsolute: mark === "$" }));
  return {
    sheet: sheet?.startsWith("'") ? sheet.slice(1, -1).replaceAll("''", "'") : (sheet ?? null),
    rows: coordinates(/(\$?)(\d+)/g, (digits) => Number(digits) - 1),
    columns: coordinates(/(\$?)([A-Za-z]+)/g, columnIndex),
  };
}

function isOnSheet(reference: Reference): boolean {
  const fits = (axis: "rows" | "columns"): boolean =>
    reference[axis].every(({ index }) => index >= 0 && index < AXIS_LENGTH[axis]);
  return fits("rows") && fits("columns");
}

function formatAddress({ rows, columns }: Reference): string {
  const mark = ({ isAbsolute }: Coordinate): string => (isAbsolute ? "$" : "");
  const letters = columns.map((column) => mark(column) + columnLetters(column.index));
  const digits = rows.map((row) => mark(row) + (row.index + 1));
  const corners = Math.max(letters.length, digits.length);
  return Array.from({ length: corners }, (_, corner) => (letters[corner] ?? "") + (digits[corner] ?? "")).join(":");
}
