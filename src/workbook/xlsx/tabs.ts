import { WorkbookError } from "../workbook";
import type { Book } from "./book";
import { MEGABYTE } from "./faults";
import type { Package } from "./package/package";
import { sheetView } from "./sheet/layout";
import { encodingOf } from "./xml/encoding";
import { toOfficeText } from "./xml/escapes";
import { PREFIX } from "./xml/parse";
import { children, element, ensureChild, isTrue, setAttributes, type XmlElement } from "./xml/tree";
import { joinBytes } from "./zip/format";

const VALID_SHEET_NAME = /^(?!')[^[\]:*?/\\]{1,31}(?<!')$/;
/** To deselect a tab, its whole part has to be packed again. Past this size that costs more than it is worth. */
const LARGEST_SHEET_TO_DESELECT = 16 * MEGABYTE;
const VIEWS_WITHIN = 16 * 1024;
const SELECTED = new RegExp(`(<${PREFIX}sheetView\\b[^<>]*?)(\\stabSelected\\s*=\\s*["'](?:1|true)["'])`);

export function addSheet(book: Book, name: string, hidden = false): void {
  if (isTrue(book.settings("workbookProtection").lockStructure)) {
    throw new WorkbookError(
      "protected",
      "The workbook's structure is protected, so no sheet can be added. In Excel, turn off Review > Protect Workbook, and try again.",
    );
  }
  if (book.findTab(name)) throw new WorkbookError("failed", `There is a sheet named "${name}" already. Rename it.`);
  if (!VALID_SHEET_NAME.test(name)) {
    throw new WorkbookError(
      "failed",
      `A sheet cannot be named "${name}". Use up to 31 characters, and none of []:*?/\\.`,
    );
  }
  const tree = element("worksheet", { xmlns: book.namespaces.spreadsheet }, [element("sheetData")]);
  const link = book.linkTo(book.addPart({ kind: "worksheet", source: book.part, tree }));
  const isFirstVisible = !hidden && book.tabs.every((tab) => tab.hidden);
  const list = book.editSection("sheets");
  const sheetId =
    1 + children(list).reduce((last, { attributes }) => Math.max(last, Number(attributes.sheetId) || 0), 0);
  const state = hidden ? "veryHidden" : undefined;
  list.children.push(element("sheet", { name: toOfficeText(name), sheetId, state, ...link }));
  // A sheet's view refers to the workbook's, which some writers leave out.
  workbookView(book);
  if (isFirstVisible) activateSheet(book, name);
}

/** With two tabs selected, Excel would repeat the user's next edit on both. */
export function activateSheet(book: Book, name: string): void {
  const { parts } = book;
  const target = book.tab(name);
  if (target.hidden) throw new WorkbookError("failed", `The sheet "${name}" is hidden. Unhide it, and try again.`);
  const selected = book.tabs
    .flatMap(({ part }) => part ?? [])
    .filter((part) => part !== target.part && parts.isStored(part) && SELECTED.test(startOf(parts, part)));
  if (selected.some((part) => parts.sizeOf(part) > LARGEST_SHEET_TO_DESELECT)) return;

  for (const part of selected) parts.replaceBytes(part, deselected(parts.bytes(part)));
  for (const sheet of book.openWorksheets) if (sheet.part !== target.part) sheet.deselect();
  setAttributes(sheetView(book.worksheet(name)), { tabSelected: true });
  const view = workbookView(book);
  setAttributes(view, { activeTab: target.position });
  if (Number(view.attributes.firstSheet) > target.position) setAttributes(view, { firstSheet: target.position });
}

function workbookView(book: Book): XmlElement {
  return ensureChild(book.editSection("bookViews"), "workbookView", ["workbookView"]);
}

function startOf(parts: Package, part: string): string {
  let start = "";
  for (const piece of parts.textPieces(part)) {
    start += piece;
    if (start.length >= VIEWS_WITHIN) break;
  }
  return start.slice(0, VIEWS_WITHIN);
}

/** Cuts the attribute out of the bytes, so that nothing else in the user's sheet changes. */
function deselected(sheet: Uint8Array): Uint8Array {
  const encoding = encodingOf(sheet);
  const width = encoding.startsWith("utf-16") ? 2 : 1;
  const decoder = new TextDecoder(width === 2 ? encoding : "latin1", { ignoreBOM: true });
  const found = SELECTED.exec(decoder.decode(sheet.subarray(0, 4 * VIEWS_WITHIN)));
  if (!found) return sheet;
  const start = (found.index + found[1].length) * width;
  return joinBytes([sheet.subarray(0, start), sheet.subarray(start + found[2].length * width)]);
}
