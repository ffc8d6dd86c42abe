import {
  contendersFirst,
  describeMissingDraws,
  describeOutcomes,
  describeWinner,
  robustnessAssumptions,
} from "../../analysis/words";
import type { PortfolioRobustness, Robustness } from "../../model/analysis";
import type { Rectangle } from "../../workbook/address";
import type { Chart } from "../../workbook/sheet";
import { axisAround } from "../chart-axis";
import { FORMATS } from "../number-formats";
import { describePortfolios } from "../project-lists";
import type { Report } from "../report";
import type { SheetBuilder } from "../sheet-builder";
import { PALETTE, STYLES } from "../styles";
import { addAnswer, addChartRoom, addSubheading, addTable, type WrittenTable } from "./page";

const CHARTED_PORTFOLIOS = 8;
const PERCENTILES = ["10th percentile", "50th percentile", "90th percentile"];
/** Of the table of outcomes. */
const FIRST_PERCENTILE_COLUMN = 2;

interface Contender extends PortfolioRobustness {
  readonly place: number;
  readonly label: string;
  readonly revenue: number;
}

export function addRobustness(
  sheet: SheetBuilder,
  { model: { problem }, result }: Report,
  robustness: Robustness,
): void {
  const listed = result.withInteractions.portfolios;
  const rows = contendersFirst(robustness).map((place): Contender => ({
    ...robustness.portfolios[place],
    place,
    label: `Rank ${place + 1}`,
    revenue: listed[place].revenue,
  }));
  addAnswer(sheet, describeWinner(robustness), describeMissingDraws(robustness));
  sheet.addParagraph(describeOutcomes(rows[0].outcomes), STYLES.text);
  const room = addChartRoom(sheet);
  addSubheading(sheet, "Assumptions");
  for (const assumption of robustnessAssumptions(problem, robustness)) sheet.addParagraph(assumption, STYLES.note);

  const descriptions = describePortfolios(
    problem,
    listed.map(({ projects }) => projects),
  );
  const shared = {
    rows,
    name: { heading: "Portfolio", of: ({ label }: Contender) => label },
    isMarked: ({ place }: Contender) => place === 0,
  };
  addSubheading(
    sheet,
    "With error in the data",
    "The recommended portfolio, then the others by how often they are best. Shares of the draws.",
  );
  const shares = addTable(sheet, {
    ...shared,
    figures: [
      { heading: "Revenue as given", of: ({ revenue }) => revenue },
      { heading: "Behind by", of: ({ revenue }) => listed[0].revenue - revenue },
      { heading: "Best", of: ({ bestShare }) => bestShare, format: FORMATS.finePercent },
      { heading: "Keeps its limits", of: ({ withinLimitsShare }) => withinLimitsShare, format: FORMATS.finePercent },
      { heading: "Earns the most, limits aside", of: ({ highestShare }) => highestShare, format: FORMATS.finePercent },
    ],
    text: { heading: "Projects", of: ({ place }) => descriptions[place] },
  });
  addSubheading(
    sheet,
    "With success and failure",
    "Revenue falls below the 10th percentile in at most 1 draw of 10, and passes the 90th as seldom.",
  );
  const outcomes = addTable(sheet, {
    ...shared,
    figures: [
      { heading: "Revenue as given", of: ({ revenue }) => revenue },
      ...PERCENTILES.map((heading, index) => ({ heading, of: (row: Contender) => percentilesOf(row)[index] })),
      { heading: "Chance of a loss", of: ({ outcomes }) => outcomes.chanceOfLoss, format: FORMATS.finePercent },
    ],
  });
  sheet.charts.push(
    sharesChart(shares, rows.slice(0, CHARTED_PORTFOLIOS), room.left),
    spreadChart(outcomes, rows[0], room.right),
  );
}

function percentilesOf({ outcomes }: Contender): number[] {
  return [outcomes.percentile10, outcomes.percentile50, outcomes.percentile90];
}

function sharesChart(table: WrittenTable, rows: readonly Contender[], cells: Rectangle): Chart {
  const x = table.column(
    0,
    rows.map(({ label }) => label),
  );
  return {
    kind: "column",
    title: "With error in the data: share of the draws",
    description:
      "How often the leading portfolios are best, and how often they keep their limits. The figures stand below the chart.",
    cells,
    series: [
      {
        name: "Best",
        color: PALETTE.accent,
        x,
        y: table.column(
          3,
          rows.map(({ bestShare }) => bestShare),
        ),
        labels: "values",
      },
      {
        name: "Keeps its limits",
        color: PALETTE.grey,
        x,
        y: table.column(
          4,
          rows.map(({ withinLimitsShare }) => withinLimitsShare),
        ),
        labels: "values",
      },
    ],
    xAxis: {},
    yAxis: { min: 0, max: 1, numberFormat: FORMATS.percent, gridlines: true },
    legend: true,
  };
}

function spreadChart({ firstRow }: WrittenTable, recommended: Contender, cells: Rectangle): Chart {
  const across = { column: FIRST_PERCENTILE_COLUMN, rows: 1, columns: PERCENTILES.length };
  const values = percentilesOf(recommended);
  const x = { cells: { ...across, row: firstRow - 1 }, values: PERCENTILES };
  return {
    kind: "column",
    title: "With success and failure: revenue of rank 1",
    description: describeOutcomes(recommended.outcomes),
    cells,
    series: [
      {
        name: "Revenue",
        color: PALETTE.accent,
        x,
        y: { cells: { ...across, row: firstRow }, values },
        labels: "values",
      },
    ],
    xAxis: {},
    yAxis: { ...axisAround([0, ...values]), gridlines: true },
    legend: false,
  };
}
