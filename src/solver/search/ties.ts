// A finished list must not depend on the order in which the search came upon things.
import { Kernel } from "../bridge/kernel";
import type { Model } from "../compile/compile";
import { resolutionOf, type Entry } from "./order";
import { scaleOf } from "./scale";
import { Shortlist } from "./shortlist";

/**
 * An overflowing shortlist holds whichever ties for the last place it met first. This replaces them by the first that
 * a fresh search meets, which knows only the revenue to look for. Null if time runs out.
 */
export function repeatableEntries(
  model: Model,
  shortlist: Shortlist,
  isOutOfTime: () => boolean,
): readonly Entry[] | null {
  const { entries, top } = shortlist;
  if (!shortlist.overflows) return entries;
  const last = entries[top - 1].revenue;
  const scale = scaleOf(model.revenue);
  const goal = new Shortlist(model.problem, scale, top);
  goal.adopt(entries.filter(({ revenue }) => revenue > last));
  goal.cutoff = last - (resolutionOf(model.revenue.gross) || scale.leastImprovement);
  const isFull = (): boolean => goal.overflows && goal.entries[top - 1].revenue >= last;
  const kernel = new Kernel(model);
  const root = kernel.surveyRoot(scale.floor)?.part;
  const shouldPause = (): boolean => isFull() || isOutOfTime();
  const left = root ? kernel.explore(root, { goal, aspiration: -Infinity, shouldPause }) : [];
  kernel.close();
  return isFull() || left.length === 0 ? goal.entries : null;
}
