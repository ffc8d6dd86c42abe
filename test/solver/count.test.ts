import assert from "node:assert/strict";
import { officeModel } from "../../bench/solver/models";
import type { Problem } from "../../src/model/problem";
import type { FeasibleCount } from "../../src/model/result";
import { Kernel } from "../../src/solver/bridge/kernel";
import { compile } from "../../src/solver/compile/compile";
import { countFeasible } from "../../src/solver/count";
import { estimateCount } from "../../src/solver/count/estimate";
import { createRandom } from "../../src/solver/random";
import { feasiblePortfolios } from "../support/brute-force";
import { measure, problem } from "../support/problems";
import { forSeeds } from "./checks";
import { FAMILIES } from "./variants";

function covers(estimate: FeasibleCount, count: number): boolean {
  return (
    estimate.kind === "estimate" && estimate.log10Low <= Math.log10(count) && Math.log10(count) <= estimate.log10High
  );
}

function budgeted(costs: number[], max: number): Problem {
  return problem({
    measures: [measure("Cost", "input", costs)],
    limits: [{ measure: 0, category: null, min: null, max }],
  });
}

// Up to 11 free projects are simply enumerated.
test.each(Object.entries(FAMILIES))("problems with %s are counted as by trying every selection", (_, family) => {
  forSeeds(30, (seed) => {
    const subject = family(seed, seed % 3 === 0 ? 12 + (seed % 2) : 1 + (seed % 11));
    assert.deepEqual(countFeasible(subject), { kind: "exact", count: feasiblePortfolios(subject).length });
  });
});

test.each(Object.entries(FAMILIES))("with %s, the counts with a project in and out add up", (_, family) => {
  forSeeds(20, (seed) => {
    const subject = family(seed, 16);
    const [whole, ...halves] = ([null, "in", "out"] as const).map((force) => {
      const projects = subject.projects.map((project, index) =>
        index === seed % 16 ? { ...project, force } : project,
      );
      return countFeasible({ ...subject, projects });
    });
    const count = halves.reduce((sum, half) => sum + (half.kind === "exact" ? half.count : NaN), 0);
    assert.deepEqual(whole, { kind: "exact", count });
  });
});

test("where only the size is limited, the count is exact at once", () => {
  const measures = [measure("Cost", "input", new Array<number>(52).fill(1))];
  const exactly = (size: number): Problem =>
    problem({ measures, limits: [{ measure: "size", category: null, min: size, max: size }] });
  expect(countFeasible(problem({ measures }))).toEqual({ kind: "exact", count: 2 ** 52 });
  expect(countFeasible(exactly(5))).toEqual({ kind: "exact", count: 2_598_960 });
  expect(countFeasible(exactly(26))).toEqual({ kind: "exact", count: 495_918_532_948_104 });
});

test("a count too large for a number is an estimate", () => {
  const count = countFeasible(problem({ measures: [measure("Cost", "input", new Array<number>(1500).fill(1))] }));
  expect(count).toMatchObject({ kind: "estimate", log10: expect.closeTo(1500 * Math.log10(2), 6) });
});

test("a tight budget over 150 projects is estimated closely, the same every time", () => {
  const random = createRandom(1);
  const costs = Array.from({ length: 150 }, () => 1 + Math.floor(50 * random()));
  const waysToSpend = Array.from({ length: 401 }, (_, amount): number => (amount === 0 ? 1 : 0));
  for (const cost of costs)
    for (let amount = 400; amount >= cost; amount--) waysToSpend[amount] += waysToSpend[amount - cost];
  const estimate = countFeasible(budgeted(costs, 400));
  expect(
    covers(
      estimate,
      waysToSpend.reduce((sum, ways) => sum + ways),
    ),
  ).toBe(true);
  expect(estimate.kind === "estimate" && estimate.log10High - estimate.log10Low).toBeLessThan(0.1);
  expect(countFeasible(budgeted(costs, 400))).toEqual(estimate);
});

test("about 95 in 100 intervals hold the exact count", () => {
  const subjects = [
    ...Object.values(FAMILIES).flatMap((family) => [1, 2, 3, 4, 5].map((seed) => family(seed, 16))),
    ...Array.from({ length: 20 }, (_, seed) => officeModel({ projects: 20, links: 2, seed })),
  ];
  const verdicts = subjects.flatMap((subject) => {
    const exact = countFeasible(subject);
    const kernel = new Kernel(compile(subject));
    const estimate = estimateCount(kernel);
    kernel.close();
    if (estimate.kind === "exact") expect(estimate).toEqual(exact);
    return estimate.kind === "estimate" && exact.kind === "exact" ? [covers(estimate, exact.count)] : [];
  });
  expect(verdicts.length).toBeGreaterThan(45);
  expect(verdicts.filter(Boolean).length / verdicts.length).toBeGreaterThan(0.88);
});
