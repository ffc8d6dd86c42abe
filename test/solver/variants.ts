// Turns random problems into the kinds that a rule of the solver was written for.
import { limitTotals } from "../../src/model/constraints";
import type { Limit, Problem } from "../../src/model/problem";
import { createRandom } from "../../src/solver/random";
import { randomProblem, type Shape } from "../support/random-problem";

export type Family = (seed: number, projects: number) => Problem;

function shaped(shape: Shape): Family {
  return (seed, projects) => randomProblem(seed, { ...shape, projects });
}

/** Each project is a copy of one of a few, interactions included; the rules then set some copies apart. */
function twins(seed: number, count: number): Problem {
  const random = createRandom(seed);
  const kinds = 2 + (seed % 4);
  const base = randomProblem(seed, { projects: kinds, limits: 0, rules: 0 });
  const origins = Array.from({ length: count }, () => Math.floor(random() * kinds));
  const copiesOf = (origin: number): number[] => [...origins.keys()].filter((copy) => origins[copy] === origin);
  const pairsOf = (one: number, other: number): number[][] =>
    copiesOf(one).flatMap((left) => copiesOf(other).map((right) => [left, right]));
  return withLimitsAtWitness(seed, "max", {
    projects: origins.map((origin, index) => ({ ...base.projects[origin], name: `P${index + 1}` })),
    measures: base.measures.map((measure) => ({
      ...measure,
      own: origins.map((origin) => measure.own[origin]),
      pairs: measure.pairs.flatMap(({ first, second, effect }) =>
        pairsOf(first, second).map((pair) => ({ first: Math.min(...pair), second: Math.max(...pair), effect })),
      ),
    })),
    chanceEffects: base.chanceEffects.flatMap((link) =>
      pairsOf(link.affected, link.cause).map(([affected, cause]) => ({ affected, cause, effect: link.effect })),
    ),
    limits: [],
    rules: randomProblem(seed, { projects: count, limits: 0, rules: seed % 3 }).rules,
  });
}

/** Adds a limit on the first input, or on any measure if it is to be met exactly, at one selection's total. */
function withLimitsAtWitness(seed: number, side: "max" | "both", problem: Problem): Problem {
  const random = createRandom(-seed);
  const witness = [...problem.projects.keys()].filter(() => random() < 0.5);
  const open: Limit = { measure: side === "max" ? 0 : seed % 2, category: null, min: null, max: null };
  const [total] = limitTotals({ ...problem, limits: [open] }, witness);
  return { ...problem, limits: [...problem.limits, { ...open, min: side === "max" ? null : total, max: total }] };
}

function ownSizes(seed: number, count: number): Problem {
  const random = createRandom(-seed);
  const problem = randomProblem(seed, { projects: count });
  const sometimes = (): number | null => (random() < 0.25 ? 1 + Math.floor(random() * count) : null);
  return {
    ...problem,
    projects: problem.projects.map((one) => ({ ...one, minSize: sometimes(), maxSize: sometimes() })),
  };
}

function wildChances(seed: number, count: number): Problem {
  const problem = randomProblem(seed, { projects: count, density: seed % 2 ? 0.3 : 1, limits: 0 });
  const chanceEffects = problem.chanceEffects.map((link) => ({ ...link, effect: 6 * link.effect }));
  const unlimited = { ...problem, chanceEffects };
  const [total] = limitTotals(
    { ...unlimited, limits: [{ measure: 1, category: null, min: null, max: null }] },
    [0, 2, 3, 5],
  );
  return {
    ...unlimited,
    limits: [{ measure: 1, category: null, min: seed % 3 ? total : null, max: seed % 3 ? null : total }],
  };
}

export const FAMILIES: Readonly<Record<string, Family>> = {
  "any mix": shaped({}),
  "many limits": shaped({ limits: 7 }),
  "many rules, with cycles": shaped({ rules: 6 }),
  "full matrices": shaped({ density: 1 }),
  "masses of ties": shaped({ values: "ties" }),
  "values from 0.001 to billions": shaped({ values: "wide" }),
  "interchangeable projects": twins,
  "equal Min and Max": (seed, projects) =>
    withLimitsAtWitness(seed, "both", randomProblem(seed, { projects, limits: 0, rules: seed % 2 })),
  "size limits per project": ownSizes,
  "chances far outside 0 to 1": wildChances,
};
