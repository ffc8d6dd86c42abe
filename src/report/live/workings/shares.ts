import type { Area } from "../../../workbook/address";

/** A column with a number for each project, and the numbers that its formulas give when solved. */
export interface Shares {
  readonly cells: Area;
  readonly values: readonly number[];
}

/** The whole portfolio, or one category's part of it. Inputs and scores count by flag, outputs by chance. */
export interface Scope {
  readonly label: string;
  readonly flags: Shares;
  readonly chances: Shares;
}
