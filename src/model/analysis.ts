import type { Constraint, Selection } from "./problem";

/** The Min or the Max of one row of the limits. */
export type Bound = Constraint & { readonly kind: "limit" };

/** Why nothing is feasible. */
export interface Conflict {
  /** These cannot all hold. */
  readonly constraints: readonly Constraint[];
  /** Changes to one limit each that would admit a portfolio, the least (in proportion) first. */
  readonly remedies: readonly Remedy[];
  /** Where no single change would do: changes to several limits that together would, if any were found. */
  readonly jointRemedy: readonly Remedy[];
  /** False if time ran out before the set was shown to be a smallest one. */
  readonly proven: boolean;
  /** Whether each of them was shown to be needed: without any one, the rest can hold. */
  readonly irreducible: boolean;
  /** False if time ran out, so that a limit with no remedy here might have one. */
  readonly everyLimitTried: boolean;
}

export interface Remedy {
  readonly constraint: Bound;
  readonly from: number;
  readonly to: number;
  /** False if a smaller change might do. */
  readonly proven: boolean;
}

/** How another portfolio differs from the recommended one. */
export interface Exchange {
  readonly entering: Selection;
  readonly leaving: Selection;
}

/** What comes of putting in a project that was left out, or of leaving out one that was chosen. */
export type Reversal =
  /** The best portfolio that reverses it, which earns `cost` less. The exchange includes the project itself. */
  | ({ readonly kind: "possible"; readonly cost: number; readonly proven: boolean } & Exchange)
  /** Proven: no feasible portfolio reverses it. `by` is enough to forbid it, and is empty if time ran out first. */
  | { readonly kind: "forbidden"; readonly by: readonly Constraint[] }
  /** Time ran out, or the user cancelled. */
  | { readonly kind: "unknown" };

/** Whether more time would add nothing. */
export function isSettled(reversal: Reversal): boolean {
  return reversal.kind === "possible" ? reversal.proven : reversal.kind === "forbidden" && reversal.by.length > 0;
}

export interface ProjectExplanation {
  readonly selected: boolean;
  /** In how many of the listed portfolios it is. */
  readonly appearances: number;
  readonly reversal: Reversal;
}

/** The least loosening of a limit that lets a portfolio earn more than the recommended one. */
export interface LimitStep extends Exchange {
  readonly constraint: Bound;
  readonly from: number;
  readonly to: number;
  /** What the best portfolio then earns above the recommended one. */
  readonly gain: number;
  /** False if a smaller step might earn something, or this one more. */
  readonly proven: boolean;
}

export interface Explanation {
  /** One for each of `Problem.projects`. */
  readonly projects: readonly ProjectExplanation[];
  /** One for each limit that binds: that is, without which a portfolio would earn more. */
  readonly steps: readonly LimitStep[];
  /** Limits of which it is not known whether they bind: time ran out, or the user cancelled. */
  readonly untriedLimits: readonly Bound[];
}

/** Past this many, a frontier is given in steps. */
export const MOST_FRONTIER_POINTS = 100;

export interface FrontierPoint {
  readonly used: number;
  readonly revenue: number;
  readonly projects: Selection;
  /** False if another portfolio might beat it on both use and revenue. */
  readonly proven: boolean;
}

/** What more of one input buys, or less gives up. */
export interface Frontier {
  /** A position in `Problem.measures`. */
  readonly measure: number;
  /** The Max that was lifted; null if it has none. */
  readonly budget: number | null;
  /** The portfolios that no other beats on both use and revenue, in rising use. */
  readonly points: readonly FrontierPoint[];
  /** "all": there are no others. "steps": there are over 100, and these are evenly spread. "partial": it was stopped. */
  readonly coverage: "all" | "steps" | "partial";
}

/** Revenue when each project either succeeds or fails, with the data as given. */
export interface OutcomeSpread {
  readonly percentile10: number;
  readonly percentile50: number;
  readonly percentile90: number;
  readonly chanceOfLoss: number;
}

/** Shares are fractions of the draws. */
export interface PortfolioRobustness {
  /** It keeps its limits, and earns the most of the listed portfolios that do. A tie is shared out. */
  readonly bestShare: number;
  /** It earns the most of the listed portfolios, limits aside. A tie is shared out. */
  readonly highestShare: number;
  readonly withinLimitsShare: number;
  readonly outcomes: OutcomeSpread;
}

export interface Robustness {
  /** Of the data, and as many of success and failure. */
  readonly draws: number;
  /** False if it was stopped before all of the planned draws. */
  readonly complete: boolean;
  /** The margin that was used for each of `Problem.measures`, and for the probabilities. */
  readonly margins: readonly number[];
  readonly probabilityMargin: number;
  /** One for each listed portfolio, in rank order. */
  readonly portfolios: readonly PortfolioRobustness[];
  /** The share of the draws in which no listed portfolio keeps its limits. */
  readonly noneWithinLimitsShare: number;
}

export interface CategoryMix {
  /** Null for the projects that have none. A project with several counts in each. */
  readonly category: string | null;
  readonly candidates: number;
  readonly chosen: number;
  /** The chosen projects and the pairs among them, for each of `Problem.measures`. */
  readonly totals: readonly number[];
  readonly cost: number;
}

/** A position in `Problem.measures`; the projects' own probabilities; or all of their outputs, added up by weight. */
export type MapMeasure = number | "probability" | "outputs";

export interface MapAxis {
  readonly measure: MapMeasure;
  /** The mean over all projects. A project on it counts as high. */
  readonly border: number;
}

export interface Bubble {
  readonly x: number;
  readonly y: number;
  /** What the project alone costs. */
  readonly size: number;
  readonly selected: boolean;
  /** The error margin could move it into another zone. */
  readonly nearBorder: boolean;
}

export interface Zone {
  readonly x: "low" | "high";
  readonly y: "low" | "high";
  readonly candidates: number;
  readonly chosen: number;
}

export interface BubbleMap {
  readonly x: MapAxis;
  readonly y: MapAxis;
  /** One for each of `Problem.projects`. */
  readonly bubbles: readonly Bubble[];
  /** Four, in reading order: top left, top right, bottom left, bottom right. */
  readonly zones: readonly Zone[];
}

export interface Balance {
  /** The inputs that make up "cost": those that revenue pays for, by weight; failing those, the first input. */
  readonly costMeasures: readonly number[];
  /** Empty if no project has a category. */
  readonly mix: readonly CategoryMix[];
  /** Null if the model has no two things to plot. */
  readonly map: BubbleMap | null;
}

/** The answers to the questions that follow the ranking. Each is there only if it was asked, or comes unasked. */
export interface Analysis {
  readonly conflict?: Conflict;
  readonly explanation?: Explanation;
  readonly frontier?: Frontier;
  readonly robustness?: Robustness;
  readonly balance?: Balance;
}
