// The portfolio that leads the list holds no project which it could drop for free.
import { isFeasible } from "../../model/constraints";
import { evaluate } from "../../model/evaluate";
import type { Portfolio } from "../../model/result";
import type { Model } from "../compile/compile";
import { FREE, IN } from "../domain";
import { relax } from "../relax/relax";
import { compareEntries, entryOf, type Entry } from "./order";

/** How many of the portfolios that tie for first place are looked at. */
const MOST_CONTENDERS = 20;

/** The first entry that can drop nothing; it is new if the list lacks the one that the first entry slims down to. */
export function leaderOf(model: Model, entries: readonly Entry[]): Entry | null {
  if (entries.length === 0) return null;
  const slimmed = slimDown(model, entries[0]);
  const ahead = entries.slice(1, MOST_CONTENDERS).filter((entry) => compareEntries(entry, slimmed) < 0);
  return ahead.find((entry) => dropFreeProjects(model, entry) === entry) ?? slimmed;
}

export function listLedBy(leader: Entry | null, entries: readonly Entry[], top: number): Portfolio[] {
  if (!leader) return [];
  const others = entries.filter((entry) => compareEntries(entry, leader) !== 0);
  return [leader, ...others].slice(0, top).map(({ portfolio }) => portfolio);
}

function slimDown(model: Model, entry: Entry): Entry {
  const slimmer = dropFreeProjects(model, entry);
  return slimmer === entry ? entry : slimDown(model, slimmer);
}

/** Tries each doubtful project once, the last first. Returns the entry itself if none can go. */
function dropFreeProjects(model: Model, entry: Entry): Entry {
  const { problem } = model;
  let slimmest = entry;
  for (const project of perhapsFree(model, entry).reverse()) {
    const without = slimmest.portfolio.projects.filter((other) => other !== project);
    if (!isFeasible(problem, without)) continue;
    const smaller = entryOf(problem, evaluate(problem, without));
    if (smaller.revenue >= slimmest.revenue) slimmest = smaller;
  }
  return slimmest;
}

/** A relaxation that is exact at the portfolio understates what each drop loses, so it clears most projects at once. */
function perhapsFree(model: Model, { portfolio, resolution }: Entry): number[] {
  const guess = new Uint8Array(model.projectCount);
  for (const project of portfolio.projects) guess[project] = IN;
  const states = guess.map((state) => (state === IN ? FREE : state));
  const {
    gain: leastLoss,
    edgeCount,
    first,
    second,
    edgeGain,
    rounding,
  } = relax({ ...model, requirements: [] }, states, { guess });
  for (let edge = 0; edge < edgeCount; edge++) {
    leastLoss[first[edge]] += edgeGain[edge];
    leastLoss[second[edge]] += edgeGain[edge];
  }
  return portfolio.projects.filter((_, column) => leastLoss[column] <= resolution + rounding);
}
