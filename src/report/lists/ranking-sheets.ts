// Ranked Portfolios and Without Interactions: the paper's Tables 2 and 3.
import { countInteractions, type MeasureKind, type Problem } from "../../model/problem";
import type { ComparedPortfolio, CountedRanking, Portfolio } from "../../model/result";
import type { Settings } from "../../model/settings";
import { describeCount, formatNumber } from "../../model/words";
import type { SheetContent } from "../../workbook/sheet";
import { chanceNotes } from "../impossible-chances";
import { withoutDust } from "../number-formats";
import { describePortfolios } from "../project-lists";
import { RESULT_SHEET_TITLES, type Report } from "../report";
import { describeBreaches, describeCertainty } from "../verdict";
import { grouped, notesColumn, numberColumn, projectsColumn, rankColumn, rankOrReason, type Column } from "./columns";
import { listSheet } from "./list-sheet";
import { tickGrid } from "./tick-grid";

const MEASURE_GROUPS: readonly { readonly kind: MeasureKind; readonly group: string }[] = [
  { kind: "input", group: "Inputs" },
  { kind: "score", group: "Scores" },
  { kind: "output", group: "Outputs" },
];

export function rankedSheet({ model: { problem, settings }, result }: Report): SheetContent {
  const ranking = result.withInteractions;
  const selections = ranking.portfolios.map(({ projects }) => projects);
  const behind = ranking.portfolios.map(({ revenue }) => withoutDust(revenue - ranking.portfolios[0].revenue, revenue));
  return listSheet({
    title: RESULT_SHEET_TITLES.ranked,
    introduction: `The portfolios that keep every limit and rule, ranked by revenue with every interaction counted.\n${describeList(ranking, settings)}`,
    columns: [
      ...leadingColumns(problem, ranking.portfolios),
      numberColumn("Against the first", behind, { signed: true }),
      ...measureColumns(problem, ranking.portfolios),
      notesColumn(chanceNotes(problem, selections).map((note) => [note])),
    ],
    ticks: tickGrid(problem, selections),
    rankColumns: 1,
  });
}

export function withoutSheet({ model: { problem, settings }, result }: Report): SheetContent {
  const ranking = result.withoutInteractions;
  const selections = ranking.portfolios.map(({ projects }) => projects);
  const truths = inOrderWithout(result.comparison.portfolios).map(({ withInteractions }) => withInteractions);
  const notes = truths.map(({ breaches }) =>
    breaches.length === 0 ? [] : [`With interactions: ${describeBreaches(problem, breaches)}`],
  );
  const purpose =
    countInteractions(problem) === 0
      ? "The model has no interactions, so this is the same list as the ranked one."
      : "For comparison only: how portfolios would rank if projects did not affect each other.";
  return listSheet({
    title: RESULT_SHEET_TITLES.without,
    introduction: `${purpose}\n${describeList(ranking, settings)}`,
    columns: [
      ...leadingColumns(problem, ranking.portfolios),
      ...grouped("In truth", [
        rankColumn("Rank with interactions", truths.map(rankOrReason)),
        numberColumn(
          "Revenue with interactions",
          truths.map(({ revenue }) => revenue),
        ),
      ]),
      ...measureColumns(problem, ranking.portfolios),
      notesColumn(notes),
    ],
    ticks: tickGrid(problem, selections),
    rankColumns: 1,
  });
}

function inOrderWithout(portfolios: readonly ComparedPortfolio[]): ComparedPortfolio[] {
  const rankOf = ({ withoutInteractions }: ComparedPortfolio): number => withoutInteractions.rank ?? 0;
  return portfolios.filter((portfolio) => rankOf(portfolio) > 0).sort((one, other) => rankOf(one) - rankOf(other));
}

function describeList(ranking: CountedRanking, { top }: Settings): string {
  const { status, portfolios, feasible } = ranking;
  if (portfolios.length === 0) return describeCertainty(ranking);
  const count = `Feasible portfolios: ${describeCount(feasible)}.`;
  const listed = formatNumber(portfolios.length);
  if (status !== "optimal") return `${count} Listed: ${listed} found so far.\n${describeCertainty(ranking)}`;
  const isComplete = portfolios.length < top || (feasible.kind === "exact" && feasible.count === portfolios.length);
  return `${count}\n${isComplete ? "Every one is listed, best first." : `Listed: the best ${listed}, proven.`}`;
}

function leadingColumns(problem: Problem, portfolios: readonly Portfolio[]): Column[] {
  const ranks = portfolios.map((_, place) => place + 1);
  const selections = portfolios.map(({ projects }) => projects);
  const sizes = selections.map(({ length }) => length);
  const revenues = portfolios.map(({ revenue }) => revenue);
  return [
    rankColumn("Rank", ranks),
    projectsColumn(describePortfolios(problem, selections)),
    numberColumn("Size", sizes),
    numberColumn("Revenue", revenues, { strong: true }),
  ];
}

function measureColumns({ measures }: Problem, portfolios: readonly Portfolio[]): Column[] {
  return MEASURE_GROUPS.flatMap(({ kind, group }) => {
    const columns = measures.flatMap((measure, index) => {
      if (measure.kind !== kind) return [];
      const values = portfolios.map(({ totals }) => totals[index]);
      return [numberColumn(measure.name, values)];
    });
    return grouped(group, columns);
  });
}
