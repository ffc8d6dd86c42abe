import { AXIS_COLOR, DIVIDER_COLOR, GRIDLINE_COLOR, LABEL_TEXT } from "../../common/look";
import type { Chart, ChartAxis } from "../../sheet";
import { toOfficeText } from "../xml/escapes";
import { element, setting, type Content, type XmlElement } from "../xml/tree";
import { line, richText, shape, title } from "./look";

export const AXIS_IDS = { x: 1001, y: 1002 } as const;

type Direction = keyof typeof AXIS_IDS;

export function axesOf(chart: Chart): XmlElement[] {
  const hasCategories = chart.kind === "column" || chart.kind === "bar";
  const valueAxis = (direction: Direction, { step }: ChartAxis): XmlElement =>
    element("valAx", {}, [
      ...axisContent(chart, direction),
      setting("crossBetween", hasCategories ? "between" : "midCat"),
      step !== undefined && step > 0 && setting("majorUnit", step),
    ]);
  return [hasCategories ? categoryAxis(chart) : valueAxis("x", chart.xAxis), valueAxis("y", chart.yAxis)];
}

function categoryAxis(chart: Chart): XmlElement {
  const settings = [setting("auto", false), setting("lblAlgn", "ctr"), setting("noMultiLvlLbl", true)];
  return element("catAx", {}, [...axisContent(chart, "x"), ...settings]);
}

export function numberFormat({ numberFormat: code }: ChartAxis): XmlElement {
  return element("numFmt", { formatCode: toOfficeText(code ?? "General"), sourceLinked: false });
}

function axisContent(chart: Chart, direction: Direction): Content {
  const [axis, other] = direction === "x" ? [chart.xAxis, chart.yAxis] : [chart.yAxis, chart.xAxis];
  const isBar = chart.kind === "bar";
  const isUpright = (direction === "y") !== isBar;
  const gridlines = element("majorGridlines", {}, [shape(line(GRIDLINE_COLOR))]);
  const lineColor = other.crossedAt !== undefined ? DIVIDER_COLOR : direction === "x" ? AXIS_COLOR : null;
  return [
    setting("axId", AXIS_IDS[direction]),
    scaling(axis, isBar && direction === "x"),
    setting("delete", false),
    setting("axPos", isUpright ? "l" : "b"),
    (axis.gridlines ?? direction === "y") && gridlines,
    axis.title && title(richText(axis.title, LABEL_TEXT, isUpright ? "upwards" : "across")),
    numberFormat(axis),
    setting("majorTickMark", "none"),
    setting("minorTickMark", "none"),
    setting("tickLblPos", isBar && direction === "y" ? "nextTo" : "low"),
    shape(line(lineColor)),
    setting("crossAx", AXIS_IDS[direction === "x" ? "y" : "x"]),
    crossing(other, isBar && direction === "y"),
  ];
}

/** The file states, on each axis, where on the other one it lies. Under bars that run downwards, that is the end. */
function crossing({ crossedAt }: ChartAxis, isAtEnd: boolean): XmlElement {
  return crossedAt === undefined ? setting("crosses", isAtEnd ? "max" : "autoZero") : setting("crossesAt", crossedAt);
}

function scaling({ min, max }: ChartAxis, isReversed: boolean): XmlElement {
  return element("scaling", {}, [
    setting("orientation", isReversed ? "maxMin" : "minMax"),
    max !== undefined && setting("max", max),
    min !== undefined && setting("min", min),
  ]);
}
