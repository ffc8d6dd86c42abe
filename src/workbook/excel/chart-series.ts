import { BUBBLE_SCALE, DEFAULT_MARKER_SIZE, GAP_BETWEEN_BARS } from "../common/look";
import type { Chart, ChartSeries } from "../sheet";
import { asCaption } from "./chart-text";
import { step, type Step } from "./outbox";
import { rangeOf, sheetOf } from "./request";

export interface ChartPlace {
  readonly sheet: string;
  readonly name: string;
  readonly chart: Chart;
}

const SCATTER_TYPES = {
  markers: "XYScatter",
  line: "XYScatterLinesNoMarkers",
  dashedLine: "XYScatterLinesNoMarkers",
  lineAndMarkers: "XYScatterLines",
} as const;

const LABEL_POSITIONS = { column: "OutsideEnd", bar: "OutsideEnd", scatter: "Top", bubble: "Right" } as const;

export function seriesSteps(place: ChartPlace): Step[] {
  return place.chart.series.flatMap((series, index) => [
    step((workbook) => addSeries(workbook, place, series), 4_000),
    ...pointLabelSteps(place, index),
  ]);
}

function addSeries(workbook: Excel.Workbook, { sheet, name, chart }: ChartPlace, series: ChartSeries): void {
  const added = sheetOf(workbook, sheet).charts.getItem(name).series.add(asCaption(series.name));
  added.setXAxisValues(rangeOf(workbook, { sheet, ...series.x.cells }));
  added.setValues(rangeOf(workbook, { sheet, ...series.y.cells }));
  if (series.sizes) added.setBubbleSizes(rangeOf(workbook, { sheet, ...series.sizes.cells }));

  if (chart.kind === "scatter") drawScatter(added, series);
  else added.format.fill.setSolidColor(series.color);
  if (chart.kind === "bubble") added.bubbleScale = BUBBLE_SCALE;
  if (chart.kind === "column" || chart.kind === "bar") {
    added.gapWidth = GAP_BETWEEN_BARS;
    added.invertIfNegative = false;
  }
  if (series.labels === "values") {
    added.hasDataLabels = true;
    added.dataLabels.showValue = true;
    added.dataLabels.position = LABEL_POSITIONS[chart.kind];
    if (chart.yAxis.numberFormat) added.dataLabels.numberFormat = chart.yAxis.numberFormat;
  }
}

function drawScatter(added: Excel.ChartSeries, series: ChartSeries): void {
  const { look = "markers", color, markerSize = DEFAULT_MARKER_SIZE } = series;
  added.chartType = SCATTER_TYPES[look];
  if (look !== "markers") {
    added.format.line.color = color;
    added.format.line.lineStyle = look === "dashedLine" ? "Dash" : "Continuous";
    added.format.line.weight = look === "dashedLine" ? 1 : 2;
  }
  if (look === "markers" || look === "lineAndMarkers") {
    added.markerStyle = "Circle";
    added.markerSize = Math.round(markerSize);
    added.markerBackgroundColor = color;
    added.markerForegroundColor = color;
  }
}

function pointLabelSteps({ sheet, name, chart }: ChartPlace, seriesIndex: number): Step[] {
  const { labels, y } = chart.series[seriesIndex];
  if (labels === undefined || labels === "values") return [];
  return labels.flatMap((label, index) => {
    // A point with no value is not drawn, and Excel refuses to label it.
    if (!label || y.values[index] === null) return [];
    return step((workbook) => {
      const series = sheetOf(workbook, sheet).charts.getItem(name).series.getItemAt(seriesIndex);
      const point = series.points.getItemAt(index);
      point.hasDataLabel = true;
      point.dataLabel.text = asCaption(label);
      point.dataLabel.position = LABEL_POSITIONS[chart.kind];
    }, 1_000);
  });
}
