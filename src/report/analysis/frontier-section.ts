import { exchangeBetween } from "../../analysis/exchange";
import { describeCoverage, describeExchange, describeFrontier, presentPoint } from "../../analysis/words";
import type { Frontier } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { projectNames } from "../../model/words";
import type { ChartSeries } from "../../workbook/sheet";
import { axisAround, scaleAround } from "../chart-axis";
import { listWithin } from "../project-lists";
import type { SheetBuilder } from "../sheet-builder";
import { PALETTE, STYLES } from "../styles";
import { addAnswer, addChartRoom, addSubheading, addTable, yesOrNo, type Appendix, type WrittenTable } from "./page";

const LONGEST_FIRST_LIST = 600;
const MOST_LARGE_MARKERS = 40;

export function addFrontier(sheet: SheetBuilder, problem: Problem, frontier: Frontier): Appendix | void {
  const { points, budget, coverage } = frontier;
  addAnswer(sheet, describeFrontier(problem, frontier));
  if (points.length === 0) return;
  sheet.addParagraph(describeCoverage(problem, frontier), coverage === "partial" ? STYLES.caution : STYLES.note);
  const cells = addChartRoom(sheet).whole;
  sheet.addRow([], { height: 8 });
  const table = addPoints(sheet, problem, frontier);

  const { name } = problem.measures[frontier.measure];
  const [uses, revenues] = [points.map(({ used }) => used), points.map(({ revenue }) => revenue)];
  const present = presentPoint(frontier);
  const series: ChartSeries[] = [
    {
      name: coverage === "partial" ? "Found so far" : "Best for the budget",
      color: PALETTE.accent,
      x: table.column(1, uses),
      y: table.column(2, revenues),
      markerSize: points.length > MOST_LARGE_MARKERS ? 4 : 6,
    },
  ];
  if (present >= 0) {
    const [x, y] = [table.column(1, [uses[present]], present), table.column(2, [revenues[present]], present)];
    series.push({ name: "At present", color: PALETTE.emphasis, x, y, markerSize: 11 });
  }
  return () =>
    sheet.charts.push({
      kind: "scatter",
      title: `Revenue against ${name}`,
      description: `${describeFrontier(problem, frontier)} The figures stand below the chart.`,
      cells,
      series: budget === null ? series : [...series, addBudgetLine(sheet, { name, budget, revenues })],
      xAxis: { ...axisAround(budget === null ? uses : [...uses, budget]), title: `${name} used`, gridlines: false },
      yAxis: { ...axisAround(revenues), title: "Revenue", gridlines: true },
      legend: true,
    });
}

function addPoints(sheet: SheetBuilder, problem: Problem, frontier: Frontier): WrittenTable {
  const { name } = problem.measures[frontier.measure];
  const present = presentPoint(frontier);
  const base = frontier.points[present];
  return addTable(sheet, {
    rows: frontier.points.map((point, place) => ({ ...point, place })),
    name: {
      heading: "Portfolio",
      of: ({ place }) => (place === present ? `Step ${place + 1}: at present` : `Step ${place + 1}`),
    },
    figures: [
      { heading: `${name} used`, of: ({ used }) => used },
      { heading: "Revenue", of: ({ revenue }) => revenue },
      { heading: "Extra use", of: ({ used }) => (base ? used - base.used : null), signed: true },
      { heading: "Extra revenue", of: ({ revenue }) => (base ? revenue - base.revenue : null), signed: true },
      { heading: "Proven", of: ({ proven }) => yesOrNo(proven) },
    ],
    text: {
      heading: "Change from the step before",
      of: ({ projects, place }) =>
        place === 0
          ? listWithin(projectNames(problem, projects), LONGEST_FIRST_LIST) || "No projects"
          : describeExchange(problem, exchangeBetween(frontier.points[place - 1].projects, projects)),
    },
    isMarked: ({ place }) => place === present,
  });
}

/** A chart draws only what stands in cells, so the two ends of the line are written out. */
function addBudgetLine(
  sheet: SheetBuilder,
  { name, budget, revenues }: { name: string; budget: number; revenues: readonly number[] },
): ChartSeries {
  const { min, max } = scaleAround(revenues);
  addSubheading(sheet, "The chart's line for the present budget");
  const table = addTable(sheet, {
    rows: [
      { end: "From", revenue: min },
      { end: "To", revenue: max },
    ],
    name: { heading: "End", of: ({ end }) => end },
    figures: [
      { heading: name, of: () => budget },
      { heading: "Revenue", of: ({ revenue }) => revenue },
    ],
  });
  return {
    name: "Present budget",
    color: PALETTE.muted,
    x: table.column(1, [budget, budget]),
    y: table.column(2, [min, max]),
    look: "dashedLine",
  };
}
