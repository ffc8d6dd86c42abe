import { wholeSheet, type Rectangle } from "../../address";
import type { Book } from "../book";
import { rewriteFormulas } from "../formula/rewrite";
import { copyRules } from "../sheet/rules";
import type { Worksheet } from "../sheet/worksheet";
import { shiftTables } from "../tables/shift";
import { ACROSS, shiftFormula, withSpan, type Insertion } from "./insertion";
import { checkInsertion } from "./obstacles";
import { shiftCells } from "./shift-cells";
import { shiftFrame, shiftLinks } from "./shift-frame";
import { shiftRelatedParts } from "./shift-parts";

/** As in Excel, what is inserted looks like the row above it or the column to its left. */
export function insert(book: Book, sheet: Worksheet, insertion: Insertion): void {
  if (insertion.count === 0) return;
  checkInsertion(book, sheet, insertion);
  // Cells that share a formula may not stay the same distance apart.
  sheet.cells.unshareAll();
  rewriteFormulas(book, (formula, home) => shiftFormula(formula, home, insertion));
  for (const linking of book.openWorksheets) shiftLinks(linking, insertion);
  shiftCells(book, sheet, insertion);
  shiftFrame(sheet, insertion);
  shiftRelatedParts(book, sheet, insertion);
  shiftTables(book, sheet, insertion);
  const { before, count } = insertion;
  for (let index = before; before > 0 && index < before + count; index++) {
    copyRules(sheet, lineAt(index - 1, insertion), lineAt(index, insertion));
  }
}

function lineAt(index: number, { sheet, axis, band }: Insertion): Rectangle {
  const line = withSpan(wholeSheet(sheet), axis, { first: index, last: index });
  return band ? withSpan(line, ACROSS[axis], band) : line;
}
