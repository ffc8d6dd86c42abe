import { WorkbookError } from "../workbook";

export const MEGABYTE = 1024 * 1024;

const SAVE_AS = "Open it in Excel, and save it as an Excel Workbook (.xlsx).";

/** `kind` completes "This file is …". */
export function otherFormat(kind: string): WorkbookError {
  return new WorkbookError("unreadable", `This file is ${kind}, not an .xlsx or .xlsm workbook. ${SAVE_AS}`);
}

export function notAWorkbook(): WorkbookError {
  return new WorkbookError("unreadable", "This file is not an Excel workbook. Choose an .xlsx or .xlsm file.");
}

export function damaged(detail: string, cause?: unknown): WorkbookError {
  const advice = "Get a fresh copy of the file, or let Excel repair it and save it again.";
  return new WorkbookError("unreadable", `This workbook is damaged: ${detail}. ${advice}`, { cause });
}

/** `excess` says what is too large, and which limit it passes. */
export function tooLarge(excess: string): WorkbookError {
  return new WorkbookError("tooLarge", `${excess}. Copy the model's cells to a new workbook, and solve that.`);
}

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString("en-US")} MB`;
}
