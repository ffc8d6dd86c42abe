import { zoneOf } from "../../analysis/bubble-map";
import { costName, describeMap, mapMeasureName, zoneName } from "../../analysis/words";
import type { Balance, Bubble, BubbleMap } from "../../model/analysis";
import type { Model } from "../../read/model";
import type { Chart, ChartAxis, ChartSeries } from "../../workbook/sheet";
import { axisAround, scaleAround } from "../chart-axis";
import { FORMATS } from "../number-formats";
import type { SheetBuilder } from "../sheet-builder";
import { PALETTE, STYLES } from "../styles";
import { shorten, textWidth } from "../text-fit";
import { addSubheading, addTable, yesOrNo, type WrittenTable } from "./page";

/** Of the largest. A chart hides a bubble whose size is 0 or less. */
const LEAST_BUBBLE = 0.02;
const MOST_LABELS = 30;
const LONGEST_LABEL = 24;
/** About how large the plot is: in the unit of column widths, and in lines of a label. */
const PLOT = { width: 85, lines: 22 };
const COLUMNS = { x: 2, y: 3, size: 4 };

interface Plotted extends Bubble {
  readonly project: number;
  readonly name: string;
  readonly relativeSize: number;
}

/** Writes the map's figures, the chosen projects first, and returns the chart of them. */
export function addBubbleMap(
  sheet: SheetBuilder,
  model: Model,
  balance: Balance & { readonly map: BubbleMap },
): Omit<Chart, "cells"> {
  const { problem } = model;
  const { map } = balance;
  const largest = map.bubbles.reduce((most, { size }) => Math.max(most, size), 0);
  const all = map.bubbles.map((bubble, project): Plotted => {
    const relativeSize = largest > 0 ? Math.max(LEAST_BUBBLE, bubble.size / largest) : 1;
    return { ...bubble, project, name: problem.projects[project].name, relativeSize };
  });
  const [chosen, others] = [all.filter(({ selected }) => selected), all.filter(({ selected }) => !selected)];
  const [across, up] = [map.x, map.y].map(({ measure }) => mapMeasureName(problem, measure));
  const cost = costName(problem, balance);
  addSubheading(sheet, "Projects on the map");
  const table = addTable(sheet, {
    rows: [...chosen, ...others],
    name: { heading: "Project", of: ({ name }) => name, linkOf: ({ project }) => model.cells.projects[project].name },
    figures: [
      { heading: "Chosen", of: ({ selected }) => yesOrNo(selected) },
      { heading: across, of: ({ x }) => x },
      { heading: up, of: ({ y }) => y },
      { heading: "Bubble size", of: ({ relativeSize }) => relativeSize, format: FORMATS.percent },
      ...(cost === null ? [] : [{ heading: cost, of: ({ size }: Plotted) => size }]),
    ],
    text: {
      heading: "Zone",
      of: (bubble) => zoneName(problem, map, zoneOf(map, bubble)) + (bubble.nearBorder ? " (near a border)" : ""),
    },
    isMarked: ({ selected }) => selected,
  });
  const series: ChartSeries[] = [
    { name: "Not chosen", color: PALETTE.grey, ...pointsOf(table, others, chosen.length) },
    {
      name: "Chosen",
      color: PALETTE.accent,
      ...pointsOf(table, chosen, 0),
      ...(chosen.length <= MOST_LABELS && { labels: labelsFor(chosen, all) }),
    },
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
    series: series.filter(({ x }) => x.values.length > 0),
    xAxis: axisOf("x", across),
    yAxis: axisOf("y", up),
    legend: true,
  };
}

function pointsOf(
  table: WrittenTable,
  bubbles: readonly Plotted[],
  fromRow: number,
): Pick<ChartSeries, "x" | "y" | "sizes"> {
  return {
    x: table.column(
      COLUMNS.x,
      bubbles.map(({ x }) => x),
      fromRow,
    ),
    y: table.column(
      COLUMNS.y,
      bubbles.map(({ y }) => y),
      fromRow,
    ),
    sizes: table.column(
      COLUMNS.size,
      bubbles.map(({ relativeSize }) => relativeSize),
      fromRow,
    ),
  };
}

/** A label runs to the right of its bubble. Where two would run into each other, the larger bubble keeps its own. */
function labelsFor(chosen: readonly Plotted[], all: readonly Plotted[]): (string | null)[] {
  const [across, up] = (["x", "y"] as const).map((side) => scaleAround(all.map((bubble) => bubble[side])));
  const boxes = chosen.map(({ name, x, y, size }) => {
    const text = shorten(name, STYLES.note, LONGEST_LABEL);
    const left = (PLOT.width * (x - across.min)) / (across.max - across.min);
    return {
      text,
      size,
      left,
      right: left + textWidth(text, STYLES.text) + 2,
      line: (PLOT.lines * (y - up.min)) / (up.max - up.min),
    };
  });
  const placed: typeof boxes = [];
  for (const box of [...boxes].sort((first, second) => second.size - first.size)) {
    const collides = placed.some(
      ({ left, right, line }) => Math.abs(line - box.line) < 1 && left < box.right && box.left < right,
    );
    if (!collides) placed.push(box);
  }
  return boxes.map((box) => (placed.includes(box) ? box.text : null));
}
