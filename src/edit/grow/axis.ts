// Tables run down or across. Along an axis, a "line" is a row or a column, and a "position" is a place on that line.
import type { Area, CellRef, Position, Rectangle } from "../../workbook/address";

export type Axis = "rows" | "columns";

/** One row or column of a sheet. */
export interface Line {
  readonly sheet: string;
  readonly axis: Axis;
  readonly index: number;
}

export function across(axis: Axis): Axis {
  return axis === "rows" ? "columns" : "rows";
}

/** The row or the column that a cell, or the start of a rectangle, is on. */
export function indexOn(axis: Axis, { row, column }: Position): number {
  return axis === "rows" ? row : column;
}

export function lastOn(axis: Axis, place: Rectangle): number {
  return indexOn(axis, place) + place[axis] - 1;
}

export function cellOn({ sheet, axis, index }: Line, position: number): CellRef {
  return axis === "rows" ? { sheet, row: index, column: position } : { sheet, row: position, column: index };
}

/** The part of a line that lies level with the rectangle. */
export function stripOf({ sheet, axis, index }: Line, { row, column, rows, columns }: Rectangle): Area {
  return axis === "rows"
    ? { sheet, row: index, column, rows: 1, columns }
    : { sheet, row, column: index, rows, columns: 1 };
}

/** The area, made long enough to take in the line. */
export function stretchTo(area: Area, { axis, index }: Line): Area {
  return { ...area, [axis]: Math.max(area[axis], index - indexOn(axis, area) + 1) };
}

export function cellsOf({ sheet, row, column, rows, columns }: Area): CellRef[] {
  return Array.from({ length: rows * columns }, (_, index) => ({
    sheet,
    row: row + Math.floor(index / columns),
    column: column + (index % columns),
  }));
}

/** Where an area is once a line has been inserted: it moves, grows or stays, as a reference does in Excel. */
export function afterInsert(area: Area, inserted: Line, axisLength: number): Area {
  const { sheet, axis, index } = inserted;
  if (area.sheet !== sheet || index > lastOn(axis, area) || area[axis] === axisLength) return area;
  if (index > indexOn(axis, area)) return { ...area, [axis]: area[axis] + 1 };
  return axis === "rows" ? { ...area, row: area.row + 1 } : { ...area, column: area.column + 1 };
}
