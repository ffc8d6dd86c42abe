import {
  describeBalance,
  describeClosestCall,
  describeFrontier,
  describeRemedies,
  describeRemedy,
  describeWinner,
  QUESTIONS,
} from "../../analysis/words";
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
import { addQuestion, COLUMN_WIDTHS } from "./page";
import { addAllContenders, addRobustness } from "./robustness-section";

/** A section starts on a new page, unless the one before it is no longer than this. */
const SHORT_SECTION_ROWS = 16;

/** A question, with its answer in a sentence and in full; or, with no `addTo`, a word on how to get one. */
interface Entry {
  readonly question: string;
  readonly inShort: string;
  readonly addTo?: (sheet: SheetBuilder) => void;
}

export function analysisSheet(report: Report): SheetContent {
  const sheet = headedSheet("Analysis", COLUMN_WIDTHS);
  const entries = entriesOf(report);
  const overviewRows = entries.map(({ question, inShort, addTo }) => {
    const row = sheet.addRow([], { height: 6 }) + 1;
    sheet.addParagraph(inShort, addTo ? STYLES.text : vary(STYLES.note, { size: 10, italic: true }), { column: 1 });
    sheet.put({ row, column: 0 }, [cell(question, STYLES.strong)]);
    return row;
  });
  const starts = entries.flatMap(({ question, addTo }, index) => {
    if (!addTo) return [];
    const row = addQuestion(sheet, question);
    addTo(sheet);
    const link = addressOf({ sheet: report.sheetNames.analysis, row, column: 0 });
    sheet.put({ row: overviewRows[index], column: 0 }, [
      { ...cell(question, vary(STYLES.link, { bold: true })), link },
    ]);
    return [row];
  });
  const area = { row: 0, column: 0, rows: sheet.nextRow, columns: COLUMN_WIDTHS.length };
  const { robustness } = report.result.analysis;
  if (robustness) addAllContenders(sheet, report, robustness);
  const breaksBefore = starts.filter((row, index) => index > 0 && row - starts[index - 1] > SHORT_SECTION_ROWS);
  return sheet.build({ print: { orientation: "portrait", pagesWide: 1, pagesTall: null, area, breaksBefore } });
}

function entriesOf(report: Report): Entry[] {
  const { model, result } = report;
  const { problem } = model;
  const { conflict, explanation, frontier, robustness, balance } = result.analysis;
  const hasPortfolio = result.withInteractions.portfolios.length > 0;
  const unasked = (flags: string, isPossible = hasPortfolio): Omit<Entry, "question"> => ({
    inShort: isPossible
      ? `Not asked yet. Open Analysis in the pane, or solve with ${flags}.`
      : "This needs a feasible portfolio.",
  });
  const hasInput = problem.measures.some(({ kind }) => kind === "input");
  const entries: (Entry | undefined)[] = [
    conflict && {
      question: QUESTIONS.conflict,
      inShort:
        conflict.remedies.length > 0 ? describeRemedy(problem, conflict.remedies[0]) : describeRemedies(conflict),
      addTo: (sheet) => addConflict(sheet, model, conflict),
    },
    {
      question: QUESTIONS.explanation,
      ...(explanation
        ? {
            inShort: describeClosestCall(problem, explanation),
            addTo: (sheet) => addExplanation(sheet, report, explanation),
          }
        : unasked("--explain")),
    },
    hasInput
      ? {
          question: QUESTIONS.frontier,
          ...(frontier
            ? { inShort: describeFrontier(problem, frontier), addTo: (sheet) => addFrontier(sheet, problem, frontier) }
            : unasked("--frontier MEASURE", true)),
        }
      : undefined,
    {
      question: QUESTIONS.robustness,
      ...(robustness
        ? { inShort: describeWinner(robustness), addTo: (sheet) => addRobustness(sheet, report, robustness) }
        : unasked("--robustness")),
    },
    {
      question: QUESTIONS.balance,
      ...(balance
        ? { inShort: describeBalance(problem, balance), addTo: (sheet) => addBalance(sheet, report, balance) }
        : unasked("--map X --map Y")),
    },
  ];
  return entries.filter((entry) => entry !== undefined);
}
