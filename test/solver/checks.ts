// What every ranking must satisfy, held against the list that trying every selection gives.
import assert from "node:assert/strict";
import { isFeasible } from "../../src/model/constraints";
import { evaluate, totalInput } from "../../src/model/evaluate";
import type { Problem } from "../../src/model/problem";
import type { Portfolio, Ranking } from "../../src/model/result";

/** Revenues nearer than this are equal but for rounding. */
export function roundingOf({ measures }: Problem): number {
  const sizes = measures.flatMap(({ weight, own, pairs }) =>
    [...own, ...pairs.map(({ effect }) => effect)].map((value) => Math.abs(weight * value)),
  );
  return 1e-13 * sizes.reduce((sum, size) => sum + size, 0);
}

export function forSeeds(count: number, check: (seed: number) => void): void {
  for (let seed = 1; seed <= count; seed++) {
    try {
      check(seed);
    } catch (error) {
      throw new Error(`Seed ${seed}: ${(error as Error).message}`, { cause: error });
    }
  }
}

/** Proven or not, a list holds distinct feasible portfolios with their true figures, in order. */
export function checkList(problem: Problem, { portfolios }: Ranking): void {
  const rounding = roundingOf(problem);
  assert.equal(new Set(portfolios.map(({ projects }) => projects.join())).size, portfolios.length);
  portfolios.forEach((portfolio, place) => {
    assert(isFeasible(problem, portfolio.projects), `Place ${place + 1} is infeasible`);
    assert.equal(JSON.stringify(portfolio), JSON.stringify(evaluate(problem, portfolio.projects)));
    if (place === 0) return;
    const above = portfolios[place - 1];
    assert(portfolio.revenue <= above.revenue + rounding, `Place ${place + 1} earns more than the one above`);
    // The first place is exempt, as it goes to a portfolio that can drop nothing.
    if (place > 1 && rounding < 1e-8 && portfolio.revenue === above.revenue) {
      assert(totalInput(problem, above) <= totalInput(problem, portfolio) + 1e-4, "Ties go by lower input");
    }
  });
}

export function checkProven(problem: Problem, ranking: Ranking, best: readonly Portfolio[]): void {
  const rounding = roundingOf(problem);
  checkList(problem, ranking);
  assert.equal(ranking.status, best.length === 0 ? "infeasible" : "optimal");
  assert.equal(ranking.portfolios.length, best.length);
  assert.equal(ranking.bound, ranking.portfolios[0]?.revenue ?? null);
  ranking.portfolios.forEach(({ revenue }, place) => {
    const wanted = best[place].revenue;
    assert(Math.abs(revenue - wanted) <= rounding, `Place ${place + 1} earns ${revenue}, not ${wanted}`);
  });
  const [leader] = ranking.portfolios;
  for (const project of leader?.projects ?? []) {
    const without = leader.projects.filter((other) => other !== project);
    const isFree = isFeasible(problem, without) && evaluate(problem, without).revenue >= leader.revenue;
    assert(!isFree, `The first portfolio could drop project ${project} for free`);
  }
}

export function checkStopped(problem: Problem, ranking: Ranking, bestRevenue: number): void {
  checkList(problem, ranking);
  assert.equal(ranking.status, "stopped");
  assert(Number.isFinite(ranking.bound), "The bound must be a number");
  assert(ranking.bound! >= bestRevenue - roundingOf(problem), `The bound ${ranking.bound} is below ${bestRevenue}`);
}
