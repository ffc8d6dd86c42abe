import { dressSheet, nameCells, type Change } from "../../../src/workbook/changes";
import type { Cell, Chart, ChartSeries, SheetContent } from "../../../src/workbook/sheet";

const NAMES = ["Warehouse robots", "=1+1", "007", "<b>R&D</b>"];
const COSTS = [40, 25, 70, 55];
const VALUES = [120, -30, 260, 180];
const HEADING = { bold: true, color: "#FFFFFF", fill: "#1F3864", wrap: true, borderBottom: "#000000" };
const MONEY = { numberFormat: '#,##0.0 "k"', align: "right" } as const;

const column = <Value>(index: number, values: Value[]) => ({
  cells: { row: 1, column: index, rows: values.length, columns: 1 },
  values,
});

function chart(kind: Chart["kind"], place: number, series: Partial<ChartSeries>[]): Chart {
  const hasCategories = kind === "column" || kind === "bar";
  const x = hasCategories ? column(0, NAMES) : column(1, COSTS);
  return {
    kind,
    title: `A ${kind} chart`,
    description: "Value by project",
    cells: { row: 7 + 16 * Math.floor(place / 2), column: 5 * (place % 2), rows: 15, columns: 5 },
    series: series.map((own) => ({ name: "Value", color: "#2F6DB5", x, y: column(2, VALUES), ...own })),
    xAxis: kind === "bubble" ? { title: "Cost", min: 0, max: 100, step: 25, crossedAt: 50 } : { title: "Across" },
    yAxis: { title: "Value", numberFormat: "#,##0", ...(kind === "bubble" && { crossedAt: 150, gridlines: false }) },
    legend: series.length > 1,
  };
}

/** A sheet that uses everything that a sheet can have. */
export const SHOWCASE: SheetContent = {
  rows: [
    ["Project", "Cost", "Value", "Share"].map((value): Cell => ({ value, style: HEADING })),
    ...NAMES.map((name, index): Cell[] => [
      { value: name, link: "A1" },
      { value: COSTS[index], style: MONEY },
      { value: VALUES[index], style: MONEY },
      { value: COSTS[index] / 100, formula: `B${index + 2}/100`, style: { numberFormat: "0%" } },
    ]),
    [{ value: true }, { value: 190, formula: "SUM(B2:B5)" }, { value: "ab", formula: 'CONCAT("a","b")' }],
  ],
  layout: {
    columnWidths: [20, 10, 10, 14, null, 12, 12, 12, 12, 12, 0],
    rowHeights: { 0: 30 },
    freeze: { rows: 1, columns: 1 },
    showGridlines: false,
    tabColor: "#1F3864",
    print: {
      orientation: "landscape",
      pagesWide: 1,
      pagesTall: 1,
      area: { row: 0, column: 0, rows: 40, columns: 10 },
      repeatRows: { first: 0, last: 0 },
      repeatColumns: { first: 0, last: 0 },
      breaksBefore: [40],
    },
  },
  charts: [
    chart("column", 0, [{ labels: "values" }, { name: "Cost", color: "#A6A6A6", y: column(1, COSTS) }]),
    chart("bar", 1, [{ labels: "values" }]),
    chart("scatter", 2, [
      { labels: [null, null, "Best", null], markerSize: 9 },
      { name: "Cost", color: "#C55A11", y: column(1, COSTS), look: "dashedLine" },
    ]),
    chart("bubble", 3, [{ sizes: column(1, COSTS), labels: NAMES }]),
  ],
  dropDowns: [
    { cells: { row: 1, column: 4, rows: 4, columns: 1 }, choices: ["In", "Out"], strict: true },
    { cells: { row: 1, column: 5, rows: 4, columns: 1 }, choices: { reference: "$A$2:$A$5" }, strict: false },
  ],
  highlights: [
    { kind: "bar", cells: column(3, COSTS).cells, color: "#9DC3E6" },
    {
      kind: "formula",
      cells: column(2, VALUES).cells,
      formula: "C2<0",
      style: { bold: true, color: "#C00000", fill: "#FDE7E9" },
    },
  ],
  names: { Showcase_Total: { row: 5, column: 1 } },
};

export function writeShowcase(sheet: string): Change[] {
  return [
    { kind: "clear", area: { sheet, row: 0, column: 0, rows: 40, columns: 10 } },
    { kind: "write", at: { sheet, row: 0, column: 0 }, rows: SHOWCASE.rows },
    ...dressSheet(sheet, SHOWCASE),
    ...nameCells(sheet, SHOWCASE),
    { kind: "activateSheet", sheet },
  ];
}
