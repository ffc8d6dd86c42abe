import type { Analysis } from "./analysis";
import type { Breach } from "./constraints";
import type { Selection } from "./problem";

export interface Portfolio {
  readonly projects: Selection;
  readonly revenue: number;
  /** One for each of `Problem.measures`. */
  readonly totals: readonly number[];
}

export interface Ranking {
  /** "optimal": the whole list is proven. "infeasible": proven empty. "stopped": the best so far, perhaps none. */
  readonly status: "optimal" | "infeasible" | "stopped";
  /** Best first. Equal revenues go by lower total input, then in project order. */
  readonly portfolios: readonly Portfolio[];
  /** No feasible portfolio earns more. Finite, and null only when infeasible. */
  readonly bound: number | null;
  /** Compiling and ranking. */
  readonly seconds: number;
  readonly nodes: number;
}

export type FeasibleCount =
  | { readonly kind: "exact"; readonly count: number }
  /** From sampling, with a 95% interval. Powers of ten, as 2,000 projects have more portfolios than a number holds. */
  | { readonly kind: "estimate"; readonly log10: number; readonly log10Low: number; readonly log10High: number }
  | { readonly kind: "unknown" };

export interface CountedRanking extends Ranking {
  readonly feasible: FeasibleCount;
}

/** How a portfolio fares one way: with interactions, or without. */
export interface Standing {
  /** From 1; null if it is not on that list. */
  readonly rank: number | null;
  readonly revenue: number;
  /** Empty if it is feasible that way. */
  readonly breaches: readonly Breach[];
}

export interface ComparedPortfolio {
  readonly projects: Selection;
  readonly withInteractions: Standing;
  readonly withoutInteractions: Standing;
  /** These three add up to the revenue with interactions less the revenue without. */
  readonly resourceEffect: number;
  readonly benefitEffect: number;
  readonly outcomeEffect: number;
}

/** One interaction, and what a portfolio's revenue owes to it: the revenue less what it would be without this one. */
export interface InteractionWorth {
  /** A position in `Problem.measures`; for "probability", `project` is affected and `other` is the cause. */
  readonly measure: number | "probability";
  readonly project: number;
  readonly other: number;
  readonly effect: number;
  readonly revenueEffect: number;
}

export interface Comparison {
  /** Every portfolio of either list: the first list in its order, then the rest of the second. */
  readonly portfolios: readonly ComparedPortfolio[];
  /** The portfolio that wins when interactions are ignored; null if that list is empty. */
  readonly naiveChoice: ComparedPortfolio | null;
  /** The best revenue less the naive choice's true revenue; null if either is missing or the naive choice breaks a limit. */
  readonly costOfIgnoring: number | null;
  /** Every interaction among the recommended projects, the largest effect on revenue first. */
  readonly interactions: readonly InteractionWorth[];
}

export interface Result {
  readonly withInteractions: CountedRanking;
  readonly withoutInteractions: CountedRanking;
  readonly comparison: Comparison;
  readonly analysis: Analysis;
  /** Milliseconds since 1970. */
  readonly solvedAt: number;
}

/** How much more than the first portfolio another might earn; null if there is no first portfolio. */
export function gapOf({ portfolios, bound }: Ranking): number | null {
  return portfolios.length === 0 || bound === null ? null : Math.max(0, bound - portfolios[0].revenue);
}

/** A stopped run may have proven its first portfolio, though not the whole list. */
export function isBestProven(ranking: Ranking): boolean {
  return ranking.status === "optimal" || gapOf(ranking) === 0;
}
