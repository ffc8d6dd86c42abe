// Cases whose answers can be seen by hand.
import type { Limit, Problem } from "../../src/model/problem";
import { countFeasible } from "../../src/solver/count";
import { rank } from "../../src/solver/rank";
import { measure, problem, project } from "../support/problems";
import { times } from "../support/times";

const timeLimitSeconds = 200;

function knapsack(costs: number[], values: number[], limit: Partial<Limit>): Problem {
  return problem({
    measures: [measure("Cost", "input", costs, { weight: 0 }), measure("Value", "output", values)],
    limits: [{ measure: 0, category: null, min: null, max: null, ...limit }],
  });
}

function listOf(subject: Problem, top: number): (readonly number[])[] {
  const { status, portfolios } = rank(subject, { top, timeLimitSeconds });
  expect(status).toBe("optimal");
  return portfolios.map(({ projects }) => projects);
}

test("a total that equals its limit but for rounding meets it", () => {
  const costs = [283.75, 290.27, 123.69, 201.35, 155.29];
  expect(listOf(knapsack(costs, [1, 1, 1, 1, 1], { min: 1054.35, max: 1054.35 }), 5)).toEqual([[0, 1, 2, 3, 4]]);
});

test("equal revenues go by lower total input, then in project order", () => {
  expect(listOf(knapsack([3, 2, 3], [5, 5, 5], { max: 3 }), 4)).toEqual([[1], [0], [2], []]);
});

test("a thousandth decides among billions", () => {
  const values = times(30, (index) => 2e9 + 0.001 * index);
  const [best, second] = listOf(
    knapsack(
      times(30, () => 1),
      values,
      { max: 3 },
    ),
    2,
  );
  expect([best, second]).toEqual([
    [27, 28, 29],
    [26, 28, 29],
  ]);
});

test("200 identical projects are not searched through", () => {
  const subject = knapsack(
    times(200, () => 7),
    times(200, () => 10),
    { max: 500 },
  );
  const { portfolios, nodes } = rank(subject, { top: 100, timeLimitSeconds });
  expect(portfolios.map(({ revenue }) => revenue)).toEqual(times(100, () => 710));
  expect(nodes).toBeLessThan(1000);
});

test("nor are 100 that are worth nothing, and the first portfolio holds none of them", () => {
  const subject = knapsack(
    times(103, (index) => 1 + index),
    times(103, (index) => (index < 3 ? 5 : 0)),
    { max: 2000 },
  );
  const { portfolios, nodes } = rank(subject, { top: 50, timeLimitSeconds });
  expect(portfolios[0].projects).toEqual([0, 1, 2]);
  expect(portfolios.map(({ revenue }) => revenue)).toEqual(times(50, () => 15));
  expect(nodes).toBeLessThan(5000);
});

test("a mass of ties does not hide the portfolio that earns one unit more", () => {
  const subject = knapsack(
    times(30, (index) => 100 + index),
    times(30, (index) => (index === 29 ? 6 : 5)),
    { max: 150 },
  );
  const { portfolios } = rank(subject, { top: 1, timeLimitSeconds, start: times(29, (index) => [index]) });
  expect(portfolios[0].projects).toEqual([29]);
});

test("even costs cannot add up to an odd budget, which takes no search", () => {
  const subject = knapsack(
    times(80, (index) => 2 * index + 2),
    times(80, (index) => index % 7),
    { min: 1001, max: 1001 },
  );
  expect(rank(subject, { top: 10, timeLimitSeconds })).toMatchObject({ status: "infeasible", bound: null, nodes: 0 });
});

test("a project that excludes itself, or needs more company than there is, never runs", () => {
  const subject = problem({
    measures: [measure("Value", "output", [5, 4, 3])],
    projects: [project("A"), project("B", { minSize: 1e12 }), project("C", { maxSize: 1e12 })],
    rules: [{ kind: "excludes", project: 0, others: [0] }],
  });
  expect(listOf(subject, 5)).toEqual([[2], []]);
  expect(countFeasible(subject)).toEqual({ kind: "exact", count: 2 });
});

test("with no projects, the empty portfolio is the only one", () => {
  expect(listOf(knapsack([], [], { max: 1 }), 5)).toEqual([[]]);
});

test("a list of 3,000 is complete", () => {
  const subject = knapsack(
    times(20, () => 1),
    times(20, (index) => 2 ** index),
    {},
  );
  const { portfolios } = rank(subject, { top: 3000, timeLimitSeconds });
  expect(portfolios.map(({ revenue }) => revenue)).toEqual(times(3000, (place) => 2 ** 20 - 1 - place));
});

test("a ranking may be run from another's report of progress", () => {
  const [outer, inner] = [12, 15].map((count) =>
    knapsack(
      times(count, () => 1),
      times(count, (index) => index),
      { max: 2 },
    ),
  );
  const lists: unknown[] = [];
  const { portfolios } = rank(outer, { top: 1, timeLimitSeconds, onProgress: () => lists.push(listOf(inner, 1)) });
  expect([portfolios[0].projects, lists[0]]).toEqual([[10, 11], [[13, 14]]]);
});
