import {
  contendersFirst,
  describeMissingDraws,
  describeOutcomes,
  describeWinner,
  robustnessAssumptions,
} from "../../analysis/words";
import type { PortfolioRobustness, Robustness } from "../../model/analysis";
import { formatNumber } from "../../model/words";
import type { Rectangle } from "../../workbook/address";
import type { Chart } from "../../workbook/sheet";
import { axisAround } from "../chart-axis";
import { FORMATS, numberFormatFor } from "../number-formats";
import { describePortfolios } from "../project-lists";
import type { Report } from "../report";
import type { SheetBuilder } from "../sheet-builder";
import { PALETTE, STYLES } from "../styles";
import { addAnswer, addChartRoom, addSubheading, addTable, type Appendix, type Table, type WrittenTable } from "./page";

/** These are charted and printed; the whole list goes below the printed pages. */
const LEADERS = 8;
const PERCENTILES = ["10th percentile", "50th percentile", "90th percentile"];
/** Where the tables below put the figures that the charts draw. */
const COLUMNS = { best: 3, withinLimits: 4, firstPercentile: 2 };

interface Contender extends PortfolioRobustness {
  readonly place: number;
  readonly label: string;
  readonly revenue: number;
  readonly behindBy: number;
}

const SHARED: Pick<Table<Contender>, "name" | "isMarked"> = {
  name: { heading: "Portfolio", of: ({ label }) => label },
  isMarked: ({ place }) => place === 0,
};

const SHARES: Table<Contender>["figures"] = [
  { heading: "Revenue", of: ({ revenue }) => revenue },
  { heading: "Behind by", of: ({ behindBy }) => behindBy },
  { heading: "Best", of: ({ bestShare }) => bestShare, format: FORMATS.finePercent },
  { heading: "Keeps limits", of: ({ withinLimitsShare }) => withinLimitsShare, format: FORMATS.finePercent },
  { heading: "Earns most", of: ({ highestShare }) => highestShare, format: FORMATS.finePercent },
];

const OUTCOMES: Table<Contender>["figures"] = [
  { heading: "Revenue", of: ({ revenue }) => revenue },
  ...PERCENTILES.map((heading, index) => ({ heading, of: (row: Contender) => percentilesOf(row)[index] })),
  { heading: "Chance of loss", of: ({ outcomes }) => outcomes.chanceOfLoss, format: FORMATS.finePercent },
];

export function addRobustness(sheet: SheetBuilder, report: Report, robustness: Robustness): Appendix {
  const { problem } = report.model;
  const listed = report.result.withInteractions.portfolios;
  const all = contendersOf(report, robustness);
  const rows = contendersFirst(robustness)
    .slice(0, LEADERS)
    .map((place) => all[place]);
  addAnswer(sheet, describeWinner(robustness), describeMissingDraws(robustness));
  sheet.addParagraph(describeOutcomes(rows[0].outcomes), STYLES.text);
  const room = addChartRoom(sheet);

  const descriptions = describePortfolios(
    problem,
    rows.map(({ place }) => listed[place].projects),
  );
  const rest =
    all.length > LEADERS
      ? ` All ${formatNumber(all.length)} stand at the foot of this sheet, below the printed pages.`
      : "";
  addSubheading(
    sheet,
    "If the data is off",
    `The recommended portfolio, then those that are most often best. "Earns most" leaves the limits aside.${rest}`,
  );
  const shares = addTable(sheet, {
    ...SHARED,
    rows,
    figures: SHARES,
    text: { heading: "Projects", of: (row) => descriptions[rows.indexOf(row)] },
  });
  addSubheading(
    sheet,
    "If projects fail",
    "Revenue falls below the 10th percentile in at most 1 draw of 10, and passes the 90th as seldom.",
  );
  const outcomes = addTable(sheet, { ...SHARED, rows, figures: OUTCOMES });
  addSubheading(sheet, "Assumptions");
  for (const assumption of robustnessAssumptions(problem, robustness)) sheet.addParagraph(assumption, STYLES.note);
  sheet.charts.push(sharesChart(shares, rows, room.left), spreadChart(outcomes, rows[0], room.right));
  return () => addAllContenders(sheet, all);
}

/** Every listed portfolio, in rank order, where there are more than the leaders. */
function addAllContenders(sheet: SheetBuilder, rows: readonly Contender[]): void {
  if (rows.length <= LEADERS) return;
  addSubheading(sheet, "Every listed portfolio, if the data is off");
  addTable(sheet, { ...SHARED, rows, figures: SHARES });
  addSubheading(sheet, "Every listed portfolio, if projects fail");
  addTable(sheet, { ...SHARED, rows, figures: OUTCOMES });
}

function contendersOf({ result }: Report, { portfolios }: Robustness): Contender[] {
  const listed = result.withInteractions.portfolios;
  return portfolios.map((figures, place) => {
    const { revenue } = listed[place];
    return { ...figures, place, label: `Rank ${place + 1}`, revenue, behindBy: listed[0].revenue - revenue };
  });
}

function percentilesOf({ outcomes }: Contender): number[] {
  return [outcomes.percentile10, outcomes.percentile50, outcomes.percentile90];
}

function sharesChart(table: WrittenTable, rows: readonly Contender[], cells: Rectangle): Chart {
  const x = table.column(
    0,
    rows.map(({ label }) => label),
  );
  const best = table.column(
    COLUMNS.best,
    rows.map(({ bestShare }) => bestShare),
  );
  const withinLimits = table.column(
    COLUMNS.withinLimits,
    rows.map(({ withinLimitsShare }) => withinLimitsShare),
  );
  return {
    kind: "column",
    title: "If the data is off: share of the draws",
    description: "How often the leading portfolios are best, and keep their limits. The figures stand below the chart.",
    cells,
    series: [
      { name: "Best", color: PALETTE.accent, x, y: best, labels: "values" },
      { name: "Keeps its limits", color: PALETTE.grey, x, y: withinLimits, labels: "values" },
    ],
    xAxis: {},
    yAxis: { min: 0, max: 1, numberFormat: FORMATS.percent, gridlines: true },
    legend: true,
  };
}

function spreadChart({ firstRow }: WrittenTable, recommended: Contender, cells: Rectangle): Chart {
  const across = { column: COLUMNS.firstPercentile, rows: 1, columns: PERCENTILES.length };
  const values = percentilesOf(recommended);
  const x = { cells: { ...across, row: firstRow - 1 }, values: PERCENTILES };
  const y = { cells: { ...across, row: firstRow }, values };
  return {
    kind: "column",
    title: "If projects fail: revenue of rank 1",
    description: describeOutcomes(recommended.outcomes),
    cells,
    series: [{ name: "Revenue", color: PALETTE.accent, x, y, labels: "values" }],
    xAxis: {},
    yAxis: { ...axisAround([0, ...values]), numberFormat: numberFormatFor(values).code, gridlines: true },
    legend: false,
  };
}
