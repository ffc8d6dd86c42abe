// The plain reference for the solver and the analyses: try every selection with the model's own formulas.
import { isFeasible } from "../../src/model/constraints";
import { evaluate } from "../../src/model/evaluate";
import type { Problem, Selection } from "../../src/model/problem";
import type { Portfolio } from "../../src/model/result";

export function everySelection(problem: Problem): Selection[] {
  const projects = problem.projects.map((_, index) => index);
  return Array.from({ length: 2 ** projects.length }, (_, bits) => projects.filter((index) => (bits >> index) & 1));
}

/** Every feasible portfolio, the highest revenue first; ties are in no set order. */
export function feasiblePortfolios(problem: Problem): Portfolio[] {
  return everySelection(problem)
    .filter((selection) => isFeasible(problem, selection))
    .map((selection) => evaluate(problem, selection))
    .sort((first, second) => second.revenue - first.revenue);
}

/** Null if nothing is feasible. */
export function bestRevenue(problem: Problem): number | null {
  return feasiblePortfolios(problem)[0]?.revenue ?? null;
}

/** The first `top` of `feasiblePortfolios`, found without checking the rest. */
export function bestPortfolios(problem: Problem, top: number): Portfolio[] {
  const best: Portfolio[] = [];
  const all = everySelection(problem).map((selection) => evaluate(problem, selection));
  for (const portfolio of all.sort((first, second) => second.revenue - first.revenue)) {
    if (isFeasible(problem, portfolio.projects) && best.push(portfolio) === top) break;
  }
  return best;
}
