// A sheet as plain data. It is described once, and each host renders the description.
import type { Position, Rectangle } from "./address";

/** `#RRGGBB` */
export type Color = string;

/** Share one object among the cells that look alike: hosts group cells by it. */
export interface CellStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  /** In points. */
  readonly size?: number;
  readonly color?: Color;
  readonly fill?: Color;
  /** An Excel format code, in US English. */
  readonly numberFormat?: string;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "top" | "center" | "bottom";
  readonly wrap?: boolean;
  readonly indent?: number;
  /** Degrees anticlockwise, 0 to 90. */
  readonly rotation?: number;
  readonly borderTop?: Color;
  readonly borderBottom?: Color;
}

export interface Cell {
  /** A string always stays text. With a formula, this is the value that a file stores for it. Null blanks the cell. */
  readonly value: string | number | boolean | null;
  /** In US English, without its `=`. Unless `array` is set, it must mean the same with and without dynamic arrays. */
  readonly formula?: string;
  /** A one-cell array formula. Excel with dynamic arrays treats every formula so; a file has to say it. */
  readonly array?: boolean;
  /** Left out, the cell keeps the look that it has. */
  readonly style?: CellStyle;
  /** A place in this workbook that a click goes to, such as `Limits!D8`. */
  readonly link?: string;
}

/** Rows may differ in length. A null or missing cell is left as it is. */
export type CellRows = readonly (readonly (Cell | null)[])[];

/** The rows with one of their cells replaced. */
export function withCell(rows: CellRows, { row, column }: Position, cell: Cell | null): CellRows {
  return rows.map((cells, index) => (index === row ? cells.map((old, at) => (at === column ? cell : old)) : cells));
}

export interface PrintSetup {
  readonly orientation: "portrait" | "landscape";
  /** Null: as many pages as it takes. */
  readonly pagesWide: number | null;
  readonly pagesTall: number | null;
  readonly area?: Rectangle;
  readonly repeatRows?: { readonly first: number; readonly last: number };
  readonly repeatColumns?: { readonly first: number; readonly last: number };
  /** Rows that start a new page. */
  readonly breaksBefore?: readonly number[];
}

/** What is left out stays as it is. A sheet with a print set-up gets narrow margins and a footer: name and page. */
export interface SheetLayout {
  /** From column A on, in characters of the default font. 0 hides a column; null leaves it. */
  readonly columnWidths?: readonly (number | null)[];
  /** In points, by row. If given, every other row goes back to its natural height. */
  readonly rowHeights?: Readonly<Record<number, number>>;
  readonly freeze?: { readonly rows: number; readonly columns: number };
  readonly showGridlines?: boolean;
  readonly tabColor?: Color;
  readonly print?: PrintSetup;
}

/** A drop-down list: fixed choices, or a reference such as `Projects!$B$4:$B$13`. */
export interface DropDown {
  readonly cells: Rectangle;
  readonly choices: readonly string[] | { readonly reference: string };
  /** False lets the user type something else. */
  readonly strict: boolean;
}

export type Highlight =
  /** `formula` is written for the top left cell, and refers to this sheet only. */
  | {
      readonly kind: "formula";
      readonly cells: Rectangle;
      readonly formula: string;
      readonly style: Pick<CellStyle, "bold" | "color" | "fill">;
    }
  /** A solid bar in each cell: empty at 0, full at 1. */
  | { readonly kind: "bar"; readonly cells: Rectangle; readonly color: Color };

/** One row or column of the chart's own sheet, with the values that a file stores for previews. */
export interface ChartData<Value> {
  readonly cells: Rectangle;
  readonly values: readonly Value[];
}

export interface ChartSeries {
  readonly name: string;
  readonly color: Color;
  /** The categories of a bar or column chart; the horizontal values of a scatter or bubble chart. */
  readonly x: ChartData<string | number>;
  readonly y: ChartData<number | null>;
  /** Bubble charts only. */
  readonly sizes?: ChartData<number>;
  /** Scatter charts only; "markers" if left out. */
  readonly look?: "markers" | "line" | "dashedLine" | "lineAndMarkers";
  readonly markerSize?: number;
  /** Each point's value in the y axis's format, or a text for each point that has one. */
  readonly labels?: "values" | readonly (string | null)[];
}

export interface ChartAxis {
  readonly title?: string;
  readonly numberFormat?: string;
  readonly min?: number;
  readonly max?: number;
  /** Between the labels of an axis of numbers. */
  readonly step?: number;
  /** Where the other axis crosses this one, which splits a bubble map into zones. Labels stay at the edge. */
  readonly crossedAt?: number;
  readonly gridlines?: boolean;
}

export interface Chart {
  /** "bar" is horizontal, with its first category on top. */
  readonly kind: "column" | "bar" | "scatter" | "bubble";
  readonly title: string;
  /** For screen readers, where the host can set it. */
  readonly description: string;
  /** The cells that it covers. */
  readonly cells: Rectangle;
  readonly series: readonly ChartSeries[];
  readonly xAxis: ChartAxis;
  readonly yAxis: ChartAxis;
  /** Below the plot. */
  readonly legend: boolean;
}

/** Starts the name of every chart that we draw, which tells ours from the user's. */
export const CHART_NAME_PREFIX = "Portfolio Builder chart";

export interface SheetContent {
  /** From A1 on. */
  readonly rows: CellRows;
  readonly layout: SheetLayout;
  readonly charts?: readonly Chart[];
  readonly dropDowns?: readonly DropDown[];
  readonly highlights?: readonly Highlight[];
  /** Workbook-wide names for cells of this sheet. */
  readonly names?: Readonly<Record<string, Position | Rectangle>>;
}
