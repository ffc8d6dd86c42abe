import { parseRectangle, type Rectangle } from "../../address";
import { WorkbookError, type ExcelTable } from "../../workbook";
import { isSameName, type Book } from "../book";
import { relatedParts } from "../package/relationships";
import { fromOfficeText } from "../xml/escapes";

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

export function findTable(book: Book, name: string): StoredTable {
  const table = listTables(book).find((candidate) => isSameName(candidate.name, name));
  if (table) return table;
  throw new WorkbookError("failed", `This workbook has no table named "${name}". Check its name, and try again.`);
}

/** The table without its heading row and its totals row. */
export function dataAreaOf({ area, hasHeadings, hasTotals }: ExcelTable): Rectangle {
  return { ...area, row: area.row + Number(hasHeadings), rows: area.rows - Number(hasHeadings) - Number(hasTotals) };
}
