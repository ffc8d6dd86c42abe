// The interactions among the chosen projects, as a graph that a small picture can hold.
import type { InteractionWorth } from "../../model/result";

export interface Pair {
  readonly first: number;
  readonly second: number;
  /** The revenue effects of all of its interactions, added up. They may overlap, so this only weighs the pair. */
  readonly worth: number;
}

const MOST_PAIRS = 24;

/** The strongest first. */
export function pairsOf(interactions: readonly InteractionWorth[]): Pair[] {
  const pairs = new Map<string, Pair>();
  for (const { project, other, revenueEffect } of interactions) {
    const [first, second] = [Math.min(project, other), Math.max(project, other)];
    const key = `${first} ${second}`;
    pairs.set(key, { first, second, worth: (pairs.get(key)?.worth ?? 0) + revenueEffect });
  }
  return [...pairs.values()].sort((one, another) => Math.abs(another.worth) - Math.abs(one.worth));
}

/** The first pairs, for as long as they involve no more than that many projects. */
export function strongestAmong(pairs: readonly Pair[], mostProjects: number): readonly Pair[] {
  const projects = new Set<number>();
  const overflow = pairs.findIndex(({ first, second }) => projects.add(first).add(second).size > mostProjects);
  return pairs.slice(0, Math.min(MOST_PAIRS, overflow < 0 ? Infinity : overflow));
}

/** Each project comes soon after one that it is paired with, which keeps arcs short. */
export function neighboursTogether(pairs: readonly Pair[]): number[] {
  const order = new Set<number>();
  const visit = (project: number): void => {
    if (order.has(project)) return;
    order.add(project);
    for (const { first, second } of pairs) if (first === project || second === project) visit(first + second - project);
  };
  for (const { first } of pairs) visit(first);
  return [...order];
}
