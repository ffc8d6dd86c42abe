import type { Change } from "../changes";
import { WorkbookError } from "../workbook";
import type { Book } from "./book";
import { requestRecalculation } from "./calculation";
import { clear, copyLook, moveCell } from "./cells/rearrange";
import { writeCells } from "./cells/write";
import { setCharts } from "./charts/drawing";
import { insert } from "./insert/insert";
import { defineName, removeName } from "./names";
import { addDropDown } from "./sheet/drop-downs";
import { addHighlight } from "./sheet/highlights";
import { applyLayout } from "./sheet/layout";
import type { Worksheet } from "./sheet/worksheet";
import { addTableColumn, addTableRow } from "./tables/grow";
import { matchTablesToHeadings } from "./tables/headings";
import { findTable } from "./tables/tables";
import { activateSheet, addSheet } from "./tabs";

/** If this throws, the book is left half changed. */
export function applyChanges(book: Book, changes: readonly Change[]): void {
  for (const change of changes) applyChange(book, change);
  const edited = book.openWorksheets.filter(({ cells }) => cells.isEdited);
  for (const sheet of edited) matchTablesToHeadings(book, sheet);
  const changesNames = changes.some(({ kind }) => kind === "defineName" || kind === "removeName");
  if (edited.length > 0 || changesNames) requestRecalculation(book);
}

function applyChange(book: Book, change: Change): void {
  switch (change.kind) {
    case "addSheet":
      return addSheet(book, change.sheet, change.hidden);
    case "activateSheet":
      return activateSheet(book, change.sheet);
    case "defineName":
      return defineName(book, change);
    case "removeName":
      return removeName(book, change);
    case "clear":
      return clear(book, unprotected(book, change.area.sheet), change.area);
    case "write":
      return writeCells(book, unprotected(book, change.at.sheet), change);
    case "moveCell":
      return moveCell(book, unprotected(book, change.from.sheet), change);
    case "copyLook":
      return copyLook(book, unprotected(book, change.to.sheet), change);
    case "layout":
      return applyLayout(book, unprotected(book, change.sheet), change.layout);
    case "addDropDown":
      return addDropDown(unprotected(book, change.sheet), change.dropDown);
    case "addHighlight":
      return addHighlight(unprotected(book, change.sheet), change.highlight, book.styles);
    case "setCharts":
      return setCharts(book, unprotected(book, change.sheet), change.charts);
    case "insert":
      return insert(book, unprotected(book, change.sheet), change);
    case "addTableRow":
    case "addTableColumn": {
      const table = findTable(book, change.table);
      const sheet = unprotected(book, table.area.sheet);
      return change.kind === "addTableRow"
        ? addTableRow(book, sheet, table)
        : addTableColumn(book, sheet, { table, heading: change.heading });
    }
  }
}

function unprotected(book: Book, name: string): Worksheet {
  const sheet = book.worksheet(name);
  if (!sheet.isProtected) return sheet;
  throw new WorkbookError(
    "protected",
    `The sheet "${sheet.name}" is protected. In Excel, choose Review > Unprotect Sheet on it, and try again.`,
  );
}
