import { SHEET_COLUMNS, SHEET_ROWS, type Rectangle } from "../../../../src/workbook/address";
import type { Book } from "../book";
import { internalError, invalidArgument } from "../errors";
import { copiedFormula, deleteCells, insertCells } from "../references";
import { cutOutOf, positionsIn, type Sheet, type StoredCell, type Value } from "../sheet";
import { enter } from "../typing";
import { formatObject, restyled } from "./format";
import { checked, oneOf, type HostObject } from "./host-object";
import { conditionalFormatsObject, validationObject } from "./rules";
import { worksheetObject } from "./worksheet";

export interface RangeObject extends HostObject {
  readonly sheet: Sheet;
  readonly cells: Rectangle;
}

/** Past this, Excel answers null instead of failing. */
const MOST_CELLS_READ = 5_000_000;

const shown = (value: Value = null) => (typeof value === "object" ? (value?.error ?? "") : value);

function typeOf(value: Value = null): string {
  if (typeof value === "object") return value ? "Error" : "Empty";
  return typeof value === "string" ? "String" : typeof value === "number" ? "Double" : "Boolean";
}

export function rangeObject(book: Book, sheet: Sheet, cells: Rectangle): RangeObject {
  const { row, column, rows, columns } = cells;
  const other = (changes: Partial<Rectangle>) => rangeObject(book, sheet, { ...cells, ...changes });
  const matrix = (read: (cell: StoredCell | undefined) => unknown) => () =>
    rows * columns > MOST_CELLS_READ
      ? null
      : Array.from({ length: rows }, (_, down) =>
          Array.from({ length: columns }, (_, across) =>
            read(sheet.find({ row: row + down, column: column + across })),
          ),
        );
  const changing =
    <Args extends unknown[]>(change: (range: RangeObject, ...args: Args) => unknown) =>
    (...args: Args) => {
      book.mayChange(sheet);
      change(range, ...args);
    };
  const enterAll = changing((_, entries: unknown[][]) => {
    fill(range, entries, enter);
    book.noteChange(sheet, cells);
  });

  const range: RangeObject = {
    type: "Range",
    sheet,
    cells,
    get: {
      RowIndex: () => row,
      ColumnIndex: () => column,
      RowCount: () => rows,
      ColumnCount: () => columns,
      IsEntireRow: () => columns === SHEET_COLUMNS,
      IsEntireColumn: () => rows === SHEET_ROWS,
      Values: matrix((cell) => shown(cell?.value)),
      ValueTypes: matrix((cell) => typeOf(cell?.value)),
      Formulas: matrix((cell) => (cell?.formula === undefined ? shown(cell?.value) : `=${cell.formula}`)),
      NumberFormat: matrix((cell) => cell?.style?.numberFormat ?? "General"),
      Worksheet: () => worksheetObject(book, sheet),
      Format: () => formatObject(book, sheet, [cells]),
      DataValidation: () => validationObject(book, range),
      ConditionalFormats: () => conditionalFormatsObject(book, range),
    },
    set: {
      Values: enterAll,
      Formulas: enterAll,
      NumberFormat: changing((_, codes: unknown[][]) =>
        fill(range, codes, (cell, code: string) => (cell.style = restyled(cell.style, "numberFormat", code))),
      ),
      Hyperlink: changing(link),
    },
    call: {
      // office.js itself cuts a large array into slices with these three.
      _ValidateArraySize: (...size) => void checked(size.join(), oneOf(`${rows},${columns}`)),
      GetRow: (index) => other({ row: row + index, rows: 1 }),
      GetBoundingRect: (last: RangeObject) => other({ rows: last.cells.row + last.cells.rows - row }),
      GetUsedRangeOrNullObject: (valuesOnly) => {
        const used = sheet.usedRange(checked(valuesOnly, oneOf(true)), cells);
        return used && other(used);
      },
      Delete: changing((_, shift: string) => {
        deleteCells(book, sheet, cells, checked(shift, oneOf("Up", "Left")) === "Up" ? "row" : "column");
      }),
      GetEntireRow: () => other({ column: 0, columns: SHEET_COLUMNS }),
      Clear: changing((_, part: string) => clear(book, range, part)),
      CopyFrom: changing((_, source: RangeObject, part: string) => copy(book, { source, target: range }, part)),
      Insert: (shift) => {
        book.mayChange(sheet);
        insertCells(book, sheet, cells, checked(shift, oneOf("Down", "Right")) === "Down" ? "row" : "column");
        return range;
      },
      Select: () => {
        book.needFocus();
        if (sheet.settings.Visibility !== "Visible") internalError();
        book.selection = { sheet, areas: [cells] };
      },
    },
  };
  return range;
}

/** Null leaves a cell as it is; a single entry goes to every cell. */
function fill<Entry>(
  { sheet, cells }: RangeObject,
  entries: unknown[][],
  put: (cell: StoredCell, entry: Entry) => void,
) {
  const isSingle = entries.length === 1 && entries[0].length === 1;
  if (!isSingle && (entries.length !== cells.rows || entries.some(({ length }) => length !== cells.columns))) {
    invalidArgument("an array that does not match the size of the range");
  }
  for (const position of positionsIn(cells)) {
    const entry = isSingle ? entries[0][0] : entries[position.row - cells.row][position.column - cells.column];
    if (entry !== null) put(sheet.at(position), entry as Entry);
  }
}

/** Excel also overwrites the cell's text and gives it the look of a link. */
function link({ sheet, cells }: RangeObject, { documentReference, textToDisplay }: Excel.RangeHyperlink): void {
  const cell = sheet.at(cells);
  cell.link = documentReference ?? invalidArgument("a link to nowhere");
  enter(cell, textToDisplay ?? cell.link);
  cell.style = { ...cell.style, underline: true, color: "#0563C1" };
}

function clear(book: Book, { sheet, cells }: RangeObject, part: string): void {
  checked(part, oneOf("All", "Formats", "Contents", "Hyperlinks"));
  const takes = (wanted: string) => part === wanted || part === "All";
  for (const { cell } of sheet.stored(cells)) {
    if (takes("Contents")) enter(cell, "");
    if (takes("Formats")) cell.style = undefined;
    if (takes("Hyperlinks")) cell.link = undefined;
    if (takes("All")) cell.comment = undefined;
  }
  if (takes("Formats")) sheet.conditionalFormats = cutOutOf(sheet.conditionalFormats, cells);
  if (takes("Contents")) book.noteChange(sheet, cells);
}

function copy(book: Book, { source, target }: { source: RangeObject; target: RangeObject }, part: string): void {
  checked(part, oneOf("All", "Formats"));
  const by = { row: target.cells.row - source.cells.row, column: target.cells.column - source.cells.column };
  for (const position of positionsIn(source.cells)) {
    const { value = null, formula, style, link } = source.sheet.find(position) ?? {};
    const cell = target.sheet.at({ row: position.row + by.row, column: position.column + by.column });
    cell.style = style;
    if (part === "All") Object.assign(cell, { value, formula: formula && copiedFormula(formula, by), link });
  }
  if (part === "All") book.noteChange(target.sheet, target.cells);
}
