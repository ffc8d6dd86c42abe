import { boundsOf, withBound } from "../../src/analysis/alter";
import { answer } from "../../src/analysis/answer";
import { describeRemedy } from "../../src/analysis/words";
import { limitTotals } from "../../src/model/constraints";
import type { Problem } from "../../src/model/problem";
import { formatExactly } from "../../src/model/words";
import { bestRevenue, everySelection, feasiblePortfolios } from "../support/brute-force";
import { measure, problem, project } from "../support/problems";
import { seededProblems, shutsOut, smallestConflictSize, subjectOf } from "./subjects";

const conflictIn = (model: Problem) => answer({ kind: "conflict", ...subjectOf(model) }).conflict!;
const infeasible = [
  ...seededProblems(500, { limits: 4, rules: 3 }),
  ...seededProblems(100, { limits: 5, values: "wide" }),
]
  .filter(({ problem }) => bestRevenue(problem) === null)
  .map((seeded) => ({ ...seeded, conflict: conflictIn(seeded.problem) }));

test("the conflict is as small as any that trying every selection finds", () => {
  expect(infeasible.length).toBeGreaterThan(150);
  for (const { seed, problem, conflict } of infeasible) {
    const selections = everySelection(problem);
    expect({
      seed,
      conflicts: shutsOut(problem, conflict.constraints, selections),
      size: conflict.constraints.length,
    }).toEqual({
      seed,
      conflicts: true,
      size: smallestConflictSize(problem, selections),
    });
    expect(conflict).toMatchObject({ proven: true, irreducible: true, everyLimitTried: true });
  }
});

test("every limit that can admit a portfolio has a remedy, which is the least change and works as typed", () => {
  for (const { seed, problem, conflict } of infeasible) {
    for (const bound of boundsOf(problem)) {
      const totals = feasiblePortfolios(withBound(problem, bound, null)).map(
        ({ projects }) => limitTotals(problem, projects)[bound.limit],
      );
      const remedy = conflict.remedies.find(
        ({ constraint }) => constraint.limit === bound.limit && constraint.side === bound.side,
      );
      expect({ seed, hasRemedy: remedy !== undefined }).toEqual({ seed, hasRemedy: totals.length > 0 });
      if (!remedy) continue;
      const least = bound.side === "max" ? Math.min(...totals) : Math.max(...totals);
      expect(Math.abs(remedy.to - least)).toBeLessThanOrEqual(Math.abs(least) * 1e-5 + 1e-9);
      const typed = Number(formatExactly(remedy.to).replaceAll(",", ""));
      expect(bestRevenue(withBound(problem, bound, typed))).not.toBeNull();
    }
  }
});

test("mandatory projects that overrun the budget are named, the dearest only", () => {
  const costs = [10, 150, 20, 118, 30, 40];
  const model = problem({
    projects: costs.map((_, index) => project(`P${index + 1}`, { force: index < 4 ? "in" : null })),
    measures: [measure("Capital", "input", costs)],
    limits: [{ measure: 0, category: null, min: null, max: 250 }],
  });
  const { constraints, remedies } = conflictIn(model);
  expect(constraints).toEqual([
    { kind: "limit", limit: 0, side: "max" },
    { kind: "force", project: 1 },
    { kind: "force", project: 3 },
  ]);
  expect(remedies.map((remedy) => describeRemedy(model, remedy))).toEqual(["Raise Capital's Max from 250 to 298."]);
});

test("the remedy that changes its limit least, in proportion, comes first", () => {
  const model = problem({
    measures: [measure("Capital", "input", [100.1, 100.2, 100.3])],
    limits: [
      { measure: "size", category: null, min: 2, max: null },
      { measure: 0, category: null, min: null, max: 190 },
    ],
  });
  expect(conflictIn(model).remedies.map((remedy) => describeRemedy(model, remedy))).toEqual([
    "Raise Capital's Max from 190 to 200.3.",
    "Lower the Min of Number of projects from 2 to 1.",
  ]);
});

test("a feasible model has no conflict", () => {
  const model = problem({ measures: [measure("Capital", "input", [1])] });
  expect(answer({ kind: "conflict", ...subjectOf(model) })).toEqual({});
});

test("where no single limit would do, changes to several are offered if any would, and each is needed", () => {
  let joint = 0;
  for (const { seed, problem, conflict } of infeasible) {
    const { remedies, jointRemedy } = conflict;
    const isOffered = remedies.length === 0 && bestRevenue({ ...problem, limits: [] }) !== null;
    expect({ seed, isOffered: jointRemedy.length > 0 }).toEqual({ seed, isOffered });
    if (!isOffered) continue;
    joint++;
    const changed = (changes: typeof jointRemedy) =>
      changes.reduce((model, { constraint, to }) => withBound(model, constraint, to), problem);
    expect(bestRevenue(changed(jointRemedy))).not.toBeNull();
    for (const skipped of jointRemedy) {
      expect(bestRevenue(changed(jointRemedy.filter((change) => change !== skipped)))).toBeNull();
    }
  }
  expect(joint).toBeGreaterThan(5);
});
