// Seeded problems that mix everything the model allows: negative values, ties, cycles, infeasibility and wide scales.
import { limitTotals } from "../../src/model/constraints";
import type { ChanceEffect, Limit, Measure, MeasureKind, Problem, Project, Rule } from "../../src/model/problem";
import { createRandom, type Random } from "../../src/solver/random";
import { times } from "./times";

/** "ties": a few small whole numbers. "wide": from 0.001 to billions. "fractions": no common step. */
export type ValueStyle = "whole" | "cents" | "ties" | "wide" | "fractions";

/** Whatever is left out is drawn from the seed. */
export interface Shape {
  readonly projects?: number;
  readonly values?: ValueStyle;
  /** The share of pairs that interact, in each matrix. */
  readonly density?: number;
  readonly limits?: number;
  readonly rules?: number;
}

const STYLES: readonly ValueStyle[] = ["whole", "whole", "cents", "ties", "wide", "fractions"];
const CATEGORIES = ["Growth", "Upkeep", "Risky"];
const RULE_KINDS = ["requires", "requiresOneOf", "excludes", "together", "atMost", "atLeast", "exactly"] as const;

interface Draw extends Required<Shape> {
  readonly random: Random;
}

export function randomProblem(seed: number, shape: Shape = {}): Problem {
  const random = createRandom(seed);
  const draw: Draw = {
    random,
    projects: between(random, 1, 10),
    values: pick(random, STYLES),
    density: pick(random, [0, 0.1, 0.3, 1]),
    limits: between(random, 0, 4),
    rules: between(random, 0, 3),
    ...shape,
  };
  const kinds: MeasureKind[] = ["input", "output"];
  for (const kind of ["input", "output", "score"] as const) if (random() < 0.5) kinds.push(kind);
  const unlimited: Problem = {
    projects: times(draw.projects, (index) => randomProject(draw, index)),
    measures: kinds.map((kind, index) => randomMeasure(draw, kind, index)),
    chanceEffects: random() < 0.7 ? randomChanceEffects(draw) : [],
    limits: [],
    rules: draw.projects > 1 ? times(draw.rules, () => randomRule(draw)) : [],
  };
  const witness = times(draw.projects, (index) => index).filter(() => random() < 0.5);
  return { ...unlimited, limits: times(draw.limits, () => randomLimit(draw, unlimited, witness)) };
}

function between(random: Random, least: number, greatest: number): number {
  return least + Math.floor(random() * (greatest - least + 1));
}

function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[between(random, 0, items.length - 1)];
}

function randomAmount({ random, values }: Draw): number {
  switch (values) {
    case "whole":
      return between(random, 1, 100);
    case "cents":
      return between(random, 1, 10_000) / 100;
    case "ties":
      return between(random, 0, 2);
    case "wide":
      return between(random, 1, 9) * 10 ** between(random, -3, 9);
    case "fractions":
      return random() * 100;
  }
}

function randomProject({ random, projects, values }: Draw, index: number): Project {
  const isRare = (): boolean => random() < 0.4 / Math.max(projects, 8);
  return {
    name: `P${index + 1}`,
    force: isRare() ? pick(random, ["in", "out"] as const) : null,
    probability: values === "ties" || random() < 0.3 ? 1 : between(random, 0, 20) / 20,
    minSize: isRare() ? between(random, 1, projects) : null,
    maxSize: isRare() ? between(random, 1, projects) : null,
    categories: CATEGORIES.filter(() => random() < 0.4),
  };
}

function randomMeasure(draw: Draw, kind: MeasureKind, index: number): Measure {
  const { random, projects, density } = draw;
  const signed = (negativeShare: number): number =>
    random() < negativeShare ? 0 - randomAmount(draw) : randomAmount(draw);
  const pairs = times(kind === "score" ? 0 : projects, (second) => times(second, (first) => ({ first, second })))
    .flat()
    .filter(() => random() < density)
    .map((pair) => ({ ...pair, effect: signed(0.5) / (draw.values === "ties" ? 1 : 4) }))
    .filter(({ effect }) => effect !== 0);
  const weights = { input: [1, 1, 0, 0.5], output: [1, 1, 2, 3], score: [0, 0, 1, -1] };
  const own = times(projects, () => signed(0.1));
  return { name: `${kind} ${index + 1}`, kind, weight: pick(random, weights[kind]), own, pairs, errorMargin: null };
}

function randomChanceEffects({ random, projects, density, values }: Draw): ChanceEffect[] {
  const step = values === "ties" ? 0.25 : 0.03;
  return times(projects, (affected) => times(projects, (cause) => ({ affected, cause })))
    .flat()
    .filter(({ affected, cause }) => affected !== cause && random() < density)
    .map((link) => ({ ...link, effect: pick(random, [-4, -2, -1, 1, 2, 4]) * step }));
}

/** Limits lie at or near the totals of one selection, so that they bind, and are often met exactly. */
function randomLimit(draw: Draw, problem: Problem, witness: readonly number[]): Limit {
  const { random } = draw;
  const measure = random() < 0.2 ? "size" : between(random, 0, problem.measures.length - 1);
  const open: Limit = { measure, category: random() < 0.25 ? pick(random, CATEGORIES) : null, min: null, max: null };
  const [total] = limitTotals({ ...problem, limits: [open] }, witness);
  const leeway = (): number => (random() < 0.4 ? 0 : measure === "size" ? between(random, 0, 2) : randomAmount(draw));
  const side = random();
  if (side < 0.1) return { ...open, min: total - leeway(), max: total + leeway() };
  const isUsualSide = side < 0.85;
  const isBudget = measure === "size" || problem.measures[measure].kind === "input";
  const ease = random() < 0.9 ? leeway() : -leeway();
  return isBudget === isUsualSide ? { ...open, max: total + ease } : { ...open, min: total - ease };
}

function randomRule({ random, projects }: Draw): Rule {
  const kind = pick(random, RULE_KINDS);
  const pool = times(projects, (index) => index);
  const members = times(
    between(random, 2, Math.min(4, projects)),
    () => pool.splice(between(random, 0, pool.length - 1), 1)[0],
  );
  if (kind === "atMost" || kind === "atLeast" || kind === "exactly") {
    return { kind, count: between(random, 1, members.length - 1), members };
  }
  return { kind, project: members[0], others: members.slice(1) };
}
