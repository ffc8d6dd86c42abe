// The first few portfolios, with interactions and without.
import { countInteractions } from "../../model/problem";
import type { ComparedPortfolio, Result } from "../../model/result";
import type { Rectangle } from "../../workbook/address";
import type { Chart, ChartAxis, ChartSeries } from "../../workbook/sheet";
import { scaleAround } from "../chart-axis";
import { chartFormat } from "../number-formats";
import type { Report } from "../report";
import type { SheetBuilder } from "../sheet-builder";
import { PALETTE } from "../styles";
import { addChartTable } from "./chart-table";

const MOST_PORTFOLIOS = 5;

/** Writes its figures at the sheet's next row. */
export function leadersChart(sheet: SheetBuilder, { model, result }: Report, cells: Rectangle): Chart {
  const leaders = leadersOf(result);
  const hasInteractions = countInteractions(model.problem) > 0;
  const subject = result.withInteractions.status === "optimal" ? "best portfolios" : "leading portfolios so far";
  const title = `Revenue of the ${subject}`;
  const revenuesWith = leaders.map(({ withInteractions: truth }) => (truth.breaches.length > 0 ? null : truth.revenue));
  const revenuesWithout = leaders.map(({ withoutInteractions }) => withoutInteractions.revenue);
  const table = addChartTable(sheet, {
    title: "First chart",
    labels: leaders.map(labelOf),
    columns: { "With interactions": revenuesWith, "Without interactions": revenuesWithout },
    leastRows: MOST_PORTFOLIOS,
  });
  const series: ChartSeries[] = [
    { name: "With interactions", color: PALETTE.accent, x: table.labels, y: table.columns[0], labels: "values" },
    { name: "Without interactions", color: PALETTE.grey, x: table.labels, y: table.columns[1], labels: "values" },
  ];
  return {
    kind: "bar",
    title,
    description: `${title}, with interactions and without. The figures stand below the printed page.`,
    cells,
    series: hasInteractions ? series : series.slice(0, 1),
    xAxis: {},
    yAxis: revenueAxis([...revenuesWith, ...revenuesWithout]),
    legend: hasInteractions,
  };
}

/** From 0, as bars that start elsewhere blow a small lead up, and with room for each bar's label. */
function revenueAxis(revenues: readonly (number | null)[]): ChartAxis {
  const ends = [0, ...revenues.map((revenue) => (revenue ?? 0) * 1.1)];
  const { min, max, step } = scaleAround(ends);
  const precision = Math.max(...ends.map(Math.abs)) / 1000;
  const areWhole = step >= 1 && revenues.every((revenue) => Number.isInteger(revenue ?? 0));
  const numberFormat = chartFormat(areWhole ? Math.max(1, precision) : precision);
  return { min, max, step, numberFormat, gridlines: false };
}

/** The head of the list, and always the portfolio that wins without interactions. */
function leadersOf({ withInteractions, comparison: { portfolios, naiveChoice } }: Result): ComparedPortfolio[] {
  const head = portfolios.slice(0, Math.min(MOST_PORTFOLIOS, withInteractions.portfolios.length));
  const isShown = head.some(({ withoutInteractions }) => withoutInteractions.rank === 1);
  return naiveChoice === null || isShown ? head : [...head.slice(0, MOST_PORTFOLIOS - 1), naiveChoice];
}

function labelOf({ withInteractions: { rank, breaches }, withoutInteractions }: ComparedPortfolio): string {
  if (rank === null) return breaches.length > 0 ? "Picked without (not feasible)" : "Picked without interactions";
  return withoutInteractions.rank === 1 && rank > 1 ? `Rank ${rank} (picked without)` : `Rank ${rank}`;
}
