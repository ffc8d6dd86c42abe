import { AXIS_COLOR, DIVIDER_COLOR, GRIDLINE_COLOR, LABEL_TEXT, TITLE_TEXT } from "../common/look";
import { CHART_NAME_PREFIX, type Chart, type ChartAxis } from "../sheet";
import { seriesSteps, type ChartPlace } from "./chart-series";
import { asCaption, setFont } from "./chart-text";
import { step, type Outbox, type Step } from "./outbox";
import { forEachOf, rangeOf, sheetOf, type Query } from "./request";
import type { Survey } from "./survey";

const CHART_TYPES = { column: "ColumnClustered", bar: "BarClustered", scatter: "XYScatter", bubble: "Bubble" } as const;

/** Excel makes a chart only from data, and guesses series from it. So it is asked how many it made, and they go. */
export async function replaceCharts(
  { sheet, charts }: { sheet: string; charts: readonly Chart[] },
  chartsBySheet: Survey["charts"],
  outbox: Outbox,
): Promise<Step[]> {
  const placed = charts
    .filter(({ series }) => series.length > 0)
    .map((chart, index) => ({ sheet, name: `${CHART_NAME_PREFIX} ${index + 1}`, chart }));
  const old = chartsBySheet.get(sheet) ?? [];
  const names = placed.map(({ name }) => name);
  chartsBySheet.set(sheet, names);
  outbox.add(old.map((name) => step((workbook) => sheetOf(workbook, sheet).charts.getItem(name).delete())));
  if (placed.length === 0) return [];

  const guessed = await outbox.flushAndAsk(forEachOf(placed, addChart));
  return placed.flatMap((place, index) => [
    removeSeriesStep(place, guessed[index]),
    ...seriesSteps(place),
    step((workbook) => dressChart(sheetOf(workbook, sheet).charts.getItem(place.name), place.chart), 8_000),
  ]);
}

/** Answers with the number of series that Excel gave it. */
function addChart({ sheet, name, chart }: ChartPlace): Query<number> {
  return (workbook) => {
    const seed = chart.series[0].y.cells;
    const { row, column, rows, columns } = chart.cells;
    const source = rangeOf(workbook, { sheet, ...seed });
    const added = sheetOf(workbook, sheet).charts.add(
      CHART_TYPES[chart.kind],
      source,
      seed.rows > 1 ? "Columns" : "Rows",
    );
    const { series } = added;
    added.plotVisibleOnly = false;
    added.setPosition(
      rangeOf(workbook, { sheet, row, column }),
      rangeOf(workbook, { sheet, row: row + rows - 1, column: column + columns - 1 }),
    );
    series.load("count");
    added.name = name;
    return () => series.count;
  };
}

function removeSeriesStep({ sheet, name }: ChartPlace, count: number): Step {
  return step((workbook) => {
    const { series } = sheetOf(workbook, sheet).charts.getItem(name);
    for (let index = count - 1; index >= 0; index--) series.getItemAt(index).delete();
  });
}

function dressChart({ format, title, legend, axes }: Excel.Chart, chart: Chart): void {
  format.border.lineStyle = "None";
  setFont(format.font, LABEL_TEXT);
  title.visible = chart.title !== "";
  if (chart.title !== "") {
    title.text = asCaption(chart.title);
    setFont(title.format.font, TITLE_TEXT);
  }
  legend.visible = chart.legend;
  if (chart.legend) legend.position = "Bottom";
  dressAxes(axes, chart);
}

/** In a scatter or bubble chart, the "category" axis is the horizontal one. */
function dressAxes({ categoryAxis, valueAxis }: Excel.ChartAxes, { kind, xAxis, yAxis }: Chart): void {
  dressAxis(categoryAxis, xAxis);
  dressAxis(valueAxis, { ...yAxis, gridlines: yAxis.gridlines ?? true });
  categoryAxis.format.line.color = yAxis.crossedAt === undefined ? AXIS_COLOR : DIVIDER_COLOR;
  if (xAxis.crossedAt !== undefined) valueAxis.format.line.color = DIVIDER_COLOR;
  categoryAxis.tickLabelPosition = "Low";
  if (kind === "bar") {
    categoryAxis.reversePlotOrder = true;
    // Reversing would take the value axis to the top.
    categoryAxis.position = "Maximum";
  } else {
    valueAxis.tickLabelPosition = "Low";
  }
}

function dressAxis(axis: Excel.ChartAxis, wanted: ChartAxis): void {
  if (wanted.title) {
    axis.title.text = asCaption(wanted.title);
    setFont(axis.title.format.font, LABEL_TEXT);
  }
  if (wanted.numberFormat) axis.numberFormat = wanted.numberFormat;
  if (wanted.min !== undefined) axis.minimum = wanted.min;
  if (wanted.max !== undefined) axis.maximum = wanted.max;
  if (wanted.step !== undefined) axis.majorUnit = wanted.step;
  if (wanted.crossedAt !== undefined) axis.setPositionAt(wanted.crossedAt);
  axis.majorGridlines.visible = wanted.gridlines ?? false;
  if (wanted.gridlines) axis.majorGridlines.format.line.color = GRIDLINE_COLOR;
}
