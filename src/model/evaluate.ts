// The model's formulas, written plainly. They share no code with the search, so they can check it.
import type { Measure, Problem, Selection } from "./problem";
import type { Portfolio } from "./result";

/** z_j: 1 for each selected project, else 0. */
export function flagsOf(problem: Problem, selection: Selection): number[] {
  const flags = problem.projects.map(() => 0);
  for (const project of selection) flags[project] = 1;
  return flags;
}

/** q_j: each project's chance of success in this portfolio, 0 if left out. As in the paper, it is not clamped. */
export function chancesOf(problem: Problem, flags: readonly number[]): number[] {
  const chances = problem.projects.map((project, index) => flags[index] * project.probability);
  for (const { affected, cause, effect } of problem.chanceEffects) {
    chances[affected] += flags[affected] * flags[cause] * effect;
  }
  return chances;
}

/** A measure's total when each project counts by its share: its chance for an output, its flag otherwise. */
export function totalOf(measure: Measure, shares: readonly number[]): number {
  let total = 0;
  for (let project = 0; project < shares.length; project++) total += shares[project] * measure.own[project];
  for (const { first, second, effect } of measure.pairs) total += shares[first] * shares[second] * effect;
  return total;
}

/** What one unit of the measure adds to revenue. */
export function signedWeight(measure: Measure): number {
  return measure.kind === "input" ? -measure.weight : measure.weight;
}

export function evaluate(problem: Problem, selection: Selection): Portfolio {
  const flags = flagsOf(problem, selection);
  const chances = chancesOf(problem, flags);
  const totals = problem.measures.map((measure) => totalOf(measure, measure.kind === "output" ? chances : flags));
  const revenue = problem.measures.reduce((sum, measure, index) => sum + signedWeight(measure) * totals[index], 0);
  return { projects: selection, revenue, totals };
}

/** The sum of the inputs, unweighted. It orders portfolios of equal revenue. */
export function totalInput(problem: Problem, portfolio: Portfolio): number {
  return problem.measures.reduce((sum, { kind }, index) => (kind === "input" ? sum + portfolio.totals[index] : sum), 0);
}

/** The selected projects whose chance the interactions push below 0 or above 1. */
export function impossibleChances(problem: Problem, selection: Selection): Selection {
  const chances = chancesOf(problem, flagsOf(problem, selection));
  const rounding = 1e-9;
  return selection.filter((project) => chances[project] < -rounding || chances[project] > 1 + rounding);
}
