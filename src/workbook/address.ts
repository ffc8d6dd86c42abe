/** Rows and columns count from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Rectangle extends Position {
  readonly rows: number;
  readonly columns: number;
}

export interface CellRef extends Position {
  readonly sheet: string;
}

export interface Area extends Rectangle {
  readonly sheet: string;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function columnIndex(letters: string): number {
  let number = 0;
  for (const letter of letters.toUpperCase()) number = number * 26 + letter.charCodeAt(0) - 64;
  return number - 1;
}

/** `B3` or `B3:D9`; with `absolute`, `$B$3:$D$9`. */
export function localAddress(place: Position | Rectangle, absolute = false): string {
  const mark = absolute ? "$" : "";
  const corner = (row: number, column: number): string => `${mark}${columnLetters(column)}${mark}${row + 1}`;
  const first = corner(place.row, place.column);
  if (!("rows" in place) || (place.rows === 1 && place.columns === 1)) return first;
  return `${first}:${corner(place.row + place.rows - 1, place.column + place.columns - 1)}`;
}

/** Quotes a sheet's name unless it is one plain word that could not be taken for a cell. */
export function quoteSheet(sheet: string): string {
  const isPlainWord = /^[A-Za-z_][A-Za-z0-9_]*$/.test(sheet);
  const readsAsOther = /^([A-Z]{1,3}\d+|R\d.*|R?C\d.*|RC?|C|TRUE|FALSE)$/i.test(sheet);
  return isPlainWord && !readsAsOther ? sheet : `'${sheet.replaceAll("'", "''")}'`;
}

/** As a message shows it: `'Output 1'!E6`. */
export function addressOf(place: CellRef | Area): string {
  return `${quoteSheet(place.sheet)}!${localAddress(place)}`;
}

/** As a formula or a name holds it: `'Output 1'!$E$6`. */
export function referenceTo(place: CellRef | Area): string {
  return `${quoteSheet(place.sheet)}!${localAddress(place, true)}`;
}

/** Reads `B3`, `$B$3:$D$9`, `B:D` or `3:9`; null for anything else. */
export function parseRectangle(text: string): Rectangle | null {
  const match = /^([A-Z]{1,3})?(\d{1,7})?(?::([A-Z]{1,3})?(\d{1,7})?)?$/i.exec(text.replaceAll("$", ""));
  if (!match) return null;
  const isRange = text.includes(":");
  const [, left, top] = match;
  const [right, bottom] = isRange ? match.slice(3) : [left, top];
  if (!left !== !right || !top !== !bottom || !(isRange ? left || top : left && top)) return null;
  const columns = left ? [columnIndex(left), columnIndex(right)] : [0, SHEET_COLUMNS - 1];
  const rows = top ? [Number(top) - 1, Number(bottom) - 1] : [0, SHEET_ROWS - 1];
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  if (row < 0 || Math.max(...rows) >= SHEET_ROWS || Math.max(...columns) >= SHEET_COLUMNS) return null;
  return { row, column, rows: Math.max(...rows) - row + 1, columns: Math.max(...columns) - column + 1 };
}

/** Reads one area with its sheet, such as `'Output 1'!$B$3:$L$13`; null for anything else. */
export function parseArea(text: string): Area | null {
  const match = /^=?(?:'((?:[^'[\]]|'')+)'|([^'!\s(),;:[\]"#]+))!([^!]+)$/.exec(text.trim());
  const rectangle = match && parseRectangle(match[3]);
  return rectangle && { sheet: match[2] ?? match[1].replaceAll("''", "'"), ...rectangle };
}

export function areaOf({ sheet, row, column }: CellRef): Area {
  return { sheet, row, column, rows: 1, columns: 1 };
}

export function contains(outer: Rectangle, { row, column }: Position): boolean {
  return (
    row >= outer.row && row < outer.row + outer.rows && column >= outer.column && column < outer.column + outer.columns
  );
}

/** The part of `place` that lies within `bounds`; null if none does. */
export function clip<Place extends Rectangle>(place: Place, bounds: Rectangle): Place | null {
  const row = Math.max(place.row, bounds.row);
  const column = Math.max(place.column, bounds.column);
  const rows = Math.min(place.row + place.rows, bounds.row + bounds.rows) - row;
  const columns = Math.min(place.column + place.columns, bounds.column + bounds.columns) - column;
  return rows > 0 && columns > 0 ? { ...place, row, column, rows, columns } : null;
}

export function wholeSheet(sheet: string): Area {
  return { sheet, row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
}
