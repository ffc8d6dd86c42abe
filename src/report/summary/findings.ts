// How far to trust the recommendation, and what the interactions do to it.
import { describeWinner } from "../../analysis/words";
import { countInteractions } from "../../model/problem";
import { counted, describeCount, describeInteraction } from "../../model/words";
import { chanceNotes } from "../impossible-chances";
import { numberFormatFor } from "../number-formats";
import type { Report } from "../report";
import { cell, type SheetBuilder } from "../sheet-builder";
import { numberStyle, STYLES, vary } from "../styles";
import { describeCertainty, describeCostOfIgnoring, describeLead } from "../verdict";
import { addSection, LAST_COLUMN } from "./page";

const MOST_INTERACTIONS = 4;

export function addFindings(sheet: SheetBuilder, { model: { problem, settings }, result }: Report): void {
  const ranking = result.withInteractions;
  const [chanceNote] = chanceNotes(
    problem,
    ranking.portfolios.slice(0, 1).map(({ projects }) => projects),
  );
  const findings = {
    "How sure": describeCertainty(ranking),
    "Feasible portfolios": ranking.status === "infeasible" ? null : describeCount(ranking.feasible),
    "Runner-up": describeLead(problem, result, settings),
    "If the data are off": result.analysis.robustness && describeWinner(result.analysis.robustness),
    "Without interactions": describeCostOfIgnoring(problem, result),
    "Take care": chanceNote && `${chanceNote}. The revenue counts such a chance as it stands; check its interactions.`,
  };
  addSection(sheet, "Findings");
  for (const [label, finding] of Object.entries(findings)) {
    if (!finding) continue;
    sheet.put({ row: sheet.nextRow, column: 0 }, [cell(label, STYLES.strong)]);
    sheet.addParagraph(finding, STYLES.text, { column: 1 });
  }
}

export function addInteractions(sheet: SheetBuilder, { model: { problem }, result }: Report): void {
  if (countInteractions(problem) === 0) return;
  const { interactions } = result.comparison;
  const shown = interactions.slice(0, MOST_INTERACTIONS);
  addSection(sheet, "Interactions that matter most", shown.length > 0 ? ["Effect on revenue"] : []);
  if (shown.length === 0) sheet.addParagraph("None of the chosen projects affect each other.", STYLES.text);
  const { code } = numberFormatFor(
    shown.map(({ revenueEffect }) => revenueEffect),
    { signed: true },
  );
  for (const interaction of shown) {
    const tone = interaction.revenueEffect < 0 ? STYLES.bad : STYLES.good;
    const effect = cell(interaction.revenueEffect, numberStyle(code, vary(tone, { bold: true, indent: 1 })));
    sheet.put({ row: sheet.nextRow, column: LAST_COLUMN }, [effect]);
    sheet.addParagraph(describeInteraction(problem, interaction), STYLES.text, {
      width: sheet.widthOf(0, LAST_COLUMN),
    });
  }
  if (interactions.length === shown.length) return;
  sheet.addParagraph(`Of ${counted(interactions.length, "interaction")} among the chosen projects.`, STYLES.note);
}
