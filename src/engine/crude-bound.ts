import { signedWeight, totalOf } from "../model/evaluate";
import type { Problem } from "../model/problem";

/** For a run cancelled before its first report: every term of the revenue counted as a gain. */
export function crudeBound(problem: Problem): number {
  const flags = problem.projects.map(() => 1);
  const chances = problem.projects.map(({ probability }) => probability);
  for (const { affected, effect } of problem.chanceEffects) chances[affected] += Math.abs(effect);
  return problem.measures.reduce((sum, measure) => {
    const own = measure.own.map(Math.abs);
    const pairs = measure.pairs.map((pair) => ({ ...pair, effect: Math.abs(pair.effect) }));
    const most = totalOf({ ...measure, own, pairs }, measure.kind === "output" ? chances : flags);
    return sum + Math.abs(signedWeight(measure)) * most;
  }, 0);
}
