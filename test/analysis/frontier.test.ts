import { answer } from "../../src/analysis/answer";
import { evaluate } from "../../src/model/evaluate";
import type { Problem } from "../../src/model/problem";
import { measure, problem } from "../support/problems";
import { plainFrontier, seededProblems, subjectOf } from "./subjects";

const frontierOf = (model: Problem) => answer({ kind: "frontier", measure: 0, ...subjectOf(model) }).frontier!;
const rounded = (points: readonly { used: number; revenue: number }[]) =>
  points.map(({ used, revenue }) => [used, revenue].map((value) => Math.round(value * 1e5 + 0.123) + 0).join());

test("the frontier is the portfolios that none beats on both use and revenue, by trying every selection", () => {
  let points = 0;
  for (const { seed, problem } of [...seededProblems(300), ...seededProblems(20, { projects: 9 })]) {
    const frontier = frontierOf(problem);
    expect({ seed, points: rounded(frontier.points) }).toEqual({ seed, points: rounded(plainFrontier(problem)) });
    expect(frontier.coverage).toBe("all");
    for (const { used, revenue, projects, proven } of frontier.points) {
      expect(evaluate(problem, projects)).toMatchObject({ revenue, totals: expect.arrayContaining([used]) });
      expect(proven).toBe(true);
      points++;
    }
  }
  expect(points).toBeGreaterThan(500);
});

test("totals that differ only by rounding count as equal use", () => {
  const model = problem({
    measures: [measure("Cost", "input", [0.1, 0.2, 0.3], { weight: 0 }), measure("Value", "output", [2, 3, 4])],
  });
  // The third project alone uses a hair less than the first two in floating point, and earns less.
  expect(frontierOf(model).points.map(({ revenue }) => revenue)).toEqual([0, 2, 3, 5, 6, 7, 9]);
});

test("the Max is lifted, but the Min and a category's Max stay", () => {
  const plain = problem({ measures: [measure("Cost", "input", [1, 2, 4]), measure("Value", "output", [5, 10, 20])] });
  const frontier = frontierOf({
    ...plain,
    projects: plain.projects.map((project, index) => ({ ...project, categories: index < 2 ? ["Small"] : [] })),
    limits: [
      { measure: 0, category: null, min: 2, max: 3 },
      { measure: 0, category: "Small", min: null, max: 2 },
    ],
  });
  expect(frontier.budget).toBe(3);
  expect(frontier.points.map(({ used }) => used)).toEqual([2, 4, 5, 6]);
});

describe("where every selection of powers of two is on the frontier", () => {
  const costs = [1, 2, 4, 8, 16, 32, 64, 128];
  const doubling = (least: number, budget: number) =>
    problem({
      measures: [
        measure("Cost", "input", costs),
        measure(
          "Value",
          "output",
          costs.map((cost) => 3 * cost),
        ),
      ],
      limits: [{ measure: 0, category: null, min: least, max: budget }],
    });

  test("100 points are all given", () => {
    const { coverage, points } = frontierOf(doubling(156, 200));
    expect({ coverage, count: points.length }).toEqual({ coverage: "all", count: 100 });
  });

  test("101 points are given in steps", () => {
    const { coverage, points } = frontierOf(doubling(155, 200));
    expect(coverage).toBe("steps");
    expect(points.length).toBeLessThanOrEqual(100);
  });

  test("the steps are evenly spread, and hold both ends and the present budget", () => {
    const uses = frontierOf(doubling(0, 101)).points.map(({ used }) => used);
    expect(uses).toEqual(expect.arrayContaining([0, 101, 255]));
    expect(Math.max(...uses.slice(1).map((used, index) => used - uses[index]))).toBe(3);
  });
});
