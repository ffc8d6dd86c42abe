import { localAddress } from "../../address";
import type { Book } from "../book";
import { blankCell } from "../cells/stored-cell";
import { translateFormula } from "../formula/references";
import { isSplit, type Insertion } from "../insert/insertion";
import { shiftAddressesIn } from "../insert/shift-frame";
import { firstFree } from "../package/relationships";
import type { Span } from "../sheet/rectangles";
import type { Worksheet } from "../sheet/worksheet";
import { child, children, element, isTrue, recount, textOf, type Attributes, type XmlElement } from "../xml/tree";
import { dataAreaOf, tablesOn, type StoredTable } from "./tables";

/** A table moves, or takes in the rows or columns that fall inside it. */
export function shiftTables(book: Book, sheet: Worksheet, insertion: Insertion): void {
  const { axis, before, count } = insertion;
  for (const table of tablesOn(book, sheet.name)) {
    const root = book.parts.edit(table.part);
    shiftAddressesIn(root, insertion);
    if (!isSplit(table.area, insertion)) continue;
    if (axis === "rows")
      fillCalculatedColumns(sheet, { table, root, rows: { first: before, last: before + count - 1 } });
    else for (let added = 0; added < count; added++) addColumnEntry(root, before - table.area.column + added);
  }
}

/** Lists one more column, under a stand-in name until its heading cell gives it one. */
export function addColumnEntry(root: XmlElement, position: number): void {
  const list = child(root, "tableColumns");
  if (!list) return;
  const columns = children(list);
  const id = 1 + Math.max(...columns.map(({ attributes }) => Number(attributes.id)));
  const name = firstFree(
    (number) => `Column${number}`,
    (candidate) => columns.some(({ attributes }) => attributes.name?.toLowerCase() === candidate.toLowerCase()),
  );
  columns.splice(position, 0, element("tableColumn", { id, name }));
  list.children = columns;
  recount(list);
}

interface NewRows {
  readonly table: StoredTable;
  readonly root: XmlElement;
  readonly rows: Span;
}

/** As Excel does in a new row. The formulas have no value until Excel calculates them. */
export function fillCalculatedColumns({ cells }: Worksheet, { table, root, rows }: NewRows): void {
  const data = dataAreaOf(table);
  children(child(root, "tableColumns")).forEach((entry, offset) => {
    const calculated = child(entry, "calculatedColumnFormula");
    for (let row = rows.first; calculated && row <= rows.last; row++) {
      const position = { row, column: data.column + offset };
      const text = translateFormula(textOf(calculated), { rows: row - data.row, columns: 0 });
      const attributes: Attributes = isTrue(calculated.attributes.array)
        ? { t: "array", ref: localAddress(position) }
        : {};
      cells.set(position, { ...blankCell(cells.at(position)?.style ?? 0), formula: { text, attributes } });
    }
  });
}
