import type { Area, Position } from "./address";

/** What a cell holds, the same from either host. A blank cell and an empty text are both null. */
export type CellValue =
  | null
  | string
  | number
  | boolean
  /** A number in a date format. `text` is its ISO date, for use as a label. */
  | { readonly kind: "date"; readonly serial: number; readonly text: string }
  | { readonly kind: "error"; readonly text: string }
  /** A formula that a file holds with no stored value. */
  | { readonly kind: "uncalculated" };

export interface Grid {
  /** The area asked for, cut to the part of the sheet that holds values; 0 by 0 if that leaves nothing. */
  readonly area: Area;
  /** `area.rows` rows of `area.columns` values. */
  readonly values: readonly (readonly CellValue[])[];
  /** Only if asked for: each formula without its `=`, null for a constant. */
  readonly formulas?: readonly (readonly (string | null)[])[];
}

/** The value at a position of the sheet; null outside the grid. */
export function valueAt({ area, values }: Grid, { row, column }: Position): CellValue {
  return values[row - area.row]?.[column - area.column] ?? null;
}

export function formulaAt({ area, formulas }: Grid, { row, column }: Position): string | null {
  return formulas?.[row - area.row]?.[column - area.column] ?? null;
}
