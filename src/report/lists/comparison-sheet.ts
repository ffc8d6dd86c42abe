import type { Problem } from "../../model/problem";
import type { ComparedPortfolio, Result } from "../../model/result";
import type { SheetContent } from "../../workbook/sheet";
import { chanceNotes } from "../impossible-chances";
import { withoutDust } from "../number-formats";
import { describePortfolios } from "../project-lists";
import { RESULT_SHEET_TITLES, type Report } from "../report";
import { describeBreaches, describeCostOfIgnoring, describeRecommendation } from "../verdict";
import { grouped, notesColumn, numberColumn, projectsColumn, rankColumn, rankOrReason, type Column } from "./columns";
import { listSheet } from "./list-sheet";

export function comparisonSheet({ model: { problem }, result }: Report): SheetContent {
  const { portfolios } = result.comparison;
  const selections = portfolios.map(({ projects }) => projects);
  const ranksWith = portfolios.map(({ withInteractions }) => rankOrReason(withInteractions));
  const ranksWithout = portfolios.map(({ withoutInteractions }) => rankOrReason(withoutInteractions));
  const chances = chanceNotes(problem, selections);
  return listSheet({
    title: RESULT_SHEET_TITLES.comparison,
    introduction: `${describeScope(problem, result)}\n${describeCostOfIgnoring(problem, result)}`,
    columns: [
      rankColumn("Rank with interactions", ranksWith),
      rankColumn("Rank without", ranksWithout),
      projectsColumn(describePortfolios(problem, selections)),
      ...revenueColumns(portfolios),
      notesColumn(portfolios.map((portfolio, place) => [...breachNotes(problem, portfolio), chances[place]])),
    ],
    rankColumns: 2,
  });
}

function describeScope(problem: Problem, result: Result): string {
  if (result.comparison.portfolios.length === 0) return describeRecommendation(problem, result);
  return [result.withInteractions, result.withoutInteractions].some(({ status }) => status === "stopped")
    ? "Every portfolio of either list. The search stopped early, so the ranks are among those found so far."
    : "Every portfolio of either list, with interactions and without. The first of each list is shaded.";
}

function revenueColumns(portfolios: readonly ComparedPortfolio[]): Column[] {
  const changes = (changeOf: (portfolio: ComparedPortfolio) => number): number[] =>
    portfolios.map((portfolio) => withoutDust(changeOf(portfolio), portfolio.withInteractions.revenue));
  const revenuesWith = portfolios.map(({ withInteractions }) => withInteractions.revenue);
  const revenuesWithout = portfolios.map(({ withoutInteractions }) => withoutInteractions.revenue);
  const differences = changes(
    (portfolio) => portfolio.withInteractions.revenue - portfolio.withoutInteractions.revenue,
  );
  const effects = {
    "Resource effect": changes(({ resourceEffect }) => resourceEffect),
    "Benefit effect": changes(({ benefitEffect }) => benefitEffect),
    "Outcome effect": changes(({ outcomeEffect }) => outcomeEffect),
  };
  const revenues = [...revenuesWith, ...revenuesWithout];
  const asChange = { signed: true, readWith: [differences, ...Object.values(effects)].flat() };
  return [
    numberColumn("Revenue with interactions", revenuesWith, { strong: true, readWith: revenues }),
    numberColumn("Revenue without", revenuesWithout, { readWith: revenues }),
    numberColumn("Difference", differences, asChange),
    ...grouped(
      "From inputs, outputs and chances",
      Object.entries(effects).map(([heading, values]) => numberColumn(heading, values, asChange)),
    ),
  ];
}

function breachNotes(problem: Problem, { withInteractions, withoutInteractions }: ComparedPortfolio): string[] {
  return [
    { way: "With interactions", breaches: withInteractions.breaches },
    { way: "Without interactions", breaches: withoutInteractions.breaches },
  ]
    .filter(({ breaches }) => breaches.length > 0)
    .map(({ way, breaches }) => `${way}: ${describeBreaches(problem, breaches)}`);
}
