import { localAddress, parseRectangle, type Rectangle } from "../../address";
import { WorkbookError } from "../../workbook";
import type { Book } from "../book";
import { copyLook } from "../cells/rearrange";
import { hasContent } from "../cells/stored-cell";
import { writeCells } from "../cells/write";
import { mapReferences } from "../formula/references";
import { rewriteFormulas } from "../formula/rewrite";
import { insert } from "../insert/insert";
import { ACROSS, isWithin, pointsAt, referenceSpan, spanOf, withReferenceSpan, withSpan } from "../insert/insertion";
import type { Axis } from "../insert/insertion";
import { isFedFromOutside } from "../insert/obstacles";
import { positionsIn } from "../sheet/rectangles";
import type { Worksheet } from "../sheet/worksheet";
import { descendants } from "../xml/tree";
import { matchTablesToHeadings } from "./headings";
import { addColumnEntry, fillCalculatedColumns } from "./shift";
import { dataAreaOf, type StoredTable } from "./tables";

export function addTableRow(book: Book, sheet: Worksheet, table: StoredTable): void {
  const row = grow(book, sheet, { table, axis: "rows" });
  fillCalculatedColumns(sheet, { table, root: book.parts.edit(table.part), rows: { first: row, last: row } });
}

export function addTableColumn(
  book: Book,
  sheet: Worksheet,
  { table, heading }: { table: StoredTable; heading: string },
): void {
  if (isFedFromOutside(book, table.part)) {
    throw new WorkbookError(
      "unsupported",
      `The table ${table.name} is linked to outside data. Add the column to it in Excel.`,
    );
  }
  const column = grow(book, sheet, { table, axis: "columns" });
  addColumnEntry(book.parts.edit(table.part), table.area.columns);
  if (table.hasHeadings) writeCells(book, sheet, { at: { ...table.area, column }, rows: [[{ value: heading }]] });
  matchTablesToHeadings(book, sheet);
}

interface Growth {
  readonly table: StoredTable;
  readonly axis: Axis;
}

/** Returns the index of the new row or column. Only a totals row, or cells that are in the way, are pushed aside. */
function grow(book: Book, sheet: Worksheet, growth: Growth): number {
  const { table, axis } = growth;
  const { last } = spanOf(dataAreaOf(table), axis);
  const lineAt = (index: number): Rectangle => withSpan(table.area, axis, { first: index, last: index });
  const isTaken = [...positionsIn(lineAt(last + 1))].some((position) => hasContent(sheet.cells.at(position)));
  if (isTaken || (axis === "rows" && table.hasTotals)) {
    insert(book, sheet, {
      sheet: sheet.name,
      axis,
      before: last + 1,
      count: 1,
      band: spanOf(table.area, ACROSS[axis]),
    });
  } else {
    copyLook(book, sheet, { from: lineAt(last), to: lineAt(last + 1) });
  }
  const root = book.parts.edit(table.part);
  for (const { attributes } of [root, ...descendants(root, "autoFilter", "sortState")]) {
    const cells = parseRectangle(attributes.ref ?? "");
    if (cells && spanOf(cells, axis).last === last)
      attributes.ref = localAddress({ ...cells, [axis]: cells[axis] + 1 });
  }
  extendReferences(book, growth);
  return last + 1;
}

/** In Excel, a plain reference that runs the table's whole length grows with it. */
function extendReferences(book: Book, { table, axis }: Growth): void {
  const data = spanOf(dataAreaOf(table), axis);
  rewriteFormulas(book, (formula, home) =>
    mapReferences(formula, (reference) => {
      const { first, last } = referenceSpan(reference, axis);
      const isInTable = isWithin(referenceSpan(reference, ACROSS[axis]), spanOf(table.area, ACROSS[axis]));
      const isWholeLength = first >= spanOf(table.area, axis).first && first <= data.first && last === data.last;
      const grows = isInTable && isWholeLength && first < last && pointsAt(reference, home, table.area.sheet);
      return grows ? withReferenceSpan(reference, axis, { first, last: last + 1 }) : reference;
    }),
  );
}
