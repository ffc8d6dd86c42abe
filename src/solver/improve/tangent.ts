// The problem with no interactions that agrees with a given one, in value and in slope, at a fractional selection.
import { signedWeight, totalOf } from "../../model/evaluate";
import type { Limit, Measure, Problem } from "../../model/problem";

interface Tangent {
  readonly slopes: number[];
  readonly intercept: number;
}

/** Its revenue is off by a constant. Its measures are all scores, which know no chances. */
export function tangentProblem(problem: Problem, point: readonly number[]): Problem {
  const measures: Measure[] = [];
  const add = (measure: Measure, weight: number, category: string | null): number => {
    const { slopes, intercept } = tangentOf(problem, measure, category, point);
    measures.push({ ...measure, kind: "score", weight, own: slopes, pairs: [] });
    return intercept;
  };
  for (const measure of problem.measures) if (measure.weight !== 0) add(measure, signedWeight(measure), null);
  const limits = problem.limits.map((limit): Limit => {
    if (limit.measure === "size") return limit;
    const intercept = add(problem.measures[limit.measure], 0, limit.category);
    const shifted = (side: number | null): number | null => (side === null ? null : side - intercept);
    return { measure: measures.length - 1, category: null, min: shifted(limit.min), max: shifted(limit.max) };
  });
  return { ...problem, measures, limits, chanceEffects: [] };
}

function tangentOf(problem: Problem, measure: Measure, category: string | null, point: readonly number[]): Tangent {
  const chanceEffects = measure.kind === "output" ? problem.chanceEffects : [];
  const chances = problem.projects.map(({ probability }) => (measure.kind === "output" ? probability : 1));
  for (const { affected, cause, effect } of chanceEffects) chances[affected] += point[cause] * effect;
  const counts = problem.projects.map(({ categories }) => category === null || categories.includes(category));
  const shares = chances.map((chance, project) => (counts[project] ? chance * point[project] : 0));
  const perShare = measure.own.map((value, project) => (counts[project] ? value : 0));
  for (const { first, second, effect } of measure.pairs) {
    if (counts[first]) perShare[first] += effect * shares[second];
    if (counts[second]) perShare[second] += effect * shares[first];
  }
  const slopes = perShare.map((value, project) => value * chances[project]);
  for (const { affected, cause, effect } of chanceEffects)
    slopes[cause] += perShare[affected] * point[affected] * effect;
  const intercept = slopes.reduce((rest, slope, project) => rest - slope * point[project], totalOf(measure, shares));
  return { slopes, intercept };
}
