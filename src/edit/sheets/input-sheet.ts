// The look that all of our input sheets share: a title, help, a key, and named tables of marked input cells.
import { FORMATS } from "../../report/number-formats";
import { cell, SheetBuilder } from "../../report/sheet-builder";
import { numberStyle, PALETTE, STYLES, vary } from "../../report/styles";
import { widthFor } from "../../report/text-fit";
import { referenceTo, type CellRef, type Rectangle } from "../../workbook/address";
import { dressSheet, nameCells, type Change } from "../../workbook/changes";
import type { Cell, CellStyle, DropDown, SheetContent } from "../../workbook/sheet";
import type { Outline } from "../../workbook/workbook";
import { sheetNamer } from "./sheet-names";

/** A number that follows a cell of the user's. */
export interface LinkedNumber {
  readonly amount: number;
  readonly cell: CellRef;
}

type Value = string | number | null;
export type Entry = Value | LinkedNumber;

export interface InputColumn {
  readonly heading: string;
  /** A label or a note is ours; the others are for the user to type in. */
  readonly holds: "text" | "number" | "percentage" | "label" | "note";
  readonly list?: Omit<DropDown, "cells">;
  readonly leastWidth?: number;
}

export interface InputTable {
  /** The defined name that covers it, spare rows included. */
  readonly name: string;
  /** Stands above a table that shares its sheet with an earlier one. */
  readonly caption?: string;
  readonly columns: readonly InputColumn[];
  readonly records: readonly (readonly Entry[])[];
  readonly spareRows: number;
  /** A look of its own for one cell. */
  readonly styleAt?: (record: number, column: number) => CellStyle | undefined;
}

export interface InputSheet {
  readonly title: string;
  readonly help: readonly string[];
  readonly tables: readonly InputTable[];
}

const INDENTED = vary(STYLES.input, { indent: 1 });

export const INPUT_STYLES = {
  // The Text format keeps a typed 007 or 1-2 as it was typed.
  text: vary(INDENTED, { align: "left", numberFormat: "@" }),
  number: numberStyle("General", INDENTED),
  percentage: numberStyle(FORMATS.percent, INDENTED),
  label: vary(STYLES.cell, { indent: 1 }),
  note: vary(STYLES.note, { indent: 1 }),
} as const satisfies Record<InputColumn["holds"], CellStyle>;

const HELP_STYLE = vary(STYLES.text, { color: PALETTE.muted });
const TEXT_HEADING = vary(STYLES.heading, { indent: 1 });
const NUMBER_HEADING = vary(STYLES.headingRight, { indent: 1 });
const HELP_WIDTH = 110;
const ROW_HEIGHT = 18;

function holdsNumbers({ holds }: InputColumn): boolean {
  return holds === "number" || holds === "percentage";
}

function valueOf(entry: Entry): Value {
  return typeof entry === "object" ? (entry?.amount ?? null) : entry;
}

function cellOf(entry: Entry, style: CellStyle): Cell {
  const plain = cell(valueOf(entry), style);
  return typeof entry === "object" && entry !== null ? { ...plain, formula: referenceTo(entry.cell) } : plain;
}

function styleOf(column: InputColumn, entries: readonly Value[]): CellStyle {
  const numbers = entries.filter((entry) => typeof entry === "number");
  if (
    column.holds === "percentage" &&
    numbers.some((share) => Math.abs(share * 100 - Math.round(share * 100)) > 1e-9)
  ) {
    return numberStyle("0.0##%", INDENTED);
  }
  const isLargeAndWhole = numbers.every(Number.isInteger) && numbers.some((number) => Math.abs(number) >= 10_000);
  return holdsNumbers(column) && isLargeAndWhole ? numberStyle(FORMATS.whole, INDENTED) : INPUT_STYLES[column.holds];
}

function widthOf(column: InputColumn, entries: readonly Value[]): number {
  if (column.holds === "note") return 0;
  const least = column.leastWidth ?? (holdsNumbers(column) ? 10 : 14);
  const heading = widthFor([`${column.heading}  `], STYLES.heading, { least, most: Math.max(least, 18) });
  const texts = entries.map(
    (entry) => `${typeof entry === "number" ? entry.toLocaleString("en-US") : (entry ?? "")}  `,
  );
  return widthFor(texts, INPUT_STYLES[column.holds], { least: heading, most: 60 });
}

