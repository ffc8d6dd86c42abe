import type { Selection } from "../../model/problem";

/** What a search is looking for. */
export interface Goal {
  /** A portfolio is of no interest once this many earn more. */
  readonly top: number;
  /** Portfolios that earn less are of no interest. It never falls. */
  readonly cutoff: number;
  /** Takes a selection that may well be infeasible, or known already. Returns whether it is wanted. */
  offer(selection: Selection): boolean;
}
