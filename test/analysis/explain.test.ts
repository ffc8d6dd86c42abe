import { boundsOf, withBound } from "../../src/analysis/alter";
import { answer } from "../../src/analysis/answer";
import { afterExchange } from "../../src/analysis/exchange";
import { isFeasible, limitTotals } from "../../src/model/constraints";
import { evaluate } from "../../src/model/evaluate";
import { bestRevenue, everySelection, feasiblePortfolios } from "../support/brute-force";
import { measure, problem, project } from "../support/problems";
import { NOISE, seededProblems, shutsOut, smallestConflictSize, subjectOf } from "./subjects";

const explained = seededProblems(400, { limits: 3 })
  .map(({ seed, problem }) => ({ seed, ...subjectOf(problem, { top: [1, 3, 100][seed % 3] }) }))
  .filter(({ ranking }) => ranking.portfolios.length > 0)
  .map((subject) => ({
    ...subject,
    best: subject.ranking.portfolios[0],
    explanation: answer({ kind: "explain", ...subject }).explanation!,
  }));

test("reversing a project costs what trying every selection says, by the exchange given", () => {
  expect(explained.length).toBeGreaterThan(200);
  for (const { seed, problem, best, explanation } of explained) {
    const feasible = feasiblePortfolios(problem);
    explanation.projects.forEach(({ selected, reversal }, project) => {
      expect(selected).toBe(best.projects.includes(project));
      const reversed = feasible.find(({ projects }) => projects.includes(project) !== selected);
      expect({ seed, project, kind: reversal.kind }).toEqual({
        seed,
        project,
        kind: reversed ? "possible" : "forbidden",
      });
      if (reversal.kind !== "possible") return;
      expect(reversal.proven).toBe(true);
      expect(reversal.cost).toBeCloseTo(best.revenue - reversed!.revenue, 6);
      const exchanged = afterExchange(best.projects, reversal);
      expect(exchanged.includes(project)).toBe(!selected);
      expect(isFeasible(problem, exchanged)).toBe(true);
      expect(evaluate(problem, exchanged).revenue).toBeCloseTo(reversed!.revenue, 6);
    });
  }
});

test("what forbids a reversal is enough to forbid it, and no fewer constraints are", () => {
  let forbidden = 0;
  for (const { seed, problem, explanation } of explained) {
    explanation.projects.forEach(({ selected, reversal }, project) => {
      if (reversal.kind !== "forbidden") return;
      forbidden++;
      const reversals = everySelection(problem).filter((selection) => selection.includes(project) !== selected);
      expect({ seed, project, forbids: shutsOut(problem, reversal.by, reversals), size: reversal.by.length }).toEqual({
        seed,
        project,
        forbids: true,
        size: smallestConflictSize(problem, reversals),
      });
    });
  }
  expect(forbidden).toBeGreaterThan(100);
});

test("each limit that binds has the least step that earns more, and no other limit has one", () => {
  let binding = 0;
  for (const { seed, problem, best, explanation } of explained) {
    expect(explanation.untriedLimits).toEqual([]);
    for (const bound of boundsOf(problem)) {
      const totals = feasiblePortfolios(withBound(problem, bound, null))
        .filter(({ revenue }) => revenue > best.revenue + NOISE)
        .map(({ projects }) => limitTotals(problem, projects)[bound.limit]);
      const step = explanation.steps.find(
        ({ constraint }) => constraint.limit === bound.limit && constraint.side === bound.side,
      );
      expect({ seed, binds: step !== undefined }).toEqual({ seed, binds: totals.length > 0 });
      if (!step) continue;
      binding++;
      const least = bound.side === "max" ? Math.min(...totals) : Math.max(...totals);
      expect(Math.abs(step.to - least)).toBeLessThanOrEqual(Math.abs(least) * 1e-5 + 1e-9);
      expect(step.gain).toBeCloseTo(bestRevenue(withBound(problem, bound, step.to))! - best.revenue, 6);
      expect(evaluate(problem, afterExchange(best.projects, step)).revenue).toBeCloseTo(best.revenue + step.gain, 6);
      expect(step.proven).toBe(true);
    }
  }
  expect(binding).toBeGreaterThan(80);
});

const small = problem({
  projects: [project("A"), project("B"), project("C"), project("D", { force: "out" })],
  measures: [measure("Cost", "input", [5, 4, 3, 1]), measure("Value", "output", [15, 11, 7, 9])],
  limits: [{ measure: 0, category: null, min: null, max: 8 }],
});

test("a small case comes out as worked by hand", () => {
  // Feasible, best first: AC 14, BC 11, A 10, B 7, C 4, none 0. With 9 to spend, AB earns 17.
  const { projects, steps } = answer({ kind: "explain", ...subjectOf(small, { top: 4 }) }).explanation!;
  expect(projects).toEqual([
    {
      selected: true,
      appearances: 2,
      reversal: { kind: "possible", cost: 3, proven: true, entering: [1], leaving: [0] },
    },
    {
      selected: false,
      appearances: 2,
      reversal: { kind: "possible", cost: 3, proven: true, entering: [1], leaving: [0] },
    },
    {
      selected: true,
      appearances: 2,
      reversal: { kind: "possible", cost: 4, proven: true, entering: [], leaving: [2] },
    },
    { selected: false, appearances: 0, reversal: { kind: "forbidden", by: [{ kind: "force", project: 3 }] } },
  ]);
  expect(steps).toMatchObject([{ from: 8, to: 9, gain: 3, entering: [1], leaving: [2] }]);
});

test("one project can be asked about alone, and an unfinished answer can be taken up again", () => {
  const subject = subjectOf(small, { top: 1 });
  const earlier = answer({ kind: "explain", ...subject, project: 2 }).explanation!;
  expect(earlier.projects.map(({ reversal }) => reversal.kind)).toEqual([
    "unknown",
    "unknown",
    "possible",
    "forbidden",
  ]);
  expect(earlier.untriedLimits).toHaveLength(1);
  expect(answer({ kind: "explain", ...subject, earlier })).toEqual(answer({ kind: "explain", ...subject }));
});
