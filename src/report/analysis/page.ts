// The Analysis sheet's grid, which all of its tables share: a name, five figures and a text.
import type { Problem } from "../../model/problem";
import { addressOf, type CellRef, type Rectangle } from "../../workbook/address";
import type { Cell, ChartData } from "../../workbook/sheet";
import { numberFormatFor } from "../number-formats";
import { cell, type SheetBuilder } from "../sheet-builder";
import { numberStyle, PALETTE, STYLES, vary } from "../styles";
import { widthFor } from "../text-fit";

const FIGURES = 5;
const TEXT_COLUMN = FIGURES + 1;
const WIDTHS = { name: { least: 32, most: 52 }, figure: 15, text: 56 };

const ROW_HEIGHT = 16;
const CHART_ROWS = 18;
const QUESTION = vary(STYLES.section, { size: 14, borderBottom: PALETTE.navy });
const NAME = STYLES.cellWrapped;
const TEXT = vary(STYLES.cellWrapped, { indent: 2 });
const WORD = vary(STYLES.cell, { align: "right" });

interface Figure<Row> {
  readonly heading: string;
  readonly of: (row: Row) => number | string | null;
  /** Chosen to suit the values if left out. */
  readonly format?: string;
  readonly signed?: boolean;
}

interface Words<Row> {
  readonly heading: string;
  readonly of: (row: Row) => string;
  readonly linkOf?: (row: Row) => CellRef | null;
}

export interface Table<Row> {
  readonly rows: readonly Row[];
  readonly name: Words<Row>;
  /** At most five. */
  readonly figures: readonly Figure<Row>[];
  readonly text?: Words<Row>;
  readonly isMarked?: (row: Row) => boolean;
}

/** Where a table's cells stand, for charts. Column 0 holds the names. */
export interface WrittenTable {
  readonly firstRow: number;
  column<Value>(column: number, values: readonly Value[], fromRow?: number): ChartData<Value>;
}

/** Writes what a section keeps below the printed pages. */
export type Appendix = () => void;

/** Long names widen the texts too, which list them. No total is likely to pass that of all projects together. */
export function columnWidthsFor({ projects, measures }: Problem): number[] {
  const names = projects.map(({ name }) => name);
  const name = widthFor(names, NAME, WIDTHS.name);
  const sums = measures.map(({ own }) => Math.round(own.reduce((sum, value) => sum + Math.abs(value), 0)));
  const figure = Math.max(WIDTHS.figure, numberFormatFor(sums).width);
  return [name, ...new Array<number>(FIGURES).fill(figure), WIDTHS.text + name - WIDTHS.name.least];
}

export function addQuestion(sheet: SheetBuilder, question: string): number {
  return sheet.addRow(
    sheet.columnWidths.map((_, column) => cell(column === 0 ? question : null, QUESTION)),
    { height: 36 },
  );
}

export function addAnswer(sheet: SheetBuilder, answer: string, caution: string | null = null): void {
  sheet.addRow([], { height: 5 });
  sheet.addParagraph(answer, vary(STYLES.strong, { size: 11 }));
  if (caution !== null) sheet.addParagraph(caution, STYLES.caution);
}

export function addSubheading(sheet: SheetBuilder, title: string, note?: string): void {
  sheet.addRow([cell(title, vary(STYLES.section, { size: 11 }))], { height: 28 });
  if (note) sheet.addParagraph(note, STYLES.note);
}

/** Leaves room for one chart across the page, or for two side by side. */
export function addChartRoom(sheet: SheetBuilder, rows = CHART_ROWS): Record<"whole" | "left" | "right", Rectangle> {
  sheet.addRow([], { height: 8 });
  const band = { row: sheet.nextRow, rows };
  for (let row = 0; row < rows; row++) sheet.addRow([], { height: ROW_HEIGHT });
  return {
    whole: { ...band, column: 0, columns: sheet.columnWidths.length },
    left: { ...band, column: 0, columns: TEXT_COLUMN },
    right: { ...band, column: TEXT_COLUMN, columns: 1 },
  };
}

export function addTable<Row>(sheet: SheetBuilder, { rows, name, figures, text, isMarked }: Table<Row>): WrittenTable {
  const gap = <Filler>(filler: Filler): Filler[] => new Array<Filler>(text ? FIGURES - figures.length : 0).fill(filler);
  const headings = [
    cell(name.heading, STYLES.heading),
    ...figures.map(({ heading }) => cell(heading, STYLES.headingRight)),
    ...gap(cell(null, STYLES.heading)),
    ...(text ? [cell(text.heading, vary(STYLES.heading, { indent: 2 }))] : []),
  ];
  const firstRow = sheet.addRow(headings, { height: ROW_HEIGHT + 2 }) + 1;
  const columns = figures.map((figure) => figureCells(rows, figure, sheet.columnWidths[1]));
  rows.forEach((row, index) => {
    const cells = [
      wordsCell(row, name, NAME),
      ...columns.map((column) => column[index]),
      ...gap(cell(null, STYLES.cell)),
      ...(text ? [wordsCell(row, text, TEXT)] : []),
    ];
    sheet.addRow(isMarked?.(row) ? cells.map(marked) : cells, { height: ROW_HEIGHT });
  });
  return {
    firstRow,
    column: (column, values, fromRow = 0) => ({
      cells: { row: firstRow + fromRow, column, rows: values.length, columns: 1 },
      values,
    }),
  };
}

function figureCells<Row>(rows: readonly Row[], { of, format, signed }: Figure<Row>, room: number): Cell[] {
  const values = rows.map(of);
  const numbers = values.filter((value) => typeof value === "number");
  const { code, width } = numberFormatFor(numbers, { signed });
  // "General" shows as many digits as fit, where a fixed format would show ####.
  const style = numberStyle(width > room + 2 ? "General" : (format ?? code));
  return values.map((value) => cell(value, typeof value === "number" ? style : WORD));
}

function wordsCell<Row>(row: Row, { of, linkOf }: Words<Row>, style: typeof NAME): Cell {
  const target = linkOf?.(row) ?? null;
  if (target === null) return cell(of(row), style);
  return { ...cell(of(row), vary(style, { color: PALETTE.accent, underline: true })), link: addressOf(target) };
}

function marked(content: Cell): Cell {
  return { ...content, style: vary(content.style ?? {}, { fill: PALETTE.accentPale }) };
}

export function yesOrNo(isSo: boolean): string {
  return isSo ? "Yes" : "No";
}
