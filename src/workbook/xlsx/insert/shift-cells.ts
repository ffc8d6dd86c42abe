import { localAddress, SHEET_COLUMNS, SHEET_ROWS, type Position } from "../../address";
import type { Book } from "../book";
import { filledBy, type SheetCells } from "../cells/sheet-cells";
import { blankCell, type StoredCell } from "../cells/stored-cell";
import { readColumns, writeColumns } from "../sheet/columns";
import type { Worksheet } from "../sheet/worksheet";
import { setAttributes } from "../xml/tree";
import { isMoved, shiftRectangle, START, type Insertion } from "./insertion";

interface PlacedCell extends Position {
  readonly cell: StoredCell;
}

export function shiftCells(book: Book, sheet: Worksheet, insertion: Insertion): void {
  const { cells } = sheet;
  const { axis, before, count, band } = insertion;
  const along = (position: Position, distance: number): Position => ({
    ...position,
    [START[axis]]: position[START[axis]] + distance,
  });
  const moving = cellsWhere(cells, (position) => isMoved(position, insertion));
  const bordering = cellsWhere(
    cells,
    (position) => position[START[axis]] === before - 1 && isMoved(along(position, 1), insertion),
  );
  for (const position of moving) cells.set(position, undefined);
  if (!band && axis === "rows") shiftRows(cells, insertion);
  if (!band && axis === "columns") shiftColumns(sheet, insertion);
  for (const placed of moving) {
    const target = along(placed, count);
    if (target.row < SHEET_ROWS && target.column < SHEET_COLUMNS)
      cells.set(target, shiftedArray(placed.cell, insertion));
  }
  for (const placed of bordering.filter(({ cell }) => cell.style !== 0)) {
    const blank = blankCell(book.styles.withQuotePrefix(placed.cell.style, false));
    for (let distance = 1; distance <= count; distance++) cells.set(along(placed, distance), blank);
  }
}

function cellsWhere({ rows }: SheetCells, isWanted: (position: Position) => boolean): PlacedCell[] {
  const found: PlacedCell[] = [];
  rows.forEach((stored, row) =>
    stored?.cells.forEach((cell, column) => {
      if (cell && isWanted({ row, column })) found.push({ row, column, cell });
    }),
  );
  return found;
}

function shiftedArray(cell: StoredCell, insertion: Insertion): StoredCell {
  const filled = filledBy(cell);
  const shifted = filled && shiftRectangle(filled, insertion);
  if (!shifted || !cell.formula) return cell;
  return {
    ...cell,
    formula: { ...cell.formula, attributes: { ...cell.formula.attributes, ref: localAddress(shifted) } },
  };
}

/** Heights, hidden rows and outline levels. */
function shiftRows(cells: SheetCells, { before, count }: Insertion): void {
  cells.insertRows(before, count);
  const above = cells.rows[before - 1]?.attributes;
  for (let row = before; above && row < before + count; row++) {
    setAttributes(cells.editRow(row), { ...above, spans: undefined, hidden: undefined, collapsed: undefined });
  }
}

function shiftColumns(sheet: Worksheet, { before, count }: Insertion): void {
  const columns = readColumns(sheet);
  if (columns.length < before || columns.length === 0) return;
  const left = columns[before - 1];
  const inserted = new Array(count).fill(left?.hidden ? undefined : left);
  writeColumns(sheet, [...columns.slice(0, before), ...inserted, ...columns.slice(before)]);
}
