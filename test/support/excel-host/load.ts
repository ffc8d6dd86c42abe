import { wholeSheet } from "../../../src/workbook/address";
import { formulaAt, valueAt, type CellValue } from "../../../src/workbook/grid";
import type { Workbook } from "../../../src/workbook/workbook";
import { Book } from "./book";
import { calculate } from "./formulas";
import { positionsIn, type StoredCell } from "./sheet";

const DATE_STYLE = { numberFormat: "yyyy-mm-dd" };

/** Takes sheets, values, formulas, names and tables. Of the cells' look, only that a number is a date. */
export async function loadBook(file: Workbook): Promise<Book> {
  const book = new Book();
  const outline = await file.outline();
  for (const { name, hidden } of outline.sheets) {
    const sheet = book.addSheet(name);
    if (hidden) sheet.settings.Visibility = "Hidden";
    const [grid] = await file.read([wholeSheet(name)], { formulas: true });
    for (const position of positionsIn(grid.area)) {
      const [value, formula] = [valueAt(grid, position), formulaAt(grid, position) ?? undefined];
      if (value !== null || formula) Object.assign(sheet.at(position), cellFor(value), { formula });
    }
  }
  book.names = outline.names.map(({ name, scope, formula }) => {
    return {
      name: name.replace(/^_xlnm\./, ""),
      scope: scope === null ? null : book.sheet(scope),
      formula,
      visible: true,
    };
  });
  book.tables = outline.tables.map(({ area: { sheet, ...cells }, ...table }) => ({
    ...table,
    sheet: book.sheet(sheet),
    cells,
  }));
  book.activate(book.sheets.find(({ settings }) => settings.Visibility === "Visible") ?? book.sheets[0]);
  calculate(book);
  book.events = [];
  return book;
}

function cellFor(value: CellValue): StoredCell {
  if (typeof value !== "object" || value === null) return { value };
  if (value.kind === "date") return { value: value.serial, style: DATE_STYLE };
  return { value: value.kind === "error" ? { error: value.text } : 0 };
}
