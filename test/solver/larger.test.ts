// Too large to try every selection: a problem is altered in ways that cannot change the answer.
import assert from "node:assert/strict";
import { budgetsModel, officeModel, synergyModel, variantsModel } from "../../bench/solver/models";
import type { Problem } from "../../src/model/problem";
import type { Portfolio } from "../../src/model/result";
import { rank } from "../../src/solver/rank";
import { checkProven, forSeeds } from "./checks";
import { FAMILIES } from "./variants";

const OPTIONS = { top: 12, timeLimitSeconds: 200 };

function forcing(problem: Problem, forced: number, force: "in" | "out"): Problem {
  return { ...problem, projects: problem.projects.map((one, index) => (index === forced ? { ...one, force } : one)) };
}

/** The two halves have other roots, prices, passes and trees than the whole. */
function bestOfBothHalves(problem: Problem, seed: number): Portfolio[] {
  const free = [...problem.projects.keys()].filter((project) => problem.projects[project].force === null);
  return (["in", "out"] as const)
    .flatMap((force) => rank(forcing(problem, free[seed % free.length], force), { ...OPTIONS, top: 40 }).portfolios)
    .sort((one, other) => other.revenue - one.revenue)
    .slice(0, OPTIONS.top);
}

const CASES: readonly [string, number, (seed: number) => Problem][] = [
  ...Object.entries(FAMILIES).map(([name, family]): [string, number, (seed: number) => Problem] => [
    name,
    40,
    (seed) => family(seed, 14 + (seed % 4)),
  ]),
  ["a project office's shape", 20, (seed) => officeModel({ projects: 30 + 3 * seed, links: 1 + (seed % 3), seed })],
  ["several budgets", 10, (seed) => budgetsModel({ projects: 30, budgets: 1 + (seed % 5), seed })],
  ["most value in synergies", 10, (seed) => synergyModel({ projects: 40, density: 0.5, seed })],
  ["variants of each proposal", 10, (seed) => variantsModel({ projects: 60, seed })],
];

test.each(CASES)("with %s, the list is the best of those with one project in and with it out", (_, seeds, make) => {
  forSeeds(seeds, (seed) => checkProven(make(seed), rank(make(seed), OPTIONS), bestOfBothHalves(make(seed), seed)));
});

test("hundreds of counted rules, priced outside the linear program, give the list of the same rules as limits", () => {
  forSeeds(4, (seed) => {
    const model = variantsModel({ projects: 280, seed });
    const groups = model.rules.flatMap((rule) => ("members" in rule ? [rule] : []));
    const problem: Problem = {
      ...model,
      limits: model.limits.slice(0, 1).map((limit) => ({ ...limit, max: 1.6 * limit.max! })),
      rules: groups.map((group, index) => ({ ...group, count: index % 7 === 0 ? 3 : 1 })),
    };
    // As limits on categories, scaled by 2, the same rules are ordinary rows.
    const twos = { ...problem.measures[0], own: problem.projects.map(() => 2), kind: "score" as const };
    const asLimits: Problem = {
      ...problem,
      projects: problem.projects.map((project, index) => ({ ...project, categories: [`${index >> 2}`] })),
      measures: [...problem.measures, twos],
      limits: [
        ...problem.limits,
        ...groups.map(({ kind }, index) => {
          const max = index % 7 === 0 ? 6 : 2;
          return { measure: problem.measures.length, category: `${index}`, min: kind === "exactly" ? max : null, max };
        }),
      ],
      rules: [],
    };
    const reference = rank(asLimits, OPTIONS);
    assert.equal(reference.status, "optimal");
    checkProven(problem, rank(problem, OPTIONS), reference.portfolios);
  });
});
