// The functions with which people make a name grow with its table.
import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../workbook/address";
import type { Grid } from "../../workbook/grid";
import { UnresolvedName } from "./reference";

/** Null for an argument that is left out. */
export type Operand = Area | number | null;

/** The cells of an area. It throws where they have yet to be read. */
export type GridOf = (area: Area) => Grid;

export function asArea(operand: Operand | undefined): Area {
  if (typeof operand !== "object" || operand === null) throw new UnresolvedName("formula");
  return operand;
}

export function asNumber(operand: Operand | undefined, gridOf: GridOf): number {
  if (typeof operand !== "object" || operand === null) return operand ?? 0;
  const value = gridOf(operand).values[0]?.[0] ?? 0;
  if (typeof value !== "number" || operand.rows * operand.columns > 1) throw new UnresolvedName("formula");
  return value;
}

function onSheet(area: Area): Area {
  const { row, column, rows, columns } = area;
  const fits = Math.min(row, column) >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
  if (!fits || !(Math.min(rows, columns) >= 1)) throw new UnresolvedName("formula");
  return area;
}

/** The range operator: the smallest area that holds both. */
export function span(first: Area, second: Area): Area {
  if (first.sheet !== second.sheet) throw new UnresolvedName("formula");
  const row = Math.min(first.row, second.row);
  const column = Math.min(first.column, second.column);
  const rows = Math.max(first.row + first.rows, second.row + second.rows) - row;
  const columns = Math.max(first.column + first.columns, second.column + second.columns) - column;
  return { sheet: first.sheet, row, column, rows, columns };
}

function offset(area: Area, [down, across, rows, columns]: readonly (number | null)[]): Area {
  const corner = { row: area.row + (down ?? 0), column: area.column + (across ?? 0) };
  return onSheet({ ...area, ...corner, rows: rows ?? area.rows, columns: columns ?? area.columns });
}

function index(area: Area, places: readonly (number | null)[]): Area {
  const [row, column] = area.rows === 1 && places.length === 1 ? [1, places[0]] : places;
  if ((row ?? 0) > area.rows || (column ?? 0) > area.columns) throw new UnresolvedName("formula");
  return offset(area, [row ? row - 1 : 0, column ? column - 1 : 0, row ? 1 : null, column ? 1 : null]);
}

/** COUNTA also counts a formula that shows nothing. */
function countFilled({ values, formulas }: Grid): number {
  const inRow = (row: number): number =>
    values[row].filter((value, column) => value !== null || (formulas?.[row][column] ?? null) !== null).length;
  return values.reduce((sum, _, row) => sum + inRow(row), 0);
}

function countNumbers({ values }: Grid): number {
  return values.flat().filter((value) => typeof value === "number" || (value instanceof Object && "serial" in value))
    .length;
}

export function callFunction(name: string, operands: readonly Operand[], gridOf: GridOf): Operand {
  const numbers = (from: number): (number | null)[] =>
    operands.slice(from).map((operand) => (operand === null ? null : Math.trunc(asNumber(operand, gridOf))));
  const sum = (count: (grid: Grid) => number): number =>
    operands.reduce<number>((total, operand) => total + count(gridOf(asArea(operand))), 0);
  switch (name) {
    case "OFFSET":
      return offset(asArea(operands[0]), numbers(1));
    case "INDEX":
      return index(asArea(operands[0]), numbers(1));
    case "COUNTA":
      return sum(countFilled);
    case "COUNT":
      return sum(countNumbers);
    case "ROWS":
      return asArea(operands[0]).rows;
    case "COLUMNS":
      return asArea(operands[0]).columns;
    case "ROW":
      return asArea(operands[0]).row + 1;
    case "COLUMN":
      return asArea(operands[0]).column + 1;
    case "MAX":
      return Math.max(...operands.map((operand) => asNumber(operand, gridOf)));
    case "MIN":
      return Math.min(...operands.map((operand) => asNumber(operand, gridOf)));
    default:
      throw new UnresolvedName("formula");
  }
}
