import { zoneOf } from "../../analysis/balance";
import {
  categoryName,
  costName,
  describeBalance,
  describeMap,
  describeNearBorders,
  mapMeasureName,
  zoneName,
} from "../../analysis/words";
import type { Balance, BubbleMap } from "../../model/analysis";
import type { Problem, Selection } from "../../model/problem";
import { projectNames } from "../../model/words";
import type { Model } from "../../read/model";
import type { Rectangle } from "../../workbook/address";
import type { Chart, ChartAxis, ChartSeries } from "../../workbook/sheet";
import { axisAround } from "../chart-axis";
import { FORMATS } from "../number-formats";
import { listWithin } from "../project-lists";
import type { Report } from "../report";
import type { SheetBuilder } from "../sheet-builder";
import { PALETTE, STYLES } from "../styles";
import { shorten } from "../text-fit";
import { addAnswer, addChartRoom, addSubheading, addTable, yesOrNo, type Figure } from "./page";

const LONGEST_LIST = 240;
const MOST_CHARTED_CATEGORIES = 15;
const MOST_LABELS = 15;
const LABEL_WIDTH = 22;
/** Of the largest. A chart hides a bubble whose size is 0 or less. */
const LEAST_BUBBLE = 0.02;

type Mapped = Balance & { readonly map: BubbleMap };

export function addBalance(sheet: SheetBuilder, { model, result }: Report, balance: Balance): void {
  const { problem } = model;
  const { mix, map } = balance;
  addAnswer(sheet, describeBalance(problem, balance));
  if (map) sheet.addParagraph(describeMap(problem, { ...balance, map }), STYLES.note);
  if (!map && mix.length === 0) return;
  const room = addChartRoom(sheet);
  const isShared = map !== null && mix.length > 0;
  if (map) addZones(sheet, problem, map);
  if (mix.length > 0) {
    const chosen = result.withInteractions.portfolios[0].projects;
    sheet.charts.push({ ...addMix(sheet, problem, { balance, chosen }), cells: isShared ? room.right : room.whole });
  }
  if (map)
    sheet.charts.push(
      addBubbles(sheet, model, { balance: { ...balance, map }, cells: isShared ? room.left : room.whole }),
    );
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

function addMix(
  sheet: SheetBuilder,
  problem: Problem,
  { balance, chosen }: { balance: Balance; chosen: Selection },
): Omit<Chart, "cells"> {
  const rows = [...balance.mix].sort((first, second) => second.chosen - first.chosen || second.cost - first.cost);
  const cost = costName(problem, balance);
  const isIn = (project: number, category: string | null): boolean => {
    const { categories } = problem.projects[project];
    return category === null ? categories.length === 0 : categories.includes(category);
  };
  const hasSeveral = problem.projects.some(({ categories }) => categories.length > 1);
  addSubheading(sheet, "Mix by category", hasSeveral ? "A project with several categories counts in each." : undefined);
  const table = addTable(sheet, {
    rows,
    name: { heading: "Category", of: categoryName },
    figures: [
      { heading: "Chosen", of: (row) => row.chosen },
      { heading: "Candidates", of: (row) => row.candidates },
      { heading: "Share of the chosen", of: (row) => row.chosen / (chosen.length || 1), format: FORMATS.percent },
      ...(cost === null ? [] : [{ heading: cost, of: (row: (typeof rows)[number]) => row.cost }]),
    ],
    text: {
      heading: "Chosen projects",
      of: ({ category }) =>
        listWithin(
          projectNames(
            problem,
            chosen.filter((project) => isIn(project, category)),
          ),
          LONGEST_LIST,
        ),
    },
  });
  const charted = rows.slice(0, MOST_CHARTED_CATEGORIES);
  const x = table.column(0, charted.map(categoryName));
  return {
    kind: "bar",
    title: charted.length < rows.length ? `Projects in the first ${charted.length} categories` : "Projects by category",
    description:
      "How many projects of each category are chosen, and how many there are. The figures stand below the chart.",
    series: [
      {
        name: "Chosen",
        color: PALETTE.accent,
        x,
        y: table.column(
          1,
          charted.map((row) => row.chosen),
        ),
        labels: "values",
      },
      {
        name: "Candidates",
        color: PALETTE.grey,
        x,
        y: table.column(
          2,
          charted.map((row) => row.candidates),
        ),
        labels: "values",
      },
    ],
    xAxis: {},
    yAxis: { min: 0, numberFormat: "General", gridlines: false },
    legend: true,
  };
}

function addBubbles(
  sheet: SheetBuilder,
  { problem, cells: modelCells }: Model,
  { balance, cells }: { balance: Mapped; cells: Rectangle },
): Chart {
  const { map } = balance;
  const largest = map.bubbles.reduce((most, { size }) => Math.max(most, size), 0) || 1;
  const all = map.bubbles.map((bubble, project) => ({
    ...bubble,
    project,
    drawn: Math.max(LEAST_BUBBLE, bubble.size / largest),
  }));
  const [chosen, others] = [all.filter(({ selected }) => selected), all.filter(({ selected }) => !selected)];
  const [across, up] = [map.x, map.y].map(({ measure }) => mapMeasureName(problem, measure));
  const cost = costName(problem, balance);
  const costFigure: Figure<(typeof all)[number]>[] = cost === null ? [] : [{ heading: cost, of: ({ size }) => size }];
  addSubheading(sheet, "Projects on the map");
  const table = addTable(sheet, {
    rows: [...chosen, ...others],
    name: {
      heading: "Project",
      of: ({ project }) => problem.projects[project].name,
      linkOf: ({ project }) => modelCells.projects[project].name,
    },
    figures: [
      { heading: "Chosen", of: ({ selected }) => yesOrNo(selected) },
      { heading: across, of: ({ x }) => x },
      { heading: up, of: ({ y }) => y },
      { heading: "Bubble size", of: ({ drawn }) => drawn, format: FORMATS.percent },
      ...costFigure,
    ],
    text: {
      heading: "Zone",
      of: (bubble) => zoneName(problem, map, zoneOf(map, bubble)) + (bubble.nearBorder ? " (near a border)" : ""),
    },
    isMarked: ({ selected }) => selected,
  });
  const pointsOf = (bubbles: typeof all, fromRow: number): Pick<ChartSeries, "x" | "y" | "sizes"> => ({
    x: table.column(
      2,
      bubbles.map(({ x }) => x),
      fromRow,
    ),
    y: table.column(
      3,
      bubbles.map(({ y }) => y),
      fromRow,
    ),
    sizes: table.column(
      4,
      bubbles.map(({ drawn }) => drawn),
      fromRow,
    ),
  });
  const labels = chosen.map(({ project }) => shorten(problem.projects[project].name, STYLES.note, LABEL_WIDTH));
  const series: ChartSeries[] = [
    { name: "Not chosen", color: PALETTE.grey, ...pointsOf(others, chosen.length) },
    { name: "Chosen", color: PALETTE.accent, ...pointsOf(chosen, 0), ...(chosen.length <= MOST_LABELS && { labels }) },
  ];
  const axisOf = (side: "x" | "y", title: string): ChartAxis => ({
    ...axisAround(all.map((bubble) => bubble[side])),
    title,
    crossedAt: map[side].border,
    gridlines: false,
  });
  return {
    kind: "bubble",
    title: `${up} against ${across}`,
    description: `${describeMap(problem, balance)} The figures stand below the chart.`,
    cells,
    series: series.filter(({ x }) => x.values.length > 0),
    xAxis: axisOf("x", across),
    yAxis: axisOf("y", up),
    legend: true,
  };
}
