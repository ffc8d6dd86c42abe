// Clearing, moving, and copying a look.
import { localAddress, SHEET_COLUMNS, SHEET_ROWS, type Position, type Rectangle } from "../../address";
import type { Book } from "../book";
import { inheritedStyle, readColumns, writeColumns } from "../sheet/columns";
import { moveLink, removeLinks } from "../sheet/links";
import { moved, overlaps, positionsIn } from "../sheet/rectangles";
import { copyRules, removeRules } from "../sheet/rules";
import type { Worksheet } from "../sheet/worksheet";
import { setAttributes } from "../xml/tree";
import { filledBy } from "./sheet-cells";
import { blankCell, hasContent, type StoredCell } from "./stored-cell";

export function clear(book: Book, sheet: Worksheet, area: Rectangle): void {
  const { cells } = sheet;
  for (let row = area.row; row < Math.min(area.row + area.rows, cells.rows.length); row++) {
    const stored = cells.rows[row]?.cells;
    if (!stored) continue;
    for (let column = area.column; column < Math.min(area.column + area.columns, stored.length); column++) {
      if (stored[column]) cells.set({ row, column }, undefined);
    }
    if (area.columns === SHEET_COLUMNS) setAttributes(cells.editRow(row), { s: undefined, customFormat: undefined });
  }
  if (area.rows === SHEET_ROWS) clearColumnStyles(sheet, area);
  sheet.removeItems("mergeCells", ({ attributes }) => overlaps(attributes.ref, area));
  removeLinks(book.parts, sheet, area);
  removeRules(sheet, area);
}

function clearColumnStyles(sheet: Worksheet, { column: first, columns: count }: Rectangle): void {
  const columns = readColumns(sheet);
  const isStyled = (column: number): boolean => column >= first && column < first + count && !!columns[column]?.style;
  if (!columns.some((_, column) => isStyled(column))) return;
  const plain = new Map([...new Set(columns)].map((run) => [run, { ...run, style: "0" }]));
  writeColumns(
    sheet,
    columns.map((run, column) => (isStyled(column) ? plain.get(run) : run)),
  );
}

export function moveCell(book: Book, sheet: Worksheet, { from, to }: { from: Position; to: Position }): void {
  if (from.row === to.row && from.column === to.column) return;
  const cell = sheet.cells.at(from);
  const arriving = cell?.formula ? withOwnFormula(sheet, cell, { from, to }) : cell;
  sheet.cells.set(from, undefined);
  sheet.cells.set(to, arriving);
  removeLinks(book.parts, sheet, { ...to, rows: 1, columns: 1 });
  moveLink(sheet, from, to);
}

function withOwnFormula(
  sheet: Worksheet,
  cell: StoredCell,
  { from, to }: { from: Position; to: Position },
): StoredCell {
  const attributes = cell.formula?.attributes.t === "shared" ? {} : { ...cell.formula?.attributes };
  const filled = filledBy(cell);
  if (filled) attributes.ref = localAddress(moved(filled, from, to));
  return { ...cell, formula: { text: sheet.cells.formulaText(from, cell) ?? "", attributes } };
}

export function copyLook(book: Book, sheet: Worksheet, { from, to }: { from: Rectangle; to: Rectangle }): void {
  const { cells } = sheet;
  const columns = readColumns(sheet);
  const styleAt = ({ row, column }: Position): number =>
    cells.at({ row, column })?.style ?? inheritedStyle(cells.rows[row]?.style, columns[column]);
  const looks = [...positionsIn(from)].map(styleAt);
  [...positionsIn(to)].forEach((position, index) => {
    const cell = cells.at(position);
    const style = book.styles.withQuotePrefix(looks[index], hasContent(cell) && book.styles.isQuoted(cell.style));
    if (style !== styleAt(position)) cells.set(position, cell ? { ...cell, style } : blankCell(style));
  });
  copyRules(sheet, from, to);
}
