// A table lists its columns' names apart from its heading cells. If the two differ, Excel calls the file damaged.
import type { CellValue } from "../../grid";
import { isSameName, type Book } from "../book";
import { ValueReader } from "../cells/values";
import { writeCells } from "../cells/write";
import { TABLE_SELECTOR, TEXT_LITERAL } from "../formula/references";
import { rewriteFormulas } from "../formula/rewrite";
import { firstFree } from "../package/relationships";
import type { Worksheet } from "../sheet/worksheet";
import { fromOfficeText, toOfficeText } from "../xml/escapes";
import { child, children } from "../xml/tree";
import { tablesOn, type StoredTable } from "./tables";

const LONGEST_NAME = 255;
const TABLE_REFERENCE = new RegExp(
  String.raw`${TEXT_LITERAL}|'(?:[^']|'')*'|([\w.\\\u0080-\uffff]+)(${TABLE_SELECTOR})?`,
  "g",
);
const COLUMN_SELECTOR = /\[((?:[^[\]']|'.)*)\]/g;

export function matchTablesToHeadings(book: Book, sheet: Worksheet): void {
  for (const table of tablesOn(book, sheet.name)) {
    if (table.hasHeadings && sheet.cells.rows[table.area.row]?.isEdited) matchToHeadings(book, sheet, table);
  }
}

/** A heading renames its column. A blank one is filled in, and one that repeats another is numbered. */
function matchToHeadings(book: Book, sheet: Worksheet, table: StoredTable): void {
  const reader = new ValueReader(book);
  const taken = new Set<string>();
  const renamed = new Map<string, string>();
  children(child(book.parts.edit(table.part), "tableColumns")).forEach(({ attributes }, offset) => {
    const at = { ...table.area, column: table.area.column + offset };
    const cell = sheet.cells.at(at);
    const heading = reader.valueOf(cell);
    const oldName = fromOfficeText(attributes.name ?? "");
    const wanted = labelOf(heading)?.slice(0, LONGEST_NAME) ?? oldName;
    const name = firstFree(
      (number) => (number === 1 ? wanted : `${wanted}${number}`),
      (candidate) => taken.has(candidate.toLowerCase()),
    );
    taken.add(name.toLowerCase());
    if (heading !== name || cell?.formula) writeCells(book, sheet, { at, rows: [[{ value: name }]] });
    if (name === oldName) return;
    attributes.name = toOfficeText(name).replaceAll("\n", "_x000a_");
    renamed.set(oldName.toLowerCase(), name);
  });
  if (renamed.size > 0) rewriteFormulas(book, (formula) => renameColumns(formula, table.name, renamed));
}

function labelOf(value: CellValue): string | undefined {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "object") return String(value);
  return value !== null && "text" in value ? value.text : undefined;
}

function renameColumns(formula: string, table: string, renamed: ReadonlyMap<string, string>): string {
  const rename = (selector: string, column: string): string => {
    const name = renamed.get(fromOfficeText(column).replace(/'(.)/g, "$1").toLowerCase());
    return name === undefined ? selector : `[${toOfficeText(name.replace(/[[\]#'@]/g, "'$&"))}]`;
  };
  return formula.replace(TABLE_REFERENCE, (token, name?: string, selectors?: string) =>
    name && selectors && isSameName(name, table) ? name + selectors.replace(COLUMN_SELECTOR, rename) : token,
  );
}
