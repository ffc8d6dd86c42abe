// Each question's answer in a sentence, then a section for each that was asked.
import * as words from "../../analysis/words";
import { isBestProven } from "../../model/result";
import { addressOf } from "../../workbook/address";
import type { SheetContent } from "../../workbook/sheet";
import { headedSheet } from "../heading";
import type { Report } from "../report";
import { cell, type SheetBuilder } from "../sheet-builder";
import { STYLES, vary } from "../styles";
import { addBalance } from "./balance-section";
import { addConflict } from "./conflict-section";
import { addExplanation } from "./explanation-section";
import { addFrontier } from "./frontier-section";
import { addQuestion, columnWidthsFor, type Appendix } from "./page";
import { addRobustness } from "./robustness-section";

/** A section starts on a new page, unless the one before it is no longer than this. */
const SHORT_SECTION_ROWS = 16;
const UNANSWERED = vary(STYLES.note, { size: 10, italic: true });
const LINK = vary(STYLES.link, { bold: true });

/** A question, with its answer in a sentence and in full; or, with no `addTo`, a word on how to get one. */
interface Entry {
  readonly question: string;
  readonly inShort: string;
  readonly addTo?: (sheet: SheetBuilder) => Appendix | void;
}

export function analysisSheet(report: Report): SheetContent {
  const sheet = headedSheet("Analysis", columnWidthsFor(report.model.problem));
  const ranking = report.result.withInteractions;
  if (ranking.portfolios.length > 0 && !isBestProven(ranking))
    sheet.addParagraph(words.UNPROVEN_RANKING, STYLES.caution);
  const overview = entriesOf(report).map((entry) => ({ ...entry, overviewRow: addInShort(sheet, entry) }));
  const sections = overview.flatMap(({ question, addTo, overviewRow }) => {
    if (!addTo) return [];
    const row = addQuestion(sheet, question);
    const link = addressOf({ sheet: report.sheetNames.analysis, row, column: 0 });
    sheet.put({ row: overviewRow, column: 0 }, [{ ...cell(question, LINK), link }]);
    return [{ row, appendix: addTo(sheet) }];
  });
  const area = { row: 0, column: 0, rows: sheet.nextRow, columns: sheet.columnWidths.length };
  const starts = sections.map(({ row }) => row);
  const breaksBefore = starts.filter((row, index) => index > 0 && row - starts[index - 1] > SHORT_SECTION_ROWS);
  for (const { appendix } of sections) appendix?.();
  return sheet.build({ print: { orientation: "portrait", pagesWide: 1, pagesTall: null, area, breaksBefore } });
}

/** Returns the row of the question. */
function addInShort(sheet: SheetBuilder, { question, inShort, addTo }: Entry): number {
  const row = sheet.addRow([], { height: 6 }) + 1;
  sheet.addParagraph(inShort, addTo ? STYLES.text : UNANSWERED, { column: 1 });
  sheet.put({ row, column: 0 }, [cell(question, STYLES.strong)]);
  return row;
}

function entriesOf(report: Report): Entry[] {
  const { model, result } = report;
  const { problem } = model;
  const { conflict, explanation, frontier, robustness, balance } = result.analysis;
  const hasPortfolio = result.withInteractions.portfolios.length > 0;
  const hasInput = problem.measures.some(({ kind }) => kind === "input");
  const unasked = (flag: string, isPossible = hasPortfolio): Omit<Entry, "question"> => ({
    inShort: isPossible
      ? `Not asked yet. Open Analysis in the pane, or solve with ${flag}.`
      : "This needs a feasible portfolio.",
  });
  const answers: Record<keyof typeof words.QUESTIONS, Omit<Entry, "question"> | undefined> = {
    conflict: conflict && {
      inShort: words.describeWayOut(problem, conflict),
      addTo: (sheet) => addConflict(sheet, model, conflict),
    },
    explanation: explanation
      ? {
          inShort: words.describeClosestCall(problem, explanation),
          addTo: (sheet) => addExplanation(sheet, report, explanation),
        }
      : unasked("--explain"),
    frontier: frontier
      ? { inShort: words.describeFrontier(problem, frontier), addTo: (sheet) => addFrontier(sheet, problem, frontier) }
      : hasInput
        ? unasked("--frontier MEASURE", true)
        : undefined,
    robustness: robustness
      ? { inShort: words.describeWinner(robustness), addTo: (sheet) => addRobustness(sheet, report, robustness) }
      : unasked("--robustness"),
    balance: balance
      ? { inShort: words.describeBalance(problem, balance), addTo: (sheet) => addBalance(sheet, report, balance) }
      : unasked("--map MEASURE"),
  };
  return (Object.keys(answers) as (keyof typeof answers)[]).flatMap((key) => {
    const answer = answers[key];
    return answer ? [{ question: words.QUESTIONS[key], ...answer }] : [];
  });
}
