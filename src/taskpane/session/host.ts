import type { Result } from "../../model/result";
import { writeResults } from "../../pipeline/write-results";
import type { Model, Note } from "../../read/model";
import type { Workbook } from "../../workbook/workbook";

export interface WriteOptions {
  readonly activateSummary: boolean;
}

/** A workbook, and the heaviest work on it, which a file does on another thread. */
export interface Host {
  readonly workbook: Workbook;
  writeResults(model: Model, result: Result, options: WriteOptions): Promise<{ readonly notes: readonly Note[] }>;
}

export function hostOf(workbook: Workbook): Host {
  return { workbook, writeResults: (model, result, options) => writeResults(workbook, model, result, options) };
}
