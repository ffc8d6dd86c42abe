import type { Subject } from "../../src/analysis/answer";
import { breachesOf } from "../../src/model/constraints";
import type { Constraint, Problem, Selection } from "../../src/model/problem";
import { DEFAULT_SETTINGS, type Settings } from "../../src/model/settings";
import { describeConstraint } from "../../src/model/words";
import { rank } from "../../src/solver/rank";
import { feasiblePortfolios } from "../support/brute-force";
import { randomProblem, type Shape, type ValueStyle } from "../support/random-problem";

export function subjectOf(problem: Problem, more: Partial<Settings> = {}): Subject {
  const settings = { ...DEFAULT_SETTINGS, ...more };
  return { problem, settings, ranking: rank(problem, settings) };
}

const STYLES: readonly ValueStyle[] = ["whole", "cents", "ties", "fractions"];

/** Values of one scale, so that the reference can tell equal totals from different ones by a fixed margin. */
export function seededProblems(count: number, shape: Shape = {}): { seed: number; problem: Problem }[] {
  return Array.from({ length: count }, (_, seed) => ({
    seed,
    problem: randomProblem(seed, { projects: 3 + (seed % 5), values: STYLES[seed % STYLES.length], ...shape }),
  }));
}

export const NOISE = 1e-7;

export function nameOf(problem: Problem, constraint: Constraint): string {
  return `${describeConstraint(problem, constraint)} ${Object.values(constraint).sort().join()}`;
}

export function brokenBy(problem: Problem, selection: Selection): string[] {
  return breachesOf(problem, selection).map(({ constraint }) => nameOf(problem, constraint));
}

/** The size of the smallest set of constraints of which each of the selections breaks one. */
export function smallestConflictSize(problem: Problem, selections: readonly Selection[]): number {
  const broken = selections.map((selection) => brokenBy(problem, selection));
  const canCover = (open: string[][], size: number): boolean =>
    open.length === 0 ||
    (size > 0 &&
      open[0].some((name) =>
        canCover(
          open.filter((names) => !names.includes(name)),
          size - 1,
        ),
      ));
  let size = 0;
  while (!canCover(broken, size)) size++;
  return size;
}

export function shutsOut(problem: Problem, constraints: readonly Constraint[], selections: readonly Selection[]) {
  const names = constraints.map((constraint) => nameOf(problem, constraint));
  return selections.every((selection) => brokenBy(problem, selection).some((name) => names.includes(name)));
}

/** The frontier of the first measure, by trying every selection. */
export function plainFrontier(problem: Problem): { used: number; revenue: number }[] {
  const limits = problem.limits.map((row) =>
    row.measure === 0 && row.category === null ? { ...row, max: null } : row,
  );
  const all = feasiblePortfolios({ ...problem, limits }).map(({ totals, revenue }) => ({ used: totals[0], revenue }));
  return all
    .filter(({ used, revenue }) =>
      all.every((other) => {
        const isAsGood = other.used < used + NOISE && other.revenue > revenue - NOISE;
        return !isAsGood || (other.used > used - NOISE && other.revenue < revenue + NOISE);
      }),
    )
    .sort((first, second) => first.used - second.used)
    .filter(({ used }, index, sorted) => index === 0 || used > sorted[index - 1].used + NOISE);
}