function entriesOf(table: InputTable, column: number): Value[] {
  return table.records.map((record) => valueOf(record[column] ?? null));
}

function columnWidths(tables: readonly InputTable[]): number[] {
  const widths: number[] = [];
  for (const table of tables) {
    table.columns.forEach((column, index) => {
      widths[index] = Math.max(widths[index] ?? 10, widthOf(column, entriesOf(table, index)));
    });
  }
  return widths;
}

function addIntroduction(builder: SheetBuilder, { title, help }: InputSheet): void {
  builder.addRow([cell(title, STYLES.title)], { height: 30 });
  for (const paragraph of help) builder.addParagraph(paragraph, HELP_STYLE, { width: HELP_WIDTH });
  const key = [cell("Input cell", INPUT_STYLES.text), cell("Blue on yellow: yours to change.", INPUT_STYLES.note)];
  builder.addRow(key, { height: ROW_HEIGHT });
}

/** Returns the cells that the table covers. */
function addTable(builder: SheetBuilder, table: InputTable): Rectangle {
  const { caption, columns, records, spareRows, styleAt } = table;
  builder.nextRow++;
  if (caption) builder.addRow([cell(caption, STYLES.section)], { height: 26 });
  const headings = columns.map((column) => {
    if (column.holds === "note") return null;
    return cell(column.heading, holdsNumbers(column) ? NUMBER_HEADING : TEXT_HEADING);
  });
  const row = builder.addRow(headings, { height: 22 });
  const styles = columns.map((column, index) => styleOf(column, entriesOf(table, index)));
  for (let record = 0; record < records.length + spareRows; record++) {
    const cells = styles.map((style, index) =>
      cellOf(records[record]?.[index] ?? null, styleAt?.(record, index) ?? style),
    );
    builder.addRow(cells, { height: ROW_HEIGHT });
  }
  return { row, column: 0, rows: builder.nextRow - row, columns: columns.length };
}

/** One column of a table, without its heading. */
export function columnBody<Place extends Rectangle>(table: Place, column: number): Place {
  return { ...table, row: table.row + 1, rows: table.rows - 1, column: table.column + column, columns: 1 };
}

export function layOut(sheet: InputSheet): SheetContent & { readonly names: Readonly<Record<string, Rectangle>> } {
  const builder = new SheetBuilder(columnWidths(sheet.tables));
  addIntroduction(builder, sheet);
  const places = sheet.tables.map((table) => addTable(builder, table));
  const dropDowns = sheet.tables.flatMap(({ columns }, table) =>
    columns.flatMap(({ list }, column) => (list ? [{ ...list, cells: columnBody(places[table], column) }] : [])),
  );
  // With a second table below, the first one's headings must not stay above it.
  const headingRow = places.length === 1 ? places[0].row : null;
  const isWide = builder.widthOf(0) > 160;
  const { rows, layout } = builder.build({
    tabColor: PALETTE.emphasis,
    freeze: { rows: headingRow === null ? 0 : headingRow + 1, columns: isWide ? 1 : 0 },
    print: {
      orientation: builder.widthOf(0) > HELP_WIDTH ? "landscape" : "portrait",
      pagesWide: isWide ? null : 1,
      pagesTall: null,
      ...(headingRow !== null && { repeatRows: { first: headingRow, last: headingRow } }),
      ...(isWide && { repeatColumns: { first: 0, last: 0 } }),
    },
  });
  const names = Object.fromEntries(sheet.tables.map(({ name }, table) => [name, places[table]]));
  return { rows, layout, dropDowns, names };
}

export function addSheetChanges(sheet: string, content: SheetContent): Change[] {
  return [
    { kind: "addSheet", sheet },
    { kind: "write", at: { sheet, row: 0, column: 0 }, rows: content.rows },
    ...dressSheet(sheet, content),
    ...nameCells(sheet, content),
  ];
}

/** Adds the sheet under its title, or the nearest name that is free. */
export function newSheetChanges(outline: Outline, sheet: InputSheet): Change[] {
  return addSheetChanges(sheetNamer(outline)(sheet.title), layOut(sheet));
}
