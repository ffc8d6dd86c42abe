// Seeded models for the benchmark: a project office's portfolio, and two classic knapsack families.
import type {
  ChanceEffect,
  Limit,
  Measure,
  MeasureKind,
  PairEffect,
  Problem,
  Project,
  ProjectRule,
} from "../../src/model/problem";
import { createRandom, type Random } from "../../src/solver/random";
import { times } from "../../test/support/times";

export interface OfficeShape {
  readonly projects: number;
  /** Interactions per project in each output and in probability; half as many in each input. Infinity fills every matrix. */
  readonly links: number;
  readonly seed: number;
}

function between(random: Random, least: number, most: number): number {
  return least + random() * (most - least);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function plainProject(index: number): Project {
  return { name: `P${index + 1}`, force: null, probability: 1, minSize: null, maxSize: null, categories: [] };
}

function measureOf(name: string, kind: MeasureKind, own: number[], pairs: PairEffect[] = []): Measure {
  return { name, kind, weight: kind === "score" ? 0 : 1, own, pairs, errorMargin: null };
}

function shareOfTotal(measures: readonly Measure[], measure: number, share: number): Limit {
  const bound = Math.round(share * sum(measures[measure].own));
  const isBudget = measures[measure].kind === "input";
  return { measure, category: null, min: isBudget ? null : bound, max: isBudget ? bound : null };
}

/** About `perProject` pairs for each project. */
function randomPairs(random: Random, projects: number, perProject: number): { first: number; second: number }[] {
  const share = (2 * perProject) / (projects - 1);
  return times(projects, (second) =>
    times(second, (first) => first).flatMap((first) => (random() < share ? [{ first, second }] : [])),
  ).flat();
}

/** Two budgets, two outputs with thresholds, three objectives, size limits, forced projects and rules. */
export function officeModel({ projects: count, links, seed }: OfficeShape): Problem {
  const random = createRandom(seed);
  const sizes = times(count, () => between(random, 25, 150));
  // The more interactions a project has, the smaller each is; but together they matter more.
  const damping = 1 / Math.sqrt(Math.min(links, count));
  const interacting = (name: string, kind: MeasureKind): Measure => {
    const isInput = kind === "input";
    const own = sizes.map((size) =>
      Math.round(size * (isInput ? between(random, 0.6, 1.4) : between(random, 1.5, 5.5))),
    );
    const pairs = randomPairs(random, count, isInput ? links / 2 : links).map(({ first, second }) => {
      const share = isInput ? between(random, -0.25, 0.1) : between(random, -0.15, 0.3);
      return { first, second, effect: Math.round(share * damping * Math.min(own[first], own[second])) || 1 };
    });
    return measureOf(name, kind, own, pairs);
  };
  const measures = [
    ...["Capital", "Labour"].map((name) => interacting(name, "input")),
    ...["Sales", "Savings"].map((name) => interacting(name, "output")),
    ...["Growth", "Compliance", "Sustainability"].map((name) =>
      measureOf(
        name,
        "score",
        times(count, () => Math.floor(16 * random())),
      ),
    ),
  ];
  const shares = { input: 0.33, output: 0.2, score: 0.32 };
  return {
    projects: times(count, (index) => officeProject(random, index, count)),
    measures,
    chanceEffects: randomChanceEffects(random, count, links),
    limits: [
      { measure: "size", category: null, min: Math.round(0.15 * count), max: Math.round(0.45 * count) },
      ...measures.map(({ kind }, index) => shareOfTotal(measures, index, shares[kind])),
    ],
    rules: randomRules(random, count).filter((rule) => !isForcedApart(rule)),
  };
}

function isForced(project: number): boolean {
  return project % 40 === 39;
}

function isForcedApart({ kind, project, others }: ProjectRule): boolean {
  return kind === "excludes" && (isForced(project) || others.some(isForced));
}

function officeProject(random: Random, index: number, count: number): Project {
  return {
    ...plainProject(index),
    force: isForced(index) ? "in" : null,
    probability: Math.round(between(random, 55, 85)) / 100,
    minSize: index === 0 ? Math.round(0.3 * count) : null,
    maxSize: index >= 1 && index <= 4 ? Math.round(0.36 * count) : null,
  };
}

function randomChanceEffects(random: Random, count: number, links: number): ChanceEffect[] {
  const largest = 0.14 / Math.min(links, count / 2);
  const draw = (affected: number, cause: number): ChanceEffect => ({
    affected,
    cause,
    effect: Number(between(random, -0.85 * largest, largest).toFixed(5)),
  });
  return [
    ...randomPairs(random, count, links / 2).map(({ first, second }) => draw(first, second)),
    ...randomPairs(random, count, links / 2).map(({ first, second }) => draw(second, first)),
  ];
}

function randomRules(random: Random, count: number): ProjectRule[] {
  const kinds = [
    "requires",
    "excludes",
    "requires",
    "excludes",
    "together",
    "requires",
    "excludes",
    "requires",
    "excludes",
  ] as const;
  return times(Math.round(0.22 * count), (index) => {
    const project = Math.floor(random() * count);
    const other = (project + 1 + Math.floor(random() * (count - 1))) % count;
    return { kind: kinds[index % kinds.length], project, others: [other] };
  });
}

function knapsackOf(costs: readonly number[][], value: Measure, share: number): Problem {
  const budgets = costs.map((own, index) => ({ ...measureOf(`Budget ${index + 1}`, "input", own), weight: 0 }));
  return {
    projects: value.own.map((_, index) => plainProject(index)),
    measures: [...budgets, value],
    chanceEffects: [],
    limits: budgets.map((_, index) => shareOfTotal(budgets, index, share)),
    rules: [],
  };
}

/** Several budgets, and values that follow the costs closely, which makes it hard. */
export function budgetsModel({
  projects,
  budgets,
  seed,
}: {
  projects: number;
  budgets: number;
  seed: number;
}): Problem {
  const random = createRandom(seed);
  const costs = times(budgets, () => times(projects, () => Math.ceil(1000 * random())));
  const values = times(projects, (project) =>
    Math.round(sum(costs.map((own) => own[project])) / budgets + 500 * random()),
  );
  return knapsackOf(costs, measureOf("Value", "output", values), 0.25);
}

/** One budget, and most of the value in synergies. */
export function synergyModel({
  projects,
  density,
  seed,
}: {
  projects: number;
  density: number;
  seed: number;
}): Problem {
  const random = createRandom(seed);
  const draw = (): number => Math.ceil(100 * random());
  const costs = times(projects, () => Math.ceil(50 * random()));
  const pairs = randomPairs(random, projects, (density * (projects - 1)) / 2).map((pair) => ({
    ...pair,
    effect: draw(),
  }));
  const value = measureOf(
    "Value",
    "output",
    times(projects, () => (random() < density ? draw() : 0)),
    pairs,
  );
  return knapsackOf([costs], value, between(random, 0.2, 0.8));
}

/** Each proposal comes in four variants, of which at most one runs, over five yearly budgets. */
export function variantsModel({ projects, seed }: { projects: number; seed: number }): Problem {
  const random = createRandom(seed);
  const proposals = times(projects / 4, () => between(random, 20, 200));
  const sizes = times(projects, (project) => proposals[project >> 2] * between(random, 0.5, 1.5));
  const costs = times(5, () => sizes.map((size) => Math.round(size * between(random, 0, 0.4))));
  const values = sizes.map((size) => Math.round(size * between(random, 100, 300)) / 100);
  const pairs = randomPairs(random, projects, 0.5).map((pair) => ({
    ...pair,
    effect: Math.round(between(random, -20, 40)),
  }));
  return {
    ...knapsackOf(costs, measureOf("Value", "output", values, pairs), 0.12),
    rules: proposals.map((_, proposal) => ({
      kind: proposal % 5 === 0 ? "exactly" : "atMost",
      count: 1,
      members: times(4, (variant) => 4 * proposal + variant),
    })),
  };
}
