// A solver that runs out of time at random, and answers that are cut off at any moment: no claim may be false.
import { withBound } from "../../src/analysis/alter";
import { answer, type Query, type Subject } from "../../src/analysis/answer";
import type { Analysis } from "../../src/model/analysis";
import type { Problem } from "../../src/model/problem";
import type { Ranking } from "../../src/model/result";
import { createRandom } from "../../src/solver/random";
import * as solver from "../../src/solver/rank";
import { bestRevenue, everySelection, feasiblePortfolios } from "../support/brute-force";
import { NOISE, plainFrontier, seededProblems, shutsOut, smallestConflictSize, subjectOf } from "./subjects";

const realRank = solver.rank;

/** Every answer along the way, and the last. */
function answersUnderStrain(subject: Subject, query: Query, seed: number): Analysis[] {
  const random = createRandom(seed);
  const spy = jest.spyOn(solver, "rank").mockImplementation((problem: Problem, options): Ranking => {
    if (random() < 0.7) return realRank(problem, options);
    const feasible = feasiblePortfolios(problem);
    const portfolios = feasible.filter(() => random() < 0.3).slice(0, options.top);
    return { status: "stopped", portfolios, bound: (feasible[0]?.revenue ?? 0) + 1, seconds: 0, nodes: 0 };
  });
  const answers: Analysis[] = [];
  answers.push(answer({ ...subject, ...query }, ({ soFar }) => answers.push(soFar)));
  spy.mockRestore();
  return answers;
}

const subjects = seededProblems(160, { limits: 3, projects: 5 }).map(({ seed, problem }) => ({
  seed,
  ...subjectOf(problem, { top: 1 }),
}));
const feasible = subjects.filter(({ ranking }) => ranking.status === "optimal");

test("a conflict always conflicts, and is called smallest or irreducible only if it is", () => {
  const infeasible = subjects.filter(({ ranking }) => ranking.status === "infeasible");
  expect(infeasible.length).toBeGreaterThan(20);
  for (const subject of infeasible) {
    const { problem, seed } = subject;
    const selections = everySelection(problem);
    const whole = answer({ ...subject, kind: "conflict" }).conflict!;
    for (const { conflict } of answersUnderStrain(subject, { kind: "conflict" }, seed)) {
      const { constraints, proven, irreducible, remedies, everyLimitTried } = conflict!;
      expect(shutsOut(problem, constraints, selections)).toBe(true);
      if (proven) expect(constraints).toHaveLength(smallestConflictSize(problem, selections));
      for (const dropped of irreducible ? constraints : []) {
        expect(
          shutsOut(
            problem,
            constraints.filter((kept) => kept !== dropped),
            selections,
          ),
        ).toBe(false);
      }
      for (const remedy of remedies) {
        expect(bestRevenue(withBound(problem, remedy.constraint, remedy.to))).not.toBeNull();
        if (remedy.proven) expect(whole.remedies).toContainEqual(remedy);
      }
      if (everyLimitTried) expect(remedies).toHaveLength(whole.remedies.length);
    }
  }
});

test("an unproven cost is an upper bound, and a limit is cleared only if it does not bind", () => {
  let unproven = 0;
  for (const subject of feasible) {
    const whole = answer({ ...subject, kind: "explain" }).explanation!;
    for (const { explanation } of answersUnderStrain(subject, { kind: "explain" }, subject.seed)) {
      explanation!.projects.forEach(({ reversal }, project) => {
        const truth = whole.projects[project].reversal;
        if (reversal.kind !== "unknown") expect(reversal.kind).toBe(truth.kind);
        if (reversal.kind !== "possible" || truth.kind !== "possible") return;
        expect(reversal.cost).toBeGreaterThan(truth.cost - NOISE);
        if (reversal.proven) expect(reversal.cost).toBeCloseTo(truth.cost, 6);
        else unproven++;
      });
      const named = [...explanation!.untriedLimits, ...explanation!.steps.map(({ constraint }) => constraint)];
      for (const { constraint } of whole.steps) expect(named).toContainEqual(constraint);
      for (const { constraint, to, gain } of explanation!.steps.filter(({ proven }) => proven)) {
        expect(whole.steps).toContainEqual(expect.objectContaining({ constraint, to, gain: expect.closeTo(gain, 6) }));
      }
    }
  }
  expect(unproven).toBeGreaterThan(50);
});

test("a proven point is on the frontier, and a frontier with points missing is called partial", () => {
  let partial = 0;
  for (const subject of subjects.slice(0, 80)) {
    const truth = plainFrontier(subject.problem);
    const answers = answersUnderStrain(subject, { kind: "frontier", measure: 0 }, subject.seed);
    for (const { frontier } of answers.filter((_, index) => index < 8 || index === answers.length - 1)) {
      for (const { used, revenue } of frontier!.points.filter(({ proven }) => proven)) {
        expect(truth).toContainEqual({ used: expect.closeTo(used, 6), revenue: expect.closeTo(revenue, 6) });
      }
      if (frontier!.coverage === "partial") partial++;
      else expect(frontier!.points.filter(({ proven }) => proven)).toHaveLength(truth.length);
    }
  }
  expect(partial).toBeGreaterThan(80);
});

test("with no time at all, every question still answers, and says what is missing", () => {
  const subject = feasible.find(({ problem }) => problem.projects.every(({ force }) => force === null))!;
  const hurried = { ...subject, settings: { ...subject.settings, timeLimitSeconds: 0 } };
  const { explanation } = answer({ ...hurried, kind: "explain" });
  expect(new Set(explanation!.projects.map(({ reversal }) => reversal.kind))).toEqual(new Set(["unknown"]));
  expect(answer({ ...hurried, kind: "frontier", measure: 0 }).frontier).toMatchObject({
    points: [],
    coverage: "partial",
  });
  expect(answer({ ...hurried, kind: "robustness" }).robustness).toMatchObject({ draws: 1, complete: false });
});
