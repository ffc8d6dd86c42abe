// The kernel's pruning rules, one at a time, on regions and cutoffs that a ranking would reach only deep in its tree.
import assert from "node:assert/strict";
import { evaluate } from "../../src/model/evaluate";
import type { Portfolio } from "../../src/model/result";
import { Kernel } from "../../src/solver/bridge/kernel";
import { compile } from "../../src/solver/compile/compile";
import { createRandom, type Random } from "../../src/solver/random";
import { FREE, statesOf, wholeRegion, type Region } from "../../src/solver/region";
import { feasiblePortfolios } from "../support/brute-force";
import { forSeeds, roundingOf } from "./checks";
import { FAMILIES } from "./variants";

function holds(kernel: Kernel, { states, minSize, maxSize }: Region, { projects }: Portfolio): boolean {
  if (projects.length < minSize || projects.length > maxSize) return false;
  return statesOf(kernel.model, projects).every((state, project) => [FREE, state].includes(states[project]));
}

function randomRegion(kernel: Kernel, random: Random): Region {
  const whole = wholeRegion(kernel.model);
  const share = random() / 2;
  const states = whole.states.map((state) => (state === FREE && random() < share ? Math.round(random()) : state));
  return { ...whole, states, minSize: Math.max(whole.minSize, Math.floor(5 * random())) };
}

describe.each(Object.entries(FAMILIES))("in problems with %s", (_, family) => {
  test("propagation loses no portfolio, no bound is below one, and no drop loses less than is said", () => {
    forSeeds(100, (seed) => {
      const problem = family(seed, 5 + (seed % 4));
      const feasible = feasiblePortfolios(problem);
      const kernel = new Kernel(compile(problem));
      const random = createRandom(seed);
      const rounding = roundingOf(problem);
      for (let trial = 0; trial < 8; trial++) {
        const region = randomRegion(kernel, random);
        const inside = feasible.filter((portfolio) => holds(kernel, region, portfolio));
        if (inside.length === 0) continue;
        const narrowed = kernel.propagate(region);
        assert(narrowed && inside.every((portfolio) => holds(kernel, narrowed, portfolio)), "A portfolio was lost");
        assert(kernel.survey(region, inside[0].revenue - rounding), "The bound is below the best portfolio");
        const { projects, revenue } = inside[0];
        kernel.leastLosses(projects).forEach((loss, place) => {
          const without = evaluate(
            problem,
            projects.filter((_, other) => other !== place),
          );
          assert(revenue - without.revenue >= loss - rounding, "A loss was overstated");
        });
      }
      kernel.close();
    });
  });
});
