// The Summary's grid, four equal columns on an upright page, and the pieces that its sections share.
import { addressOf, type CellRef } from "../../workbook/address";
import type { Cell, CellStyle } from "../../workbook/sheet";
import { cell, type SheetBuilder } from "../sheet-builder";
import { PALETTE, STYLES, vary } from "../styles";
import { shorten } from "../text-fit";

export const COLUMNS = 4;
export const COLUMN_WIDTH = 30;
export const LAST_COLUMN = COLUMNS - 1;
export const ROW_HEIGHT = 16;
export const BEFORE_LAST_COLUMN = { column: 0, columns: LAST_COLUMN };
export const WHOLE_WIDTH = { column: 0, columns: COLUMNS };
const ITEM_HEIGHT = 17;

const SECTION = vary(STYLES.section, { borderBottom: PALETTE.navy });
const COLUMN_LABEL = vary(STYLES.note, { verticalAlign: "bottom", borderBottom: PALETTE.navy });
const LINK = vary(STYLES.link, { align: "right", verticalAlign: "bottom" });

/** Aligned like the cells below it, which are numbers unless their style is given. */
export function columnLabel(text: string, { align = "right", indent }: CellStyle = {}): Cell {
  return cell(text, vary(COLUMN_LABEL, { align, indent }));
}

/** A ruled heading, with labels for the last columns. */
export function addSection(sheet: SheetBuilder, title: string, labels: readonly Cell[] = []): void {
  const blanks = Array.from({ length: LAST_COLUMN - labels.length }, () => cell(null, SECTION));
  sheet.addRow([cell(title, SECTION), ...blanks, ...labels], { height: 27 });
}

/** A paragraph with some room above it. Returns its first row. */
export function addItem(
  sheet: SheetBuilder,
  text: string,
  style: CellStyle,
  span: { column: number; columns: number },
): number {
  const row = sheet.nextRow;
  sheet.addParagraph(text, onBaseline(style), { column: span.column, width: sheet.widthOf(span.column, span.columns) });
  sheet.raiseRow(row, ITEM_HEIGHT);
  return row;
}

/** For a cell that stands beside an item's first line. */
export function onBaseline(style: CellStyle): CellStyle {
  return vary(style, { verticalAlign: "bottom" });
}

/** A text, with a link to the cell that it is about in the last column. */
export function addLinkedText(sheet: SheetBuilder, text: string, target: CellRef | null, style: CellStyle): void {
  const row = addItem(sheet, text, style, BEFORE_LAST_COLUMN);
  if (target === null) return;
  const link = addressOf(target);
  sheet.put({ row, column: LAST_COLUMN }, [{ ...cell(shorten(link, LINK, COLUMN_WIDTH), LINK), link }]);
}
