import { TooLargeToExportError } from "../export/monomials";
import type { Note } from "../read/model";
import { WorkbookError } from "../workbook/workbook";

export const EXIT = { solved: 0, problems: 1, usage: 2 } as const;

/** The command was typed wrong. */
export class UsageError extends Error {}

/** The workbook, or the file, keeps the command from doing its job. */
export class ProblemsError extends Error {
  constructor(
    readonly problems: readonly Note[],
    readonly warnings: readonly Note[] = [],
  ) {
    super(problems[0]?.message);
  }
}

export function problem(message: string): ProblemsError {
  return new ProblemsError([{ cell: null, message }]);
}

export function asProblems(error: unknown): ProblemsError {
  if (error instanceof ProblemsError) return error;
  if (error instanceof WorkbookError || error instanceof TooLargeToExportError) return problem(error.message);
  return problem(`Portfolio Builder itself failed, and wrote nothing. ${error instanceof Error ? error.stack : error}`);
}
