// Tells a workbook from the files that people mistake for one, so that the message can say what to do.
import { CAPACITY } from "../../../model/settings";
import { WorkbookError } from "../../workbook";
import { damaged, megabytes, notAWorkbook, otherFormat, tooLarge } from "../faults";
import type { Package } from "./package";
import { CONTENT_TYPES_PART } from "./parts";
import { PACKAGE_ROOT, relationshipsOf } from "./relationships";

const ZIP_START = "PK";
/** The container of .xls files, and of encrypted workbooks of any age. */
const COMPOUND_FILE_START = "\xd0\xcf\x11\xe0";
const SAMPLE_BYTES = 1024;

/** For callers too, so that they need not load a file only to have it refused. */
export function checkFileSize(size: number): void {
  if (size > CAPACITY.fileBytes) {
    throw tooLarge(`This file takes ${megabytes(size)}, and the limit is ${megabytes(CAPACITY.fileBytes)}`);
  }
}

export function checkIsZip(bytes: Uint8Array): void {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw damaged("the file is empty");
  const start = String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES));
  if (start.startsWith(ZIP_START) && start.charAt(ZIP_START.length) < "\t") return;
  if (start.startsWith(COMPOUND_FILE_START)) throw compoundFileFault(bytes);
  if (/<(!doctype html|html|table)\b/i.test(start)) throw otherFormat("a web page (HTML)");
  if (start.includes("urn:schemas-microsoft-com:office:spreadsheet")) throw otherFormat("an XML Spreadsheet 2003");
  if (/^[^\0\n%<{]*[,;\t][^\0]*$/.test(start)) throw otherFormat("plain text, such as CSV");
  throw notAWorkbook();
}

function compoundFileFault(bytes: Uint8Array): WorkbookError {
  // The container names its streams in UTF-16.
  if (!new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage")) {
    return otherFormat("in the old Excel 97-2003 format (.xls)");
  }
  return new WorkbookError(
    "unreadable",
    "This workbook is encrypted, with a password or a sensitivity label. Solve it inside Excel, " +
      "or save a copy without the password (File > Info > Protect Workbook).",
  );
}

export function findWorkbookPart(parts: Package): string {
  if (parts.has("mimetype") && parts.text("mimetype").includes("opendocument.spreadsheet")) {
    throw otherFormat("an OpenDocument spreadsheet (.ods)");
  }
  const main = relationshipsOf(parts, PACKAGE_ROOT).find(({ kind }) => kind === "officeDocument");
  if (!main || !parts.has(CONTENT_TYPES_PART)) throw notAWorkbook();
  if (/\.bin$/i.test(main.part)) throw otherFormat("an Excel Binary Workbook (.xlsb)");
  if (parts.xml(main.part).name !== "workbook") throw notAWorkbook();
  return main.part;
}
