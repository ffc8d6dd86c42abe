// The band of four figures under the recommendation. They stand in the same cells in every state.
import { countInteractions, type Problem } from "../../model/problem";
import { gapOf, isBestProven, type Ranking, type Result } from "../../model/result";
import { counted, formatNumber, formatPercent } from "../../model/words";
import type { Position } from "../../workbook/address";
import type { Cell } from "../../workbook/sheet";
import { numberFormatFor, withoutDust } from "../number-formats";
import type { Report } from "../report";
import { cell, type SheetBuilder } from "../sheet-builder";
import { PALETTE, STYLES, vary } from "../styles";
import { leadOf } from "../verdict";
import { COLUMN_WIDTH } from "./page";

const LABEL_ROW = 5;
export const REVENUE_POSITION: Position = { row: LABEL_ROW + 1, column: 0 };

const BAND = vary(STYLES.text, { fill: PALETTE.accentPale, align: "center", wrap: true });
const LABEL = vary(BAND, { color: PALETTE.muted, verticalAlign: "bottom" });
const FIGURE = vary(BAND, { size: 20, bold: true, color: PALETTE.navy, wrap: false });
const WORDS = vary(FIGURE, { size: 14 });
const CAPTION = vary(LABEL, { size: 9, verticalAlign: "top" });
const DOUBTFUL_CAPTION = vary(CAPTION, { color: PALETTE.caution, bold: true });

interface Figure {
  /** A word where there is no number, so that a formula on it fails rather than takes 0. */
  readonly value: number | string;
  readonly caption: string;
  readonly doubtful?: boolean;
}

const NO_FIGURE: Figure = { value: "–", caption: "" };

export function addKeyFigures(sheet: SheetBuilder, { model: { problem }, result }: Report): void {
  const ranking = result.withInteractions;
  const figures = [revenue(ranking), size(problem, ranking), lead(ranking), costOfIgnoring(problem, result)];
  const labels = ["Revenue", "Projects", "Lead over the runner-up", "Cost of ignoring interactions"];
  sheet.nextRow = LABEL_ROW;
  sheet.addRow(
    labels.map((label) => cell(label, LABEL)),
    { height: 21 },
  );
  sheet.addRow(figures.map(figureCell), { height: 30 });
  const captions = figures.map(({ caption, doubtful }) => cell(caption || null, doubtful ? DOUBTFUL_CAPTION : CAPTION));
  sheet.addRow(captions, { height: 19 });
}

function figureCell({ value }: Figure): Cell {
  if (typeof value === "string") return cell(value, WORDS);
  const asInSentence = Number(formatNumber(value).replaceAll(",", ""));
  const { code, width } = numberFormatFor([asInSentence]);
  const largestThatFits = Math.floor((11 * COLUMN_WIDTH) / width);
  return cell(value, vary(FIGURE, { numberFormat: code, size: Math.min(20, largestThatFits) }));
}

function revenue(ranking: Ranking): Figure {
  const [first] = ranking.portfolios;
  if (ranking.status === "infeasible") return { value: "None", caption: "no portfolio is feasible", doubtful: true };
  if (!first) return { value: "None yet", caption: "the search stopped early", doubtful: true };
  if (isBestProven(ranking)) return { value: first.revenue, caption: "proven the best possible" };
  const caption = `not proven: up to ${formatNumber(gapOf(ranking) ?? 0)} to gain`;
  return { value: first.revenue, caption, doubtful: true };
}

function size({ projects }: Problem, { portfolios: [first] }: Ranking): Figure {
  return { value: first?.projects.length ?? "–", caption: `of ${counted(projects.length, "candidate")}` };
}

function shareOfRevenue(amount: number, { portfolios: [first] }: Ranking): string {
  return first.revenue > 0 ? `${formatPercent(amount / first.revenue)} of revenue` : "";
}

function lead(ranking: Ranking): Figure {
  const value = leadOf(ranking);
  if (value === null) return { value: "–", caption: ranking.portfolios.length === 1 ? "no runner-up listed" : "" };
  if (ranking.status !== "optimal") return { value, caption: "among those found so far", doubtful: true };
  return { value, caption: value === 0 ? "a tie for first place" : shareOfRevenue(value, ranking) };
}

function costOfIgnoring(problem: Problem, { withInteractions, withoutInteractions, comparison }: Result): Figure {
  const [first] = withInteractions.portfolios;
  if (!first) return NO_FIGURE;
  if (countInteractions(problem) === 0) return { value: 0, caption: "the model has none" };
  if (withoutInteractions.status === "infeasible")
    return { value: "No figure", caption: "nothing would seem feasible" };
  if (!comparison.naiveChoice) return { value: "Not known", caption: "the search stopped early", doubtful: true };
  const value =
    comparison.costOfIgnoring === null ? "Breaks a limit" : withoutDust(comparison.costOfIgnoring, first.revenue);
  if (!isBestProven(withInteractions) || !isBestProven(withoutInteractions)) {
    return { value, caption: "on the search so far", doubtful: true };
  }
  if (typeof value === "string") return { value, caption: "that choice would not work" };
  if (comparison.naiveChoice.withInteractions.rank === 1) return { value, caption: "the same portfolio wins" };
  return { value, caption: value === 0 ? "that choice earns as much" : shareOfRevenue(value, withInteractions) };
}
