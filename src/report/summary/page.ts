// The Summary's grid, four equal columns on an upright page, and the pieces that its sections share.
import { addressOf, type CellRef } from "../../workbook/address";
import type { CellStyle } from "../../workbook/sheet";
import { cell, type SheetBuilder } from "../sheet-builder";
import { PALETTE, STYLES, vary } from "../styles";
import { shorten } from "../text-fit";

export const COLUMNS = 4;
export const COLUMN_WIDTH = 27;
export const LAST_COLUMN = COLUMNS - 1;
export const ROW_HEIGHT = 16;

const SECTION = vary(STYLES.section, { borderBottom: PALETTE.navy });
const COLUMN_LABEL = vary(STYLES.note, { align: "right", verticalAlign: "bottom", borderBottom: PALETTE.navy });
const LINK = vary(STYLES.link, { align: "right" });

/** A ruled heading, with labels for the last columns. */
export function addSection(sheet: SheetBuilder, title: string, labels: readonly string[] = []): void {
  const blanks = Array.from({ length: LAST_COLUMN - labels.length }, () => cell(null, SECTION));
  sheet.addRow([cell(title, SECTION), ...blanks, ...labels.map((label) => cell(label, COLUMN_LABEL))], { height: 27 });
}

/** A text, with a link to the cell that it is about in the last column. */
export function addLinkedText(sheet: SheetBuilder, text: string, target: CellRef | null, style: CellStyle): void {
  const row = sheet.nextRow;
  sheet.addParagraph(text, style, { width: sheet.widthOf(0, LAST_COLUMN) });
  if (target === null) return;
  const link = addressOf(target);
  sheet.put({ row, column: LAST_COLUMN }, [{ ...cell(shorten(link, LINK, COLUMN_WIDTH), LINK), link }]);
}
