// The way back: from what was set through Excel's API to the project's own description of a sheet.
import { parseArea, SHEET_COLUMNS, SHEET_ROWS, type Rectangle } from "../../../src/workbook/address";
import { dressSheet, type Change } from "../../../src/workbook/changes";
import type {
  Cell,
  Chart,
  ChartAxis,
  ChartSeries,
  DropDown,
  Highlight,
  PrintSetup,
  SheetContent,
} from "../../../src/workbook/sheet";
import { newXlsx } from "../../../src/workbook/xlsx/open";
import type { Book } from "./book";
import { STANDARD_WIDTH } from "./objects/format";
import { positionsIn, type Rule, type Settings, type Sheet, type StoredCell } from "./sheet";

/** Tables are not saved. */
export async function saveBook(book: Book): Promise<Uint8Array> {
  const file = newXlsx();
  const names = book.names.filter(({ name }) => !name.startsWith("Print_"));
  await file.apply([
    ...book.sheets.map(({ name, settings }): Change => {
      return { kind: "addSheet", sheet: name, hidden: settings.Visibility !== "Visible" };
    }),
    ...book.sheets.flatMap((sheet): Change[] => {
      const content = describeSheet(book, sheet);
      const at = { sheet: sheet.name, row: 0, column: 0 };
      return [{ kind: "write", at, rows: content.rows }, ...dressSheet(sheet.name, content)];
    }),
    ...names.map(({ name, scope, formula, visible }): Change => {
      return { kind: "defineName", name, formula, scope: scope?.name, hidden: !visible };
    }),
    { kind: "activateSheet", sheet: book.selection.sheet.name },
  ]);
  return file.save();
}

export function describeSheet(book: Book, sheet: Sheet): SheetContent {
  const rows: Cell[][] = [];
  for (const { row, column, cell } of sheet.stored()) (rows[row] ??= [])[column] = describeCell(cell);
  const widths: number[] = [];
  for (const [column, points] of sheet.columnWidths) widths[column] = charactersIn(points);
  const dense = <Item>(items: Item[] = []) => Array.from(items, (item) => item ?? null);
  return {
    rows: Array.from(rows, (cells) => dense(cells)),
    layout: {
      columnWidths: dense(widths),
      rowHeights: Object.fromEntries(sheet.rowHeights),
      freeze: sheet.freeze,
      showGridlines: sheet.settings.Gridlines,
      tabColor: sheet.settings.TabColor,
      print: describePrint(book, sheet),
    },
    charts: sheet.charts.map((chart) => describeChart(sheet, chart)),
    dropDowns: sheet.validations.map(describeDropDown),
    highlights: sheet.conditionalFormats.map(describeHighlight),
  };
}

function describeCell({ value, formula, style, link }: StoredCell): Cell {
  if (typeof value !== "object" || value === null) return { value, formula, style, link };
  return { value: null, formula: formula ?? value.error, style, link };
}

function charactersIn(points: number): number {
  const padding = 5 / 7;
  const characters = (points / STANDARD_WIDTH.points) * (STANDARD_WIDTH.characters + padding) - padding;
  return points === 0 ? 0 : Number(characters.toFixed(6));
}

function describePrint(book: Book, sheet: Sheet): PrintSetup | undefined {
  const { Orientation, Zoom } = sheet.settings.PageLayout;
  if (!Orientation) return undefined;
  const areasOf = (name: string) => {
    const references = book.findName(name, sheet)?.formula.match(/(?:'(?:[^']|'')+'|[^,'])+/g) ?? [];
    return references.map((reference) => withoutSheet(parseArea(reference)!));
  };
  const rows = areasOf("Print_Titles").find(({ columns }) => columns === SHEET_COLUMNS);
  const columns = areasOf("Print_Titles").find(({ rows }) => rows === SHEET_ROWS);
  return {
    orientation: Orientation.toLowerCase(),
    pagesWide: Zoom.horizontalFitToPages || null,
    pagesTall: Zoom.verticalFitToPages || null,
    area: areasOf("Print_Area")[0],
    repeatRows: rows && { first: rows.row, last: rows.row + rows.rows - 1 },
    repeatColumns: columns && { first: columns.column, last: columns.column + columns.columns - 1 },
    breaksBefore: sheet.pageBreaks.length > 0 ? sheet.pageBreaks : undefined,
  };
}

function withoutSheet({ row, column, rows, columns }: Rectangle): Rectangle {
  return { row, column, rows, columns };
}

function describeDropDown({ cells, settings: { Rule, ErrorAlert } }: Rule): DropDown {
  const { source } = Rule.list;
  const choices = source.startsWith("=") ? { reference: source.slice(1) } : source.split(",");
  return { cells, choices, strict: ErrorAlert.showAlert };
}

function describeHighlight({ cells, settings: { Custom, DataBar } }: Rule): Highlight {
  if (DataBar) return { kind: "bar", cells, color: DataBar.PositiveFormat.FillColor };
  const { Font, Fill } = Custom.Format ?? {};
  const style = { bold: Font?.Bold, color: Font?.Color, fill: Fill?.Color };
  return { kind: "formula", cells, formula: Custom.Rule.Formula.slice(1), style };
}

const CHART_KINDS: Settings = {
  ColumnClustered: "column",
  BarClustered: "bar",
  XYScatter: "scatter",
  Bubble: "bubble",
};

function describeChart(sheet: Sheet, { Type, Title, Corners: [first, last], Series, Axes, Legend }: Settings): Chart {
  return {
    kind: CHART_KINDS[Type],
    title: Title?.Text ?? "",
    description: "",
    cells: { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 },
    series: Series.map((series: Settings) => describeSeries(sheet, series)),
    xAxis: describeAxis(Axes?.CategoryAxis),
    yAxis: describeAxis(Axes?.ValueAxis),
    legend: Legend?.Visible ?? true,
  };
}

function describeAxis(axis: Settings = {}): ChartAxis {
  const scale = { min: axis.Minimum, max: axis.Maximum, step: axis.MajorUnit, crossedAt: axis.SetPositionAt };
  return {
    title: axis.Title?.Text,
    numberFormat: axis.NumberFormat,
    ...scale,
    gridlines: axis.MajorGridlines?.Visible,
  };
}

function describeSeries(sheet: Sheet, series: Settings): ChartSeries {
  const { Name, Format, XValues, Values, Sizes, ChartType, Points } = series;
  const data = (cells: Rectangle) => {
    return {
      cells,
      values: [...positionsIn(cells)].map((position) => (sheet.find(position)?.value ?? null) as number),
    };
  };
  const line = Format?.Line?.LineStyle === "Dash" ? "dashedLine" : "line";
  const looks: Settings = { XYScatter: "markers", XYScatterLines: "lineAndMarkers", XYScatterLinesNoMarkers: line };
  const pointLabels = Points && data(Values).values.map((_, index) => Points[index]?.DataLabel.Text ?? null);
  return {
    name: Name,
    color: Format?.Fill?.SetSolidColor ?? Format?.Line?.Color ?? series.MarkerBackgroundColor ?? "#000000",
    x: data(XValues ?? Values),
    y: data(Values),
    sizes: Sizes && data(Sizes),
    look: looks[ChartType],
    markerSize: series.MarkerSize,
    labels: series.HasDataLabels ? "values" : pointLabels,
  };
}
