import { parseRectangle } from "../address";
import type { ExcelTable } from "../workbook";
import type { Book } from "./book";
import { relatedParts } from "./package/relationships";
import { fromOfficeText } from "./xml/escapes";

export interface StoredTable extends ExcelTable {
  readonly part: string;
}

export function listTables(book: Book): StoredTable[] {
  return book.tabs.flatMap((tab) => (tab.isWorksheet ? tablesOn(book, tab.name) : []));
}

export function tablesOn(book: Book, sheet: string): StoredTable[] {
  const tab = book.tab(sheet);
  return relatedParts(book.parts, tab.part, "table").flatMap((part) => {
    const { name = "", displayName = name, ref = "", headerRowCount, totalsRowCount } = book.parts.xml(part).attributes;
    const cells = parseRectangle(ref);
    if (!cells) return [];
    const shape = { hasHeadings: headerRowCount !== "0", hasTotals: Number(totalsRowCount) > 0 };
    return { name: fromOfficeText(displayName), area: { ...cells, sheet: tab.name }, ...shape, part };
  });
}
