import loadHighs, { type Highs } from "highs";
import { rankWithHighs } from "../../bench/solver/highs";
import { officeModel } from "../../bench/solver/models";
import { toLpFile } from "../../src/export/lp";
import { TooLargeToExportError } from "../../src/export/monomials";
import { isFeasible } from "../../src/model/constraints";
import { evaluate } from "../../src/model/evaluate";
import type { Problem } from "../../src/model/problem";
import { rank } from "../../src/solver/rank";
import { forSeeds } from "../solver/checks";
import { bestPortfolios } from "../support/brute-force";
import { measure, problem, project } from "../support/problems";
import { randomProblem } from "../support/random-problem";

let highs: Highs;
beforeAll(async () => void (highs = await loadHighs()));

function revenuesByHighs(subject: Problem, top: number): number[] {
  const { selections } = rankWithHighs(highs, subject, top, 200);
  expect(selections.filter((selection) => !isFeasible(subject, selection))).toEqual([]);
  return selections.map((selection) => evaluate(subject, selection).revenue);
}

function closeTo(portfolios: readonly { revenue: number }[]): unknown[] {
  return portfolios.map(({ revenue }) => expect.closeTo(revenue, 5));
}

// Values from 0.001 to billions are left out: they are beyond HiGHS's tolerances.
test.each(["whole", "cents", "ties"] as const)("HiGHS finds in the file the best portfolios of %s values", (values) => {
  forSeeds(50, (seed) => {
    const subject = randomProblem(seed, { values, projects: 1 + (seed % 7) });
    const best = bestPortfolios(subject, 2);
    expect(revenuesByHighs(subject, 2)).toEqual(closeTo(best));
    const { ObjectiveValue } = highs.solve(toLpFile(subject), { output_flag: false, mip_rel_gap: 0 });
    if (best.length > 0) expect(ObjectiveValue).toBeCloseTo(best[0].revenue, 3);
  });
});

test("HiGHS and the solver agree where there are too many selections to try", () => {
  forSeeds(3, (seed) => {
    const subject = officeModel({ projects: 40, links: 1, seed });
    expect(revenuesByHighs(subject, 2)).toEqual(closeTo(rank(subject, { top: 2, timeLimitSeconds: 200 }).portfolios));
  });
});

test("a project's name stays inside its comment", () => {
  const subject = problem({
    measures: [measure("Value", "output", [5, 3])],
    projects: [project("North\nMinimize\r\nEnd"), project("x".repeat(2000))],
  });
  const file = toLpFile(subject);
  expect(file).toContain("\\ x1: North Minimize End\n");
  expect(highs.solve(file, { output_flag: false }).ObjectiveValue).toBe(8);
});

test("no line is longer than CPLEX reads", () => {
  const lines = toLpFile(officeModel({ projects: 300, links: 2, seed: 1 })).split("\n");
  expect(lines.filter(({ length }) => length > 560)).toEqual([]);
});

test("full matrices that would multiply out past any use are refused", () => {
  expect(() => toLpFile(officeModel({ projects: 100, links: Infinity, seed: 1 }))).toThrow(TooLargeToExportError);
});
