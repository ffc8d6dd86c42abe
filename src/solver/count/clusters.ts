// Projects that rules tie together are sampled as one, from the combinations that the rules allow.
import type { Model } from "../compile/compile";
import { FREE } from "../region";
import type { LinearRule, Sketch } from "./sketch";

/** Every way to choose from some projects, each way as the projects chosen. */
export type Cluster = readonly (readonly number[])[];

/** A rule that would make a larger cluster is left for the sample to keep or break. */
const MOST_WAYS = 128;

export function clustersOf(model: Model, states: Uint8Array, sketches: readonly Sketch[]): Cluster[] {
  const clusterOf = new Map<number, Cluster>();
  for (const project of states.keys()) if (states[project] === FREE) clusterOf.set(project, [[], [project]]);
  for (const rule of [...linkRules(model, states), ...smallRules(sketches.slice(1))]) {
    const parts = new Set(
      [...rule.weights.keys()].flatMap((project) => (clusterOf.has(project) ? [clusterOf.get(project)!] : [])),
    );
    const merged = merge([...parts], rule);
    if (!merged) continue;
    for (const part of parts) for (const project of part.flat()) clusterOf.delete(project);
    for (const project of merged.flat()) clusterOf.set(project, merged);
  }
  return [...new Set(clusterOf.values())];
}

function linkRules({ links }: Model, states: Uint8Array): LinearRule[] {
  return links
    .filter(({ project, other }) => project !== other && states[project] === FREE && states[other] === FREE)
    .map(({ kind, project, other }) => ({
      weights: new Map([
        [project, 1],
        [other, kind === "excludes" ? 1 : -1],
      ]),
      min: -Infinity,
      max: kind === "excludes" ? 1 : 0,
    }));
}

function smallRules(sketches: readonly Sketch[]): LinearRule[] {
  return sketches
    .filter(({ isExact, weights }) => isExact && weights.size < MOST_WAYS)
    .sort((one, other) => one.weights.size - other.weights.size);
}

/** Null if there would be too many ways, or none. */
function merge(parts: readonly Cluster[], { weights, min, max }: LinearRule): Cluster | null {
  const totalOf = (way: readonly number[]): number =>
    way.reduce((sum, project) => sum + (weights.get(project) ?? 0), 0);
  const least = parts.map((part) => Math.min(...part.map(totalOf)));
  const most = parts.map((part) => Math.max(...part.map(totalOf)));
  const sumAfter = (values: readonly number[], index: number): number =>
    values.slice(index + 1).reduce((sum, value) => sum + value, 0);
  let ways: Cluster = [[]];
  for (const [index, part] of parts.entries()) {
    if (ways.length * part.length > 4 * MOST_WAYS) return null;
    const lowest = min - sumAfter(most, index);
    const highest = max - sumAfter(least, index);
    ways = ways
      .flatMap((way) => part.map((more) => [...way, ...more]))
      .filter((way) => totalOf(way) >= lowest && totalOf(way) <= highest);
    if (ways.length === 0 || ways.length > MOST_WAYS) return null;
  }
  return ways;
}
