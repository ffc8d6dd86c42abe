import { compare } from "../../src/analysis/compare";
import { isFeasible } from "../../src/model/constraints";
import { evaluate } from "../../src/model/evaluate";
import { withoutInteractions, type Problem } from "../../src/model/problem";
import type { InteractionWorth } from "../../src/model/result";
import { rank } from "../../src/solver/rank";
import { randomProblem } from "../support/random-problem";

const cases = Array.from({ length: 150 }, (_, seed) => {
  const problem = randomProblem(seed, { values: "cents", density: 0.4 });
  const [actual, naive] = [problem, withoutInteractions(problem)].map((each) =>
    rank(each, { top: 5, timeLimitSeconds: 60 }),
  );
  return { problem, actual, naive, comparison: compare(problem, actual, naive) };
});

function without(problem: Problem, { measure, project, other }: InteractionWorth): Problem {
  if (measure === "probability") {
    const chanceEffects = problem.chanceEffects.filter(
      ({ affected, cause }) => affected !== project || cause !== other,
    );
    return { ...problem, chanceEffects };
  }
  const pairs = problem.measures[measure].pairs.filter(({ first, second }) => first !== project || second !== other);
  return {
    ...problem,
    measures: problem.measures.map((each, index) => (index === measure ? { ...each, pairs } : each)),
  };
}

test("the three effects add up to the difference between the two revenues", () => {
  for (const row of cases.flatMap(({ comparison }) => comparison.portfolios)) {
    const difference = row.withInteractions.revenue - row.withoutInteractions.revenue;
    expect(row.resourceEffect + row.benefitEffect + row.outcomeEffect).toBeCloseTo(difference, 8);
  }
});

test("the cost of ignoring is the best revenue less the naive winner's true one, unless that winner is infeasible", () => {
  const costs = cases.map(({ problem, actual, naive, comparison }) => {
    const winner = naive.portfolios[0]?.projects;
    const hasFigure = winner && isFeasible(problem, winner);
    const expected = hasFigure ? actual.portfolios[0].revenue - evaluate(problem, winner).revenue : null;
    expect(comparison.costOfIgnoring).toEqual(expected === null ? null : expect.closeTo(expected, 8));
    return expected;
  });
  expect(new Set(costs.map((cost) => cost && Math.sign(cost)))).toEqual(new Set([null, 0, 1]));
});

test("an interaction is worth what the recommended portfolio would lose without it", () => {
  for (const { problem, actual, comparison } of cases) {
    for (const interaction of comparison.interactions) {
      const { projects, revenue } = actual.portfolios[0];
      const loss = revenue - evaluate(without(problem, interaction), projects).revenue;
      expect(interaction.revenueEffect).toBeCloseTo(loss, 8);
    }
  }
});
