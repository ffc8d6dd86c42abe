// How far to trust the recommendation, and what the interactions do to it.
import { describeWinner } from "../../analysis/words";
import { countInteractions } from "../../model/problem";
import { describeCount, describeInteraction, formatNumber } from "../../model/words";
import { chanceNotes } from "../impossible-chances";
import { numberFormatFor } from "../number-formats";
import type { Report } from "../report";
import { cell, type SheetBuilder } from "../sheet-builder";
import { numberStyle, STYLES, vary } from "../styles";
import { describeCertainty, describeCostOfIgnoring, describeLead } from "../verdict";
import { addItem, addSection, BEFORE_LAST_COLUMN, columnLabel, LAST_COLUMN, onBaseline, WHOLE_WIDTH } from "./page";
import { describeRevenueSum } from "./revenue-sum";

const MOST_INTERACTIONS = 4;

export function addFindings(sheet: SheetBuilder, { model: { problem, settings }, result }: Report): void {
  const ranking = result.withInteractions;
  const [chanceNote] = chanceNotes(
    problem,
    ranking.portfolios.slice(0, 1).map(({ projects }) => projects),
  );
  const findings = {
    Revenue: ranking.portfolios.length > 0 && describeRevenueSum(problem, ranking.portfolios[0]),
    "How sure": describeCertainty(ranking),
    "Runner-up": describeLead(problem, result, settings),
    "If the data is off": result.analysis.robustness && describeWinner(result.analysis.robustness),
    Interactions: describeCostOfIgnoring(problem, result),
    "Feasible portfolios": ranking.status !== "infeasible" && describeCount(ranking.feasible),
    "Take care": chanceNote && `${chanceNote}. The revenue counts such a chance as it stands; check its interactions.`,
  };
  addSection(sheet, "Findings");
  for (const [label, finding] of Object.entries(findings)) {
    if (!finding) continue;
    const row = addItem(sheet, finding, STYLES.text, { column: 1, columns: LAST_COLUMN });
    sheet.put({ row, column: 0 }, [cell(label, onBaseline(STYLES.strong))]);
  }
}

export function addInteractions(sheet: SheetBuilder, { model: { problem }, result }: Report): void {
  if (countInteractions(problem) === 0) return;
  const { interactions } = result.comparison;
  const shown = interactions.slice(0, MOST_INTERACTIONS);
  const among = interactions.length > shown.length ? ` (of ${formatNumber(interactions.length)})` : "";
  addSection(
    sheet,
    `Interactions that matter most${among}`,
    shown.length > 0 ? [columnLabel("Effect on revenue")] : [],
  );
  if (shown.length === 0) addItem(sheet, "None of the chosen projects affect each other.", STYLES.text, WHOLE_WIDTH);
  const { code } = numberFormatFor(
    shown.map(({ revenueEffect }) => revenueEffect),
    { signed: true },
  );
  for (const interaction of shown) {
    const tone = interaction.revenueEffect < 0 ? STYLES.bad : STYLES.good;
    const row = addItem(sheet, describeInteraction(problem, interaction), STYLES.text, BEFORE_LAST_COLUMN);
    const style = numberStyle(code, onBaseline(vary(tone, { bold: true })));
    sheet.put({ row, column: LAST_COLUMN }, [cell(interaction.revenueEffect, style)]);
  }
}
