import type { Change } from "../changes";
import type { FileWorkbook } from "../workbook";
import { applyChanges } from "./apply";
import { Book } from "./book";
import { readGrids } from "./cells/read-grids";
import { outlineOf } from "./outline";
import { CONTENT_TYPES, TRANSITIONAL } from "./package/namespaces";
import { Package } from "./package/package";
import { addPart, CONTENT_TYPES_PART } from "./package/parts";
import { checkIsZip } from "./package/recognize";
import { PACKAGE_ROOT } from "./package/relationships";
import { element } from "./xml/tree";
import { readZip } from "./zip/read-zip";

export { checkFileSize } from "./package/recognize";

/** Throws a WorkbookError for anything but an .xlsx or .xlsm file. The bytes are kept, and never changed. */
export function openXlsx(bytes: Uint8Array): FileWorkbook {
  checkIsZip(bytes);
  const entries = readZip(bytes);
  return fileWorkbook(() => new Package(entries));
}

/** It has no sheets until some are added. */
export function newXlsx(): FileWorkbook {
  return fileWorkbook(emptyPackage);
}

function fileWorkbook(original: () => Package): FileWorkbook {
  const applied: (readonly Change[])[] = [];
  let book = new Book(original());
  return {
    outline: async () => outlineOf(book),
    read: async (areas, options) => readGrids(book, areas, options?.formulas ?? false),
    apply: async (changes) => {
      try {
        applyChanges(book, changes);
        applied.push([...changes]);
      } catch (error) {
        // All or none. Starting over on the rare failure is cheaper than keeping a copy before every change.
        book = new Book(original());
        for (const earlier of applied) applyChanges(book, earlier);
        throw error;
      }
    },
    save: () => book.parts.save(),
  };
}

function emptyPackage(): Package {
  const parts = new Package([]);
  const defaults = [
    element("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
  ];
  parts.add(CONTENT_TYPES_PART, element("Types", { xmlns: CONTENT_TYPES }, defaults));
  const tree = element("workbook", { xmlns: TRANSITIONAL.spreadsheet }, [element("sheets")]);
  addPart(parts, TRANSITIONAL, { kind: "officeDocument", source: PACKAGE_ROOT, tree });
  return parts;
}
