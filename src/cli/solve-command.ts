import { stat } from "node:fs/promises";
import { extname } from "node:path";
import { createEngine } from "../engine/pool";
import type { Result } from "../model/result";
import { solve } from "../pipeline/solve";
import { solvedName } from "../pipeline/solved-name";
import { writeResults } from "../pipeline/write-results";
import type { Model, Note } from "../read/model";
import { problem, UsageError } from "./failures";
import { isSameFile, openBook, writeWhole, type OpenBook } from "./files";
import { resultJson } from "./json/result";
import { queriesOf, withAnswers, type QuestionFlags } from "./questions";
import { print, printJson, showProgress } from "./terminal";
import { noteLines, progressLine, resultLines } from "./text/result";
import { nodeThreads } from "./threads";

export interface SolveFlags extends QuestionFlags {
  readonly out?: string;
  readonly top?: number;
  readonly timeLimit?: number;
  readonly json?: boolean;
}

export async function solveCommand(path: string, flags: SolveFlags): Promise<void> {
  const out = flags.out ?? (flags.json ? null : solvedName(path));
  if (out !== null) checkExtension(path, out);
  const book = await openBook(path);
  const { settings } = book.model;
  const { top = settings.top, timeLimit: timeLimitSeconds = settings.timeLimitSeconds } = flags;
  const model = { ...book.model, settings: { ...settings, top, timeLimitSeconds } };
  const result = await solveUntilInterrupted(model, flags);

  // The answer comes first, so that a write that fails does not cost it.
  const showBalance = flags.map !== undefined;
  if (!flags.json) print([...resultLines(model, result, { showBalance }), ...noteLines("Warnings", model.warnings)]);
  const notes = out === null ? [] : await save({ ...book, model }, result, { path, out });
  if (flags.json) printJson(resultJson(model, result, notes));
  else print([...noteLines("Moved", notes), "", `Wrote ${out}`]);
}

/** Excel refuses a file whose ending does not match what it holds. */
function checkExtension(path: string, out: string): void {
  const [wanted, given] = [solvedName(path), out].map((name) => extname(name).toLowerCase());
  if (given !== wanted) throw new UsageError(`--out must end in ${wanted}, or Excel will not open the file.`);
}

/** The first Ctrl+C stops the search and keeps the best so far. A second ends the program. */
async function solveUntilInterrupted(model: Model, flags: SolveFlags): Promise<Result> {
  const queries = queriesOf(model.problem, flags);
  const engine = createEngine(nodeThreads);
  const interruption = new AbortController();
  const { signal } = interruption;
  const interrupt = (): void => interruption.abort();
  process.once("SIGINT", interrupt);
  try {
    const result = await solve(model, engine, { signal, onProgress: (news) => showProgress(progressLine(news)) });
    return await withAnswers(result, queries, { model, engine, signal });
  } finally {
    process.off("SIGINT", interrupt);
    engine.close();
    showProgress("");
  }
}

async function save(
  book: OpenBook,
  result: Result,
  { path, out }: { path: string; out: string },
): Promise<readonly Note[]> {
  const { notes } = await writeResults(book.workbook, book.model, result, { activateSummary: true });
  if ((await isSameFile(path, out)) && (await stat(path)).mtimeMs !== book.modified) {
    throw problem(`${path} was changed during the solve, so it was not written over. Solve it again.`);
  }
  await writeWhole(out, book.workbook.save());
  return notes;
}
