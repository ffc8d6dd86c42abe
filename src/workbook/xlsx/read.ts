import { addressOf, clip, type Area } from "../address";
import type { Grid } from "../grid";
import { WorkbookError, type Outline } from "../workbook";
import type { Book } from "./book";
import type { SheetCells } from "./cells/sheet-cells";
import type { StoredCell } from "./cells/stored-cell";
import { ValueReader } from "./cells/values";
import { fromStoredFormula } from "./formula/stored-form";
import { FILE_LIMITS } from "./limits";
import { listNames } from "./names";
import { listTables } from "./tables/tables";

/** Opens no sheet. */
export function outlineOf(book: Book): Outline {
  return {
    sheets: book.tabs.filter((tab) => tab.isWorksheet).map(({ name, hidden }) => ({ name, hidden })),
    otherTabs: book.tabs.filter((tab) => !tab.isWorksheet).map(({ name }) => name),
    names: listNames(book),
    tables: listTables(book).map(({ name, area, hasHeadings, hasTotals }) => ({ name, area, hasHeadings, hasTotals })),
  };
}

export function readAreas(book: Book, asked: readonly Area[], withFormulas: boolean): Grid[] {
  for (const { sheet, row, rows } of asked) book.worksheet(sheet).cells.keepRows(row, rows);
  const areas = asked.map((area) => {
    const { extent } = book.worksheet(area.sheet).cells;
    return (extent && clip(area, extent)) ?? { ...area, rows: 0, columns: 0 };
  });
  checkCellCount(areas);
  const reader = new ValueReader(book);
  return areas.map((area) => {
    const { cells } = book.worksheet(area.sheet);
    const values = mapCells(cells, area, (cell) => reader.valueOf(cell));
    if (!withFormulas) return { area, values };
    const formulas = mapCells(cells, area, (cell, row, column) => {
      const stored = cell.formula ? cells.formulaText({ row, column }, cell) : null;
      return stored === null ? null : fromStoredFormula(stored);
    });
    return { area, values, formulas };
  });
}

function mapCells<Value>(
  cells: SheetCells,
  area: Area,
  convert: (cell: StoredCell, row: number, column: number) => Value,
): (Value | null)[][] {
  return Array.from({ length: area.rows }, (_, offset) => {
    const row = area.row + offset;
    const stored = cells.rows[row]?.cells ?? [];
    const converted = new Array<Value | null>(area.columns).fill(null);
    for (let column = area.column; column < Math.min(area.column + area.columns, stored.length); column++) {
      const cell = stored[column];
      if (cell) converted[column - area.column] = convert(cell, row, column);
    }
    return converted;
  });
}

function checkCellCount(areas: readonly Area[]): void {
  const sizeOf = ({ rows, columns }: Area): number => rows * columns;
  if (areas.reduce((total, area) => total + sizeOf(area), 0) <= FILE_LIMITS.cellsInOneRead) return;
  const largest = areas.reduce((one, other) => (sizeOf(other) > sizeOf(one) ? other : one));
  throw new WorkbookError(
    "tooLarge",
    `Reading ${addressOf(largest)} would pass the limit of ${FILE_LIMITS.cellsInOneRead.toLocaleString("en-US")} cells. ` +
      "Delete any stray value far below or to the right of the data, or make the name cover only its table.",
  );
}
