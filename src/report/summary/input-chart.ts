// Revenue against total input, a point for each listed portfolio.
import type { Problem } from "../../model/problem";
import type { Portfolio } from "../../model/result";
import { SIZE_MEASURE } from "../../model/words";
import type { Rectangle } from "../../workbook/address";
import type { Chart, ChartData, ChartSeries } from "../../workbook/sheet";
import { axisAround } from "../chart-axis";
import type { Report } from "../report";
import type { SheetBuilder } from "../sheet-builder";
import { PALETTE } from "../styles";
import { addChartTable } from "./chart-table";

const MOST_PORTFOLIOS = 100;
const LONGEST_TITLE = 40;

/** Writes its figures at the sheet's next row. */
export function inputChart(sheet: SheetBuilder, { model, result }: Report, cells: Rectangle): Chart {
  const listed = result.withInteractions.portfolios;
  const portfolios = listed.slice(0, MOST_PORTFOLIOS);
  const input = inputOf(model.problem);
  const { columns } = addChartTable(sheet, {
    title: "Second chart",
    labels: portfolios.map((_, place) => `Rank ${place + 1}`),
    columns: { [input.heading]: portfolios.map(input.of), Revenue: portfolios.map(({ revenue }) => revenue) },
  });
  const [x, y] = columns;
  const others = listed.length > portfolios.length ? `Ranks 2 to ${portfolios.length}` : "Other listed portfolios";
  const series: ChartSeries[] = [
    { name: others, color: PALETTE.accent, x: slice(x, 1), y: slice(y, 1), markerSize: 5 },
    { name: "Recommended", color: PALETTE.emphasis, x: slice(x, 0, 1), y: slice(y, 0, 1), markerSize: 10 },
  ];
  const title = `Revenue against ${input.heading.toLowerCase()}`;
  return {
    kind: "scatter",
    title,
    description: `${title}, a point for each portfolio. The figures stand below the printed page.`,
    cells,
    series: series.filter(({ x }) => x.values.length > 0),
    xAxis: { ...axisAround(x.values), title: input.title, gridlines: false },
    yAxis: { ...axisAround(y.values), gridlines: true },
    legend: true,
  };
}

/** The inputs that revenue pays for, as those with weight 0 are often in other units. With none, any; else the size. */
function inputOf({ measures }: Problem): { heading: string; title: string; of: (portfolio: Portfolio) => number } {
  const inputs = [...measures.keys()].filter((index) => measures[index].kind === "input");
  if (inputs.length === 0) return { heading: SIZE_MEASURE, title: SIZE_MEASURE, of: ({ projects }) => projects.length };
  const paid = inputs.filter((index) => measures[index].weight !== 0);
  const summed = paid.length > 0 ? paid : inputs;
  const names = summed.map((index) => measures[index].name).join(" + ");
  const fallback = summed.length === 1 ? "Total input" : `Sum of ${summed.length} inputs`;
  return {
    heading: "Total input",
    title: names.length <= LONGEST_TITLE ? names : fallback,
    of: ({ totals }) => summed.reduce((sum, index) => sum + totals[index], 0),
  };
}

function slice({ cells, values }: ChartData<number>, start: number, end?: number): ChartData<number> {
  const kept = values.slice(start, end);
  return { cells: { ...cells, row: cells.row + start, rows: kept.length }, values: kept };
}
