import { addressOf, clip, type Area } from "../../address";
import type { Grid } from "../../grid";
import { WorkbookError } from "../../workbook";
import type { Book } from "../book";
import { fromStoredFormula } from "../formula/stored-form";
import { FILE_LIMITS } from "../limits";
import type { Row } from "./row";
import type { SheetCells } from "./sheet-cells";
import type { StoredCell } from "./stored-cell";
import { ValueReader } from "./values";

/** The filled stretch of one row of an area. */
interface Strip<Value> {
  readonly column: number;
  readonly values: (Value | null)[];
}

interface Conversion<Value> {
  readonly convert: (cell: StoredCell, row: number, column: number) => Value | null;
  /** Spares the parsing of a row that has nothing to convert. */
  readonly isWanted: (row: Row) => boolean;
}

export function readGrids(book: Book, asked: readonly Area[], withFormulas: boolean): Grid[] {
  const reader = new ValueReader(book);
  let allowance: number = FILE_LIMITS.cellsInOneRead;
  return asked.map((wanted) => {
    const { cells } = book.worksheet(wanted.sheet);
    const request = { cells, wanted, allowance };
    const { area, values } = readCells(request, { convert: (cell) => reader.valueOf(cell), isWanted: () => true });
    allowance -= area.rows * area.columns;
    if (!withFormulas) return { area, values };
    const formulas = readCells(request, {
      convert: (cell, row, column) =>
        cell.formula ? fromStoredFormula(cells.formulaText({ row, column }, cell) ?? "") : null,
      isWanted: (row) => row.mayHoldFormulas,
    });
    return { area, values, formulas: formulas.values };
  });
}

interface Request {
  readonly cells: SheetCells;
  readonly wanted: Area;
  /** How many more cells this read may return. */
  readonly allowance: number;
}

/**
 * A grid's size is known only once the whole sheet has been seen. So each row is parsed into a strip of values, and
 * the strips are padded afterwards. Keeping the parsed cells until then would take several times the memory.
 */
function readCells<Value>(request: Request, conversion: Conversion<Value>): { area: Area; values: (Value | null)[][] } {
  const { cells, wanted, allowance } = request;
  const strips = stripsOf(request, conversion);
  const area = (cells.extent && clip(wanted, cells.extent)) ?? { ...wanted, rows: 0, columns: 0 };
  if (area.rows * area.columns > allowance) throw tooManyCells(area);
  const values = Array.from({ length: area.rows }, (_, offset) => {
    const strip = strips[area.row - wanted.row + offset];
    if (strip?.values.length === area.columns) return strip.values;
    const padded = blanks<Value>(area.columns);
    strip?.values.forEach((value, index) => (padded[strip.column - area.column + index] = value));
    return padded;
  });
  return { area, values };
}

function stripsOf<Value>(
  { cells, wanted, allowance }: Request,
  { convert, isWanted }: Conversion<Value>,
): (Strip<Value> | undefined)[] {
  let count = 0;
  return cells.rows.slice(wanted.row, wanted.row + wanted.rows).map((row, offset) => {
    if (!row || !isWanted(row)) return undefined;
    const stored = row.glance();
    if (!row.filled) return undefined;
    const column = Math.max(row.filled.first, wanted.column);
    const length = Math.max(Math.min(row.filled.last + 1, wanted.column + wanted.columns) - column, 0);
    count += length;
    if (count > allowance) throw tooManyCells(wanted);
    const values = blanks<Value>(length);
    for (let index = 0; index < length; index++) {
      const cell = stored[column + index];
      if (cell) values[index] = convert(cell, wanted.row + offset, column + index);
    }
    return { column, values };
  });
}

function blanks<Value>(length: number): (Value | null)[] {
  return new Array<Value | null>(length).fill(null);
}

function tooManyCells(area: Area): WorkbookError {
  const limit = FILE_LIMITS.cellsInOneRead.toLocaleString("en-US");
  return new WorkbookError(
    "tooLarge",
    `Reading ${addressOf(area)} would pass the limit of ${limit} cells. ` +
      "Delete any stray value far below or to the right of the data, or make the name cover only its table.",
  );
}
