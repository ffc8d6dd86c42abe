import type { Rectangle } from "../address";

/** The smallest rectangle that holds both. */
export function enclose<Place extends Rectangle>(one: Place, another: Rectangle): Place {
  const [row, column] = [Math.min(one.row, another.row), Math.min(one.column, another.column)];
  const rows = Math.max(one.row + one.rows, another.row + another.rows) - row;
  const columns = Math.max(one.column + one.columns, another.column + another.columns) - column;
  return { ...one, row, column, rows, columns };
}
