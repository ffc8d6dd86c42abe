import type { Outline } from "../workbook";
import type { Book } from "./book";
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
