import { addressOf, localAddress, SHEET_COLUMNS, SHEET_ROWS, type CellRef, type Position } from "../../address";
import type { Cell, CellRows } from "../../sheet";
import { WorkbookError } from "../../workbook";
import type { Book } from "../book";
import { toStoredFormula } from "../formula/stored-form";
import { inheritedStyle, readColumns } from "../sheet/columns";
import { setLinks } from "../sheet/links";
import type { Worksheet } from "../sheet/worksheet";
import { toOfficeText } from "../xml/escapes";
import type { Attributes } from "../xml/tree";
import { blankCell, textCell, type StoredCell } from "./stored-cell";

const LONGEST_TEXT = 32_767;

/** Text that Excel might take for a formula, a number, a date, a truth value or an error if it were typed again. */
const MISTAKABLE = /^\s*([-=+@'#\d]|[.,(\p{Sc}]\s*[-\d]|(true|false)\s*$|\p{L}{3,9}[-./ ]+\d[\d,/ -]*$)/iu;

/** Texts are written inline, so that the shared texts need not be unpacked, and never grow. */
export function writeCells(book: Book, sheet: Worksheet, { at, rows }: { at: CellRef; rows: CellRows }): void {
  const { styles } = book;
  const columns = readColumns(sheet);
  const links = new Map<string, string>();
  rows.forEach((cells, down) => {
    const row = at.row + down;
    const rowStyle = sheet.cells.rows[row]?.style;
    cells.forEach((cell, across) => {
      if (!cell) return;
      const position = { row, column: at.column + across };
      if (row >= SHEET_ROWS || position.column >= SHEET_COLUMNS) throw pastTheEdge(at);
      const look = cell.style
        ? styles.indexOf(cell.style)
        : (sheet.cells.at(position)?.style ?? inheritedStyle(rowStyle, columns[position.column]));
      sheet.cells.set(position, storedCell(cell, position, styles.withQuotePrefix(look, needsQuote(cell))));
      if (cell.link) links.set(localAddress(position), cell.link);
    });
  });
  setLinks(book.parts, sheet, links);
}

function needsQuote({ value, formula }: Cell): boolean {
  return typeof value === "string" && formula === undefined && MISTAKABLE.test(value);
}

function storedCell({ value, formula, array }: Cell, position: Position, style: number): StoredCell {
  if (formula === undefined) return constant(value, style);
  const result = value === null || typeof value === "string" ? textResult(value ?? "", style) : constant(value, style);
  const attributes: Attributes = array ? { t: "array", ref: localAddress(position) } : {};
  return { style, type: result.type, value: result.value, formula: { text: toStoredFormula(formula), attributes } };
}

function constant(value: Cell["value"], style: number): StoredCell {
  if (value === null || value === "") return blankCell(style);
  if (typeof value === "string") return textCell(cutToFit(value), style);
  if (typeof value === "boolean") return { style, type: "b", value: value ? "1" : "0" };
  return Number.isFinite(value) ? { style, type: "n", value: String(value) } : { style, type: "e", value: "#NUM!" };
}

function textResult(text: string, style: number): StoredCell {
  return { style, type: "str", value: toOfficeText(cutToFit(text)) };
}

function cutToFit(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  return `${text.slice(0, LONGEST_TEXT - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

function pastTheEdge(at: CellRef): WorkbookError {
  const message = `The cells to write from ${addressOf(at)} on would pass the edge of the sheet. Make room, and try again.`;
  return new WorkbookError("tooLarge", message);
}
