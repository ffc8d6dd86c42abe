// What more of one input buys: the portfolios that no other beats on both use and revenue.
import { MOST_FRONTIER_POINTS, type Frontier } from "../model/analysis";
import type { Problem } from "../model/problem";
import type { Listener, Subject } from "./answer";
import { Inquiry } from "./inquiry";
import { Staircase } from "./staircase";

/** The two ends and the present budget may take as long as a ranking. */
const FIRST_SOLVES = 8;

/** The tightest Max on the whole of the measure. */
function budgetOf({ limits }: Problem, measure: number): number | null {
  const maxima = limits.flatMap((row) => (row.measure === measure && row.category === null ? (row.max ?? []) : []));
  return maxima.length > 0 ? Math.min(...maxima) : null;
}

export function frontierOf(question: Subject & { readonly measure: number }, onProgress: Listener<Frontier>): Frontier {
  const { problem, settings, ranking, measure } = question;
  const inquiry = new Inquiry(settings.timeLimitSeconds);
  const budget = budgetOf(problem, measure);
  const listed = ranking.portfolios.slice(0, 2).map(({ projects }) => projects);
  const staircase = new Staircase(problem, measure, listed);
  const partial = (): Frontier => ({ measure, budget, points: staircase.points, coverage: "partial" });
  let solves = 0;
  const report = (): void =>
    onProgress({ done: Math.min(solves++, MOST_FRONTIER_POINTS), total: MOST_FRONTIER_POINTS + 1, soFar: partial() });

  report();
  const least = staircase.leastUse(inquiry.shareAmong(FIRST_SOLVES));
  if (least.portfolio === null && least.proven) return { ...partial(), coverage: "all" };
  const start = least.portfolio ? [least.portfolio.projects] : [];
  const solveAt = (cap: number, share: Inquiry): boolean => {
    const proven = staircase.solveAt(cap, share, start);
    report();
    return proven;
  };
  const landmarks = [budget, Infinity, least.portfolio?.totals[measure]].filter((cap) => typeof cap === "number");
  for (const cap of landmarks) solveAt(cap, inquiry.shareAmong(FIRST_SOLVES));
  const steps = [...landmarks, ...spreadBetween(staircase.points, MOST_FRONTIER_POINTS - landmarks.length)];
  if (!inquiry.workThrough(steps, solveAt) || !least.proven) return partial();

  // Only the points between the steps can tell whether there are too many to give them all.
  while (staircase.points.length <= MOST_FRONTIER_POINTS) {
    const gap = staircase.nextGap();
    if (gap === undefined) return { ...partial(), coverage: "all" };
    if (!solveAt(gap, inquiry)) return partial();
  }
  const onSteps = new Set(steps.map((cap) => staircase.pointWithin(cap)));
  return { measure, budget, points: staircase.points.filter((point) => onSteps.has(point)), coverage: "steps" };
}

/** Evenly spaced budgets strictly between the ends, coarse to fine, so that a stopped run still spans the range. */
function spreadBetween(points: Frontier["points"], count: number): number[] {
  if (points.length < 2) return [];
  const [low, high] = [points[0].used, points[points.length - 1].used];
  const positions = Array.from({ length: count }, (_, index) => index + 1);
  const coarseness = (position: number): number => position & -position;
  return positions
    .sort((first, second) => coarseness(second) - coarseness(first))
    .map((position) => low + ((high - low) * position) / (count + 1));
}
