import { sameName, type Book } from "../book";
import { invalidArgument, notFound } from "../errors";
import type { Settings, Sheet } from "../sheet";
import {
  between,
  checked,
  extend,
  isBoolean,
  isCaption,
  isColor,
  isNumber,
  oneOf,
  recorder,
  type HostObject,
} from "./host-object";
import type { RangeObject } from "./range";

const FONT = { Format: { Font: { Size: isNumber, Bold: isBoolean, Color: isColor } } };
const LINE = { Color: isColor, Weight: Number.isInteger, LineStyle: oneOf("Continuous", "Dash", "None") };
const LABEL_POSITION = oneOf("OutsideEnd", "Top", "Right", "Center");

const AXIS = {
  Format: { Line: LINE },
  Title: { Text: isCaption, ...FONT },
  MajorUnit: isNumber,
  NumberFormat: isCaption,
  Minimum: isNumber,
  Maximum: isNumber,
  SetPositionAt: isNumber,
  Position: oneOf("Maximum", "Minimum"),
  ReversePlotOrder: isBoolean,
  TickLabelPosition: oneOf("Low"),
  MajorGridlines: { Visible: isBoolean, Format: { Line: LINE } },
};

const CHART = {
  Name: isCaption,
  PlotVisibleOnly: isBoolean,
  Format: { Border: LINE, ...FONT.Format },
  Title: { Visible: isBoolean, Text: isCaption, ...FONT },
  Legend: { Visible: isBoolean, Position: oneOf("Bottom"), ...FONT },
  Axes: { CategoryAxis: AXIS, ValueAxis: AXIS },
};

const ANY_SERIES = {
  HasDataLabels: isBoolean,
  DataLabels: { ShowValue: isBoolean, Position: LABEL_POSITION, NumberFormat: isCaption, ...FONT },
  Format: { Fill: { SetSolidColor: isColor }, Line: LINE },
};
const BARS = { ...ANY_SERIES, GapWidth: between(0, 500), Overlap: between(-100, 100), InvertIfNegative: isBoolean };

/** Excel refuses a setting that the kind of chart does not have. */
const SERIES = {
  ColumnClustered: BARS,
  BarClustered: BARS,
  Bubble: { ...ANY_SERIES, BubbleScale: between(0, 300) },
  XYScatter: {
    ...ANY_SERIES,
    ChartType: oneOf("XYScatter", "XYScatterLines", "XYScatterLinesNoMarkers"),
    MarkerStyle: oneOf("Circle", "None"),
    MarkerSize: between(2, 72),
    MarkerBackgroundColor: isColor,
    MarkerForegroundColor: isColor,
  },
};

const POINT = { HasDataLabel: isBoolean, DataLabel: { Text: isCaption, Position: LABEL_POSITION, ...FONT } };

export function chartsObject(book: Book, sheet: Sheet): HostObject {
  const mayChange = () => book.mayChange(sheet);
  const objectFor = (chart: Settings) =>
    extend(recorder("Chart", chart, CHART, mayChange), {
      id: chart.Id,
      get: { Name: () => chart.Name, Series: () => seriesCollectionObject(chart, mayChange) },
      call: {
        SetPosition: (first: RangeObject, last: RangeObject) => void (chart.Corners = [first.cells, last.cells]),
        Delete: () => {
          mayChange();
          sheet.charts = sheet.charts.filter((other) => other !== chart);
        },
      },
    });
  const add = (type: string, source: RangeObject, seriesBy: string) => {
    mayChange();
    // Excel guesses series from the source, and none from cells that are all blank.
    const count = [...sheet.stored(source.cells)].some(({ cell }) => cell.value !== null)
      ? source.cells[checked(seriesBy, oneOf("Rows", "Columns")) === "Rows" ? "rows" : "columns"]
      : 0;
    const Series = Array.from({ length: count }, (_, index) => ({ Name: `Series${index + 1}`, Values: source.cells }));
    const Type = checked(type, oneOf(...Object.keys(SERIES)));
    sheet.charts.push({ Id: book.newId(), Name: `Chart ${sheet.charts.length + 1}`, Type, Series });
    return objectFor(sheet.charts.at(-1)!);
  };
  return {
    type: "ChartCollection",
    items: () => sheet.charts.map(objectFor),
    call: {
      Add: add,
      GetItem: (name) => objectFor(sheet.charts.find(({ Name }) => sameName(Name, name)) ?? notFound()),
    },
  };
}

function seriesCollectionObject(chart: Settings, mayChange: () => void): HostObject {
  const pointAt = (series: Settings, index: number) => {
    checked(index, between(0, series.Values.rows * series.Values.columns - 1));
    return recorder("ChartPoint", ((series.Points ??= {})[index] ??= {}), POINT, mayChange);
  };
  const objectFor = (series: Settings) => {
    const source = (member: string) => (range: RangeObject) => void (series[member] = range.cells);
    return extend(recorder("ChartSeries", series, SERIES[chart.Type as keyof typeof SERIES], mayChange), {
      get: {
        Points: () => ({ type: "ChartPointsCollection", call: { GetItemAt: (at: number) => pointAt(series, at) } }),
      },
      call: {
        SetValues: source("Values"),
        SetXAxisValues: source("XValues"),
        SetBubbleSizes: chart.Type === "Bubble" ? source("Sizes") : () => invalidArgument("sizes with no bubbles"),
        Delete: () => void chart.Series.splice(chart.Series.indexOf(series), 1),
      },
    });
  };
  return {
    type: "ChartSeriesCollection",
    get: { Count: () => chart.Series.length },
    call: {
      GetItemAt: (index) => objectFor(chart.Series[index] ?? invalidArgument(index)),
      Add: (name) => {
        chart.Series.push({ Name: checked(name, isCaption) });
        return objectFor(chart.Series.at(-1));
      },
    },
  };
}
