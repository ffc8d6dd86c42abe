// The portfolio that leads the list holds no project which it could drop for free.
import { isFeasible } from "../../model/constraints";
import { evaluate } from "../../model/evaluate";
import type { Portfolio } from "../../model/result";
import type { Kernel } from "../bridge/kernel";
import { compareEntries, entryOf, type Entry } from "./order";

/** How many of the portfolios that tie for first place are looked at. */
const MOST_CONTENDERS = 20;

/** The first entry that can drop nothing; it is new if the list lacks the one that the first entry slims down to. */
export function leaderOf(kernel: Kernel, entries: readonly Entry[]): Entry | null {
  if (entries.length === 0) return null;
  const slimmed = slimDown(kernel, entries[0]);
  const ahead = entries.slice(1, MOST_CONTENDERS).filter((entry) => compareEntries(entry, slimmed) < 0);
  return ahead.find((entry) => dropFreeProjects(kernel, entry) === entry) ?? slimmed;
}

export function listLedBy(leader: Entry | null, entries: readonly Entry[], top: number): Portfolio[] {
  if (!leader) return [];
  const others = entries.filter((entry) => compareEntries(entry, leader) !== 0);
  return [leader, ...others].slice(0, top).map(({ portfolio }) => portfolio);
}

function slimDown(kernel: Kernel, entry: Entry): Entry {
  const slimmer = dropFreeProjects(kernel, entry);
  return slimmer === entry ? entry : slimDown(kernel, slimmer);
}

/** Tries each doubtful project once, the last first. Returns the entry itself if none can go. */
function dropFreeProjects(kernel: Kernel, entry: Entry): Entry {
  const { problem } = kernel.model;
  let slimmest = entry;
  for (const project of perhapsFree(kernel, entry).reverse()) {
    const without = slimmest.portfolio.projects.filter((other) => other !== project);
    if (!isFeasible(problem, without)) continue;
    const smaller = entryOf(problem, evaluate(problem, without));
    // The two may be rounded to different units.
    if (smaller.revenue >= slimmest.revenue || smaller.portfolio.revenue >= slimmest.portfolio.revenue)
      slimmest = smaller;
  }
  return slimmest;
}

function perhapsFree(kernel: Kernel, { portfolio, resolution }: Entry): number[] {
  const losses = kernel.leastLosses(portfolio.projects);
  return portfolio.projects.filter((_, place) => losses[place] <= resolution);
}
