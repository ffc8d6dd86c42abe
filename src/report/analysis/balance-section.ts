import { isInCategory } from "../../analysis/balance";
import {
  categoryName,
  costName,
  describeBalance,
  describeMap,
  describeNearBorders,
  zoneName,
} from "../../analysis/words";
import type { Balance, BubbleMap, CategoryMix } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { projectNames } from "../../model/words";
import type { Chart } from "../../workbook/sheet";
import { FORMATS } from "../number-formats";
import { listWithin } from "../project-lists";
import type { Report } from "../report";
import type { SheetBuilder } from "../sheet-builder";
import { PALETTE, STYLES } from "../styles";
import { addBubbleMap } from "./bubble-map";
import { addAnswer, addChartRoom, addSubheading, addTable, type WrittenTable } from "./page";

const LONGEST_LIST = 240;
const MOST_CHARTED_CATEGORIES = 15;
const MAP_ROWS = 25;

export function addBalance(sheet: SheetBuilder, report: Report, balance: Balance): void {
  const { problem } = report.model;
  const { mix, map } = balance;
  addAnswer(sheet, describeBalance(problem, balance));
  if (!map && mix.length === 0) return;
  if (map) sheet.addParagraph(describeMap(problem, { ...balance, map }), STYLES.note);
  const room = addChartRoom(sheet, MAP_ROWS);
  if (map) addZones(sheet, problem, map);
  if (mix.length > 0) sheet.charts.push({ ...addMix(sheet, report, balance), cells: map ? room.right : room.whole });
  if (map) {
    const chart = addBubbleMap(sheet, report.model, { ...balance, map });
    sheet.charts.push({ ...chart, cells: mix.length > 0 ? room.left : room.whole });
  }
}

function addZones(sheet: SheetBuilder, problem: Problem, map: BubbleMap): void {
  addSubheading(sheet, "Zones", describeNearBorders(problem, map));
  addTable(sheet, {
    rows: map.zones,
    name: { heading: "Zone", of: (zone) => zoneName(problem, map, zone) },
    figures: [
      { heading: "Chosen", of: ({ chosen }) => chosen },
      { heading: "Candidates", of: ({ candidates }) => candidates },
    ],
  });
}

function addMix(sheet: SheetBuilder, { model: { problem }, result }: Report, balance: Balance): Omit<Chart, "cells"> {
  const recommended = result.withInteractions.portfolios[0].projects;
  const rows = [...balance.mix].sort((first, second) => second.chosen - first.chosen || second.cost - first.cost);
  const cost = costName(problem, balance);
  const namesIn = ({ category }: CategoryMix): string[] =>
    projectNames(
      problem,
      recommended.filter((project) => isInCategory(problem.projects[project], category)),
    );
  const hasSeveral = problem.projects.some(({ categories }) => categories.length > 1);
  addSubheading(sheet, "Mix by category", hasSeveral ? "A project with several categories counts in each." : undefined);
  const table = addTable(sheet, {
    rows,
    name: { heading: "Category", of: categoryName },
    figures: [
      { heading: "Chosen", of: ({ chosen }) => chosen },
      { heading: "Candidates", of: ({ candidates }) => candidates },
      {
        heading: "Of all chosen",
        of: ({ chosen }) => chosen / (recommended.length || 1),
        format: FORMATS.percent,
      },
      ...(cost === null ? [] : [{ heading: cost, of: (row: CategoryMix) => row.cost }]),
    ],
    text: { heading: "Chosen projects", of: (row) => listWithin(namesIn(row), LONGEST_LIST) },
  });
  return mixChart(table, rows);
}

function mixChart(table: WrittenTable, rows: readonly CategoryMix[]): Omit<Chart, "cells"> {
  const charted = rows.slice(0, MOST_CHARTED_CATEGORIES);
  const x = table.column(0, charted.map(categoryName));
  const chosen = table.column(
    1,
    charted.map((row) => row.chosen),
  );
  const candidates = table.column(
    2,
    charted.map((row) => row.candidates),
  );
  return {
    kind: "bar",
    title: charted.length < rows.length ? `Projects in the first ${charted.length} categories` : "Projects by category",
    description: "How many projects of each category are chosen, and of how many. The figures stand below the chart.",
    series: [
      { name: "Chosen", color: PALETTE.accent, x, y: chosen, labels: "values" },
      { name: "Candidates", color: PALETTE.grey, x, y: candidates, labels: "values" },
    ],
    xAxis: {},
    yAxis: { min: 0, numberFormat: "General", gridlines: false },
    legend: true,
  };
}
