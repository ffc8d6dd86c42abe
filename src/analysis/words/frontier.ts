import { MOST_FRONTIER_POINTS, type Frontier } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { counted, formatExactly, formatNumber } from "../../model/words";
import { meets, typeableBound } from "../amounts";

/** The position of the best point within the present budget; -1 if there is none. */
export function presentPoint({ points, budget }: Frontier): number {
  return points.filter(({ used }) => budget === null || meets(used, budget, "max")).length - 1;
}

export function describeFrontier(problem: Problem, frontier: Frontier): string {
  const { points, budget, coverage } = frontier;
  const { name } = problem.measures[frontier.measure];
  if (points.length === 0) {
    return coverage === "all"
      ? `No amount of ${name} makes a portfolio feasible.`
      : "The search stopped before it found a portfolio.";
  }
  const place = presentPoint(frontier);
  const last = points[points.length - 1];
  const most = coverage === "partial" ? "The most found is" : "Revenue peaks at";
  const peak = `${most} ${formatNumber(last.revenue)}, with a budget of ${formatNumber(last.used)}.`;
  if (budget === null) return `${name} has no Max. ${peak}`;
  if (last === points[place]) {
    const verdict =
      coverage === "partial"
        ? `Nothing was found that earns more with more ${name}: the leading`
        : `More ${name} would earn nothing more: the best`;
    return `${verdict} portfolio uses ${formatNumber(last.used)}, within the Max of ${formatExactly(budget)}.`;
  }
  const next = points[place + 1];
  const raise = `Raising ${name} from ${formatExactly(budget)} to ${formatExactly(typeableBound(next.used, "max"))}`;
  const gain =
    place < 0
      ? `a portfolio of ${formatNumber(next.revenue)}`
      : `${formatNumber(next.revenue - points[place].revenue)} more`;
  const doubt = next.proven && (place < 0 || points[place].proven) ? "" : " (not proven)";
  return `${raise} would ${place < 0 ? "admit" : "earn"} ${gain}${doubt}. ${peak}`;
}

export function describeCoverage(problem: Problem, { measure, points, coverage }: Frontier): string {
  const unbeaten = `that no other beats on both ${problem.measures[measure].name} and revenue`;
  if (coverage === "all") {
    return `Proven: ${points.length === 1 ? "this is the only portfolio" : `these ${points.length} are all of the portfolios`} ${unbeaten}.`;
  }
  if (coverage === "steps") {
    return `There are over ${MOST_FRONTIER_POINTS} portfolios ${unbeaten}. These are ${points.length} of them, at evenly spread budgets, each proven.`;
  }
  const unproven = points.filter(({ proven }) => !proven).length;
  const doubt =
    unproven > 0
      ? ` ${formatNumber(unproven)} of them ${unproven === 1 ? "is" : "are"} not proven, and might be beaten.`
      : "";
  return `The search stopped early, after ${counted(points.length, "portfolio")}. There may be others ${unbeaten}.${doubt}`;
}
