// Decides the surest projects, bounds again, and so on; then searches what is left.
import type { Kernel, Survey } from "../bridge/kernel";
import type { Random } from "../random";
import type { Goal } from "../search/goal";

/** So few free projects are searched in a moment. */
export const SMALL = 24;
export const NODES_PER_SEARCH = 300;
/** The share of the free projects that each step decides. */
const STEP = 0.2;

export interface Dive {
  readonly kernel: Kernel;
  readonly root: Survey;
  readonly goal: Goal;
  readonly random: Random;
  /** Later attempts stray further, and search longer. From 0. */
  readonly attempt: number;
}

/** Yields wherever it can pause. */
export function* dive({ kernel, root, goal, random, attempt }: Dive): Generator<void> {
  const noise = Math.min(2, attempt / 2);
  let survey = root;
  for (let step = STEP; survey.leanings.length > SMALL && step * survey.leanings.length >= 1; yield) {
    const { part, leanings } = survey;
    const surest = sortedBy(leanings, ({ preference }) => -Math.abs(preference) * random() ** noise);
    const next = kernel.survey(kernel.follow(part, surest.slice(0, Math.ceil(step * leanings.length))), goal.cutoff);
    if (next) survey = next;
    else step /= 4;
  }
  const left = [survey.part];
  const lastNode = kernel.nodes + NODES_PER_SEARCH * (attempt + 1) + survey.leanings.length;
  for (let part = left.pop(); part && kernel.nodes < lastNode; part = left.pop()) {
    const pauseAt = kernel.nodes + 2 * SMALL;
    left.push(...kernel.explore(part, { goal, aspiration: -Infinity, shouldPause: () => kernel.nodes >= pauseAt }));
    yield;
  }
}

export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item, place: number) => number): Item[] {
  return items
    .map((item, place) => ({ item, key: keyOf(item, place) }))
    .sort((one, other) => one.key - other.key)
    .map(({ item }) => item);
}
