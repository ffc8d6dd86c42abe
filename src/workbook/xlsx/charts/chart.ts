import { BUBBLE_SCALE, GAP_BETWEEN_BARS, LABEL_TEXT, TITLE_TEXT } from "../../common/look";
import type { Chart } from "../../sheet";
import type { Namespaces } from "../package/namespaces";
import { element, setting, type XmlElement } from "../xml/tree";
import { axesOf, AXIS_IDS } from "./axes";
import { fill, line, richText, shape, textProperties, title, WHITE } from "./look";
import { seriesOf } from "./series";

/** The content of a chart part. `sheet` holds its data. */
export function chartSpace(chart: Chart, sheet: string, namespaces: Namespaces): XmlElement {
  const plotArea = element("plotArea", {}, [
    element("layout"),
    plotOf(chart, sheet),
    ...axesOf(chart),
    shape(fill(null)),
  ]);
  return element("c:chartSpace", { "xmlns:c": namespaces.chart, "xmlns:a": namespaces.drawing }, [
    setting("roundedCorners", false),
    element("chart", {}, [
      chart.title !== "" && title(richText(chart.title, TITLE_TEXT)),
      setting("autoTitleDeleted", chart.title === ""),
      plotArea,
      chart.legend && element("legend", {}, [setting("legendPos", "b"), setting("overlay", false)]),
      // A chart's data may stand in hidden columns.
      setting("plotVisOnly", false),
      setting("dispBlanksAs", "gap"),
    ]),
    shape(fill(WHITE), line(null)),
    textProperties(LABEL_TEXT),
  ]);
}

function plotOf(chart: Chart, sheet: string): XmlElement {
  const series = [setting("varyColors", false), ...seriesOf(chart, sheet)];
  const axes = Object.values(AXIS_IDS).map((id) => setting("axId", id));
  switch (chart.kind) {
    case "scatter":
      return element("scatterChart", {}, [setting("scatterStyle", "lineMarker"), ...series, ...axes]);
    case "bubble":
      return element("bubbleChart", {}, [
        ...series,
        setting("bubbleScale", BUBBLE_SCALE),
        setting("showNegBubbles", false),
        ...axes,
      ]);
    default: {
      const direction = [setting("barDir", chart.kind === "bar" ? "bar" : "col"), setting("grouping", "clustered")];
      return element("barChart", {}, [...direction, ...series, setting("gapWidth", GAP_BETWEEN_BARS), ...axes]);
    }
  }
}
