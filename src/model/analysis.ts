import type { Constraint } from "./problem";

/** Why nothing is feasible. */
export interface Conflict {
  /** These cannot all hold. */
  readonly constraints: readonly Constraint[];
  /** Changes to one limit each that would admit a portfolio, the least first. */
  readonly remedies: readonly Remedy[];
  /** False if time ran out before the set was shown to be a smallest one. */
  readonly proven: boolean;
}

export interface Remedy {
  readonly constraint: Constraint & { readonly kind: "limit" };
  readonly from: number;
  readonly to: number;
  /** False if a smaller change might do. */
  readonly proven: boolean;
}

/** The answers to the questions that follow the ranking. Each is there only if it was asked, or comes unasked. */
export interface Analysis {
  readonly conflict?: Conflict;
}
