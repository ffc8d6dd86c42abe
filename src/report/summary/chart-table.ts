import type { ChartData } from "../../workbook/sheet";
import { numberFormatFor } from "../number-formats";
import { cell, type SheetBuilder } from "../sheet-builder";
import { numberStyle, STYLES } from "../styles";
import { addSection, columnLabel, COLUMNS, ROW_HEIGHT } from "./page";

export interface ChartTable<Value> {
  readonly title: string;
  readonly labels: readonly string[];
  /** By heading. */
  readonly columns: Readonly<Record<string, readonly Value[]>>;
  /** Keeps what follows in its place when there are few rows. */
  readonly leastRows?: number;
}

/** Writes the figures that a chart draws, and says where they stand. */
export function addChartTable<Value extends number | null>(
  sheet: SheetBuilder,
  { title, labels, columns, leastRows = 0 }: ChartTable<Value>,
): { labels: ChartData<string>; columns: ChartData<Value>[] } {
  addSection(
    sheet,
    title,
    Object.keys(columns).map((heading) => columnLabel(heading)),
  );
  const row = sheet.nextRow;
  const numbers = Object.values(columns);
  const firstColumn = COLUMNS - numbers.length;
  const styles = numbers.map((values) => numberStyle(numberFormatFor(values).code));
  const blanks = Array.from({ length: firstColumn - 1 }, () => cell(null, STYLES.cell));
  labels.forEach((label, place) => {
    const figures = numbers.map((values, index) => cell(values[place], styles[index]));
    sheet.addRow([cell(label, STYLES.cell), ...blanks, ...figures], { height: ROW_HEIGHT });
  });
  sheet.nextRow = Math.max(sheet.nextRow, row + leastRows);
  const cells = { row, rows: labels.length, columns: 1 };
  return {
    labels: { cells: { ...cells, column: 0 }, values: labels },
    columns: numbers.map((values, index) => ({ cells: { ...cells, column: firstColumn + index }, values })),
  };
}
