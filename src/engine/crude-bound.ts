import type { Problem } from "../model/problem";

/** For a run stopped before its first report: every term of the revenue counted as a gain. */
export function crudeBound({ projects, measures, chanceEffects }: Problem): number {
  const flags = projects.map(() => 1);
  const chances = projects.map(({ probability }) => probability);
  for (const { affected, effect } of chanceEffects) chances[affected] += Math.abs(effect);
  let bound = 0;
  for (const { kind, weight, own, pairs } of measures) {
    const shares = kind === "output" ? chances : flags;
    let most = own.reduce((sum, value, project) => sum + Math.abs(value) * shares[project], 0);
    for (const { first, second, effect } of pairs) most += Math.abs(effect) * shares[first] * shares[second];
    bound += Math.abs(weight) * most;
  }
  return bound;
}
