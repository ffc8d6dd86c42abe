import { referenceTo } from "../../address";
import { DEFAULT_MARKER_SIZE, LABEL_TEXT } from "../../common/look";
import type { Chart, ChartData, ChartSeries } from "../../sheet";
import { toOfficeText } from "../xml/escapes";
import { element, setting, type Content, type XmlElement } from "../xml/tree";
import { numberFormat } from "./axes";
import { fill, line, richText, shape, textProperties, WHITE } from "./look";

const BUBBLE_OPACITY = 0.75;
const LABEL_POSITIONS = { column: "outEnd", bar: "outEnd", scatter: "t", bubble: "r" } as const;

export function seriesOf(chart: Chart, sheet: string): XmlElement[] {
  return chart.series.map((series, index) =>
    element("ser", {}, [
      setting("idx", index),
      setting("order", index),
      element("tx", {}, [element("v", {}, [toOfficeText(series.name)])]),
      ...lookOf(chart, series),
      labelsOf(chart, series),
      ...dataOf(chart, series, sheet),
    ]),
  );
}

function lookOf({ kind }: Chart, { color, look = "markers", markerSize = DEFAULT_MARKER_SIZE }: ChartSeries): Content {
  if (kind === "bubble") return [shape(fill(color, BUBBLE_OPACITY), line(WHITE)), setting("invertIfNegative", false)];
  if (kind !== "scatter") return [shape(fill(color), line(null)), setting("invertIfNegative", false)];
  const isDashed = look === "dashedLine";
  const marker =
    look === "markers" || look === "lineAndMarkers"
      ? [setting("symbol", "circle"), setting("size", Math.round(markerSize)), shape(fill(color), line(null))]
      : [setting("symbol", "none")];
  const stroke = line(look === "markers" ? null : color, { points: isDashed ? 1.25 : 2, isDashed });
  return [shape(stroke), element("marker", {}, marker)];
}

function dataOf({ kind }: Chart, { x, y, sizes }: ChartSeries, sheet: string): Content {
  const data = (name: string, source: ChartData<string | number | null>): XmlElement =>
    element(name, {}, [cachedReference(source, sheet)]);
  if (kind === "scatter") return [data("xVal", x), data("yVal", y), setting("smooth", false)];
  if (kind === "bubble")
    return [data("xVal", x), data("yVal", y), sizes && data("bubbleSize", sizes), setting("bubble3D", false)];
  return [data("cat", x), data("val", y)];
}

function cachedReference({ cells, values }: ChartData<string | number | null>, sheet: string): XmlElement {
  const kind = values.some((value) => typeof value === "string") ? "str" : "num";
  const points = values.map((value, index) => {
    const isPlotted = typeof value === "string" || Number.isFinite(value);
    return isPlotted && element("pt", { idx: index }, [element("v", {}, [toOfficeText(String(value))])]);
  });
  const format = kind === "num" && element("formatCode", {}, ["General"]);
  return element(`${kind}Ref`, {}, [
    element("f", {}, [referenceTo({ ...cells, sheet })]),
    element(`${kind}Cache`, {}, [format, setting("ptCount", values.length), ...points]),
  ]);
}

function labelsOf(chart: Chart, { labels }: ChartSeries): XmlElement | undefined {
  if (labels === undefined) return undefined;
  const position = (): XmlElement => setting("dLblPos", LABEL_POSITIONS[chart.kind]);
  if (labels === "values") {
    const look = [numberFormat(chart.yAxis), shape(fill(null), line(null)), textProperties(LABEL_TEXT)];
    return element("dLbls", {}, [...look, position(), ...shown(true)]);
  }
  const points = labels.map(
    (text, index) =>
      text &&
      element("dLbl", {}, [setting("idx", index), richText(text, LABEL_TEXT, "oneLine"), position(), ...shown(true)]),
  );
  return element("dLbls", {}, [...points, ...shown(false)]);
}

/** Excel shows whatever is not turned off. */
function shown(showValue: boolean): XmlElement[] {
  const parts = ["showLegendKey", "showVal", "showCatName", "showSerName", "showPercent", "showBubbleSize"];
  return parts.map((part) => setting(part, part === "showVal" && showValue));
}
