// Changes to the limits that admit a portfolio.
import type { Bound, Remedy } from "../model/analysis";
import { limitTotals } from "../model/constraints";
import type { Problem } from "../model/problem";
import { easiestOn, withBound } from "./alter";
import { meets, typeableBound } from "./amounts";
import type { Inquiry } from "./inquiry";
import { breakFewer } from "./narrow";
import type { Trials } from "./trials";

export interface RemedyFinding {
  readonly remedy: Remedy | null;
  /** With no remedy: no change to this bound would do. */
  readonly proven: boolean;
}

export function remedyBy(problem: Problem, bound: Bound, inquiry: Inquiry): RemedyFinding {
  const { portfolio, proven } = inquiry.best(easiestOn(withBound(problem, bound, null), bound));
  if (portfolio === null) return { remedy: null, proven };
  const from = problem.limits[bound.limit][bound.side] ?? 0;
  const to = typeableBound(limitTotals(problem, portfolio.projects)[bound.limit], bound.side);
  return { remedy: { constraint: bound, from, to, proven }, proven };
}

/** Keeps one for each bound, the least change in proportion first. */
export function withRemedy(remedies: readonly Remedy[], added: Remedy): Remedy[] {
  const proportion = ({ from, to }: Remedy): number => (from === 0 ? 1 : Math.abs((to - from) / from));
  const earlier = remedies.find(({ constraint }) => constraint === added.constraint);
  const isWorse = earlier !== undefined && !added.proven && proportion(earlier) < proportion(added);
  const others = remedies.filter((remedy) => remedy !== earlier);
  return [...others, isWorse ? earlier : added].sort((first, second) => proportion(first) - proportion(second));
}

/** Lifts as few limits as it can, and brings each back as far as those before it allow. Empty if it finds no way. */
export function jointRemedyFor(problem: Problem, trials: Trials, inquiry: Inquiry): Remedy[] {
  const withoutLimits = trials.verdictOn(
    trials.constraints.filter(({ kind }) => kind !== "limit"),
    inquiry,
  );
  if (withoutLimits.kind !== "hold") return [];
  const lifted = [...breakFewer(trials, withoutLimits.broken, inquiry.shareAmong(3))].filter(
    (constraint) => constraint.kind === "limit",
  );
  const changes: Remedy[] = [];
  let loosened = lifted.reduce((changed, bound) => withBound(changed, bound, null), problem);
  for (const [index, bound] of lifted.entries()) {
    const from = problem.limits[bound.limit][bound.side] ?? 0;
    const { remedy } = remedyBy(withBound(loosened, bound, from), bound, inquiry.shareAmong(lifted.length - index));
    if (remedy === null) return [];
    const isNeeded = !meets(remedy.to, from, bound.side);
    if (isNeeded) changes.push(remedy);
    loosened = withBound(loosened, bound, isNeeded ? remedy.to : from);
  }
  return changes;
}
