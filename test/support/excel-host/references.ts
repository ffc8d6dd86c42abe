// What happens to references when cells are inserted or copied, and when a sheet is renamed or deleted.
import {
  clip,
  columnIndex,
  columnLetters,
  quoteSheet,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Position,
  type Rectangle,
} from "../../../src/workbook/address";
import { sameName, type Book } from "./book";
import type { Sheet } from "./sheet";

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const REFERENCE = new RegExp(
  String.raw`"(?:[^"]|"")*"|(?<![\p{L}\d_.])(?:('(?:[^']|'')+'|[\p{L}\d_.]+)!)?` +
    String.raw`(${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\d_(!])`,
  "gu",
);

interface Reference {
  /** With its `!`; empty if there is none. */
  readonly prefix: string;
  readonly sheet: string | undefined;
  readonly cells: string;
}

function rewrite(formula: string, change: (reference: Reference) => string): string {
  return formula.replace(REFERENCE, (whole, quoted?: string, cells?: string) => {
    if (!cells) return whole;
    const sheet = quoted?.replace(/^'|'$/g, "").replaceAll("''", "'");
    return change({ prefix: quoted ? `${quoted}!` : "", sheet, cells });
  });
}

type Axis = keyof Position;

function moveIndexes(cells: string, axis: Axis, move: (index: number, isAbsolute: boolean) => number): string {
  return axis === "row"
    ? cells.replace(/(\$?)(\d+)/g, (_, mark, row) => mark + Math.min(SHEET_ROWS, move(row - 1, !!mark) + 1))
    : cells.replace(
        /(\$?)([A-Z]+)/g,
        (_, mark, letters) => mark + columnLetters(Math.min(SHEET_COLUMNS - 1, move(columnIndex(letters), !!mark))),
      );
}

export function copiedFormula(formula: string, by: Position): string {
  const along = (cells: string, axis: Axis) =>
    moveIndexes(cells, axis, (index, isAbsolute) => (isAbsolute ? index : Math.max(0, index + by[axis])));
  return rewrite(formula, ({ prefix, cells }) => prefix + along(along(cells, "row"), "column"));
}

function rewriteReferencesTo(book: Book, target: Sheet, change: (reference: Reference) => string): void {
  const update = (formula: string, home: Sheet | null) =>
    rewrite(formula, (reference) => {
      const isTarget = reference.sheet === undefined ? home === target : sameName(reference.sheet, target.name);
      return isTarget ? change(reference) : reference.prefix + reference.cells;
    });
  for (const name of book.names) name.formula = update(name.formula, null);
  for (const sheet of book.sheets) {
    for (const cell of sheet.cells.values()) cell.formula &&= update(cell.formula, sheet);
    for (const settings of new Set(sheet.validations.map((rule) => rule.settings))) {
      const { list } = settings.Rule;
      if (list.source.startsWith("=")) settings.Rule = { list: { ...list, source: update(list.source, sheet) } };
    }
  }
}

export function renameSheet(book: Book, sheet: Sheet, name: string): void {
  rewriteReferencesTo(book, sheet, ({ prefix, cells }) => (prefix && `${quoteSheet(name)}!`) + cells);
  sheet.name = name;
}

export function deleteSheet(book: Book, sheet: Sheet): void {
  rewriteReferencesTo(book, sheet, ({ cells }) => `#REF!${cells}`);
  book.sheets = book.sheets.filter((other) => other !== sheet);
  book.names = book.names.filter(({ scope }) => scope !== sheet);
  book.tables = book.tables.filter((table) => table.sheet !== sheet);
  if (book.selection.sheet === sheet) book.activate(book.sheets[0]);
  book.events.push({ type: "Deleted", worksheetId: sheet.id });
}

/** Pushes what is at `gap` and beyond it down or to the right. New cells take the look of those before them. */
export function insertCells(book: Book, sheet: Sheet, gap: Rectangle, axis: Axis): void {
  const count = gap[`${axis}s`];
  shiftCells(book, sheet, { gap, axis, by: count });
  for (const { cell, ...place } of [...sheet.stored({ ...gap, [axis]: gap[axis] - 1, [`${axis}s`]: 1 })]) {
    for (let step = 1; step <= count; step++) sheet.at({ ...place, [axis]: place[axis] + step }).style = cell.style;
  }
  book.noteChange(sheet, gap, axis === "row" ? "RowInserted" : "ColumnInserted");
}

export function deleteCells(book: Book, sheet: Sheet, gap: Rectangle, axis: Axis): void {
  for (const place of [...sheet.stored(gap)]) sheet.remove(place);
  shiftCells(book, sheet, { gap, axis, by: -gap[`${axis}s`] });
  book.noteChange(sheet, gap, "CellDeleted");
}

/** References follow only whole rows and columns. */
function shiftCells(book: Book, sheet: Sheet, { gap, axis, by }: { gap: Rectangle; axis: Axis; by: number }): void {
  const size = `${axis}s` as const;
  const shifted = { ...gap, [size]: (axis === "row" ? SHEET_ROWS : SHEET_COLUMNS) - gap[axis] };
  const move = (index: number) => (index >= gap[axis] ? index + by : index);

  const moved = [...sheet.stored(shifted)];
  for (const place of moved) sheet.remove(place);
  for (const place of moved) Object.assign(sheet.at({ ...place, [axis]: move(place[axis]) }), place.cell);

  const tables = book.tables.filter((table) => table.sheet === sheet);
  for (const owner of [...sheet.validations, ...sheet.conditionalFormats, ...tables]) {
    const { cells } = owner;
    const [first, last] = [move(cells[axis]), move(cells[axis] + cells[size] - 1)];
    if (clip(cells, shifted)) owner.cells = { ...cells, [axis]: first, [size]: last - first + 1 };
  }

  if (gap.rows < SHEET_ROWS && gap.columns < SHEET_COLUMNS) return;
  rewriteReferencesTo(book, sheet, ({ prefix, cells }) => prefix + moveIndexes(cells, axis, move));
  const sizes = axis === "row" ? sheet.rowHeights : sheet.columnWidths;
  const before = [...sizes];
  sizes.clear();
  for (const [index, value] of before) sizes.set(move(index), value);
}
