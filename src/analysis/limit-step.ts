// Whether a limit binds, and the least loosening that earns more.
import type { Bound, LimitStep } from "../model/analysis";
import { limitTotals } from "../model/constraints";
import { isBestProven, type Portfolio } from "../model/result";
import { measureOfLimit, withBound } from "./alter";
import { earnsMore, justBelowFor, meets, typeableBound } from "./amounts";
import type { Subject } from "./answer";
import { exchangeBetween } from "./exchange";
import type { Inquiry } from "./inquiry";

/** The next step tends to be small, so the range is cut nearer to its tight end than to its middle. */
const CUT = 0.25;

export interface StepFinding {
  readonly step: LimitStep | null;
  /** With no step: the limit does not bind. */
  readonly proven: boolean;
}

/** Works on "demand", which is the total under a Max and its negative under a Min, so that looser is always higher. */
export function stepFor({ problem, ranking }: Subject, bound: Bound, inquiry: Inquiry): StepFinding {
  const [recommended] = ranking.portfolios;
  const from = problem.limits[bound.limit][bound.side] ?? 0;
  const sign = bound.side === "max" ? 1 : -1;
  const demandOf = ({ projects }: Portfolio): number => sign * limitTotals(problem, projects)[bound.limit];
  const justBelow = justBelowFor(measureOfLimit(problem, problem.limits[bound.limit]));
  let proven = true;
  const betterWithin = (demand: number | null, start: Portfolio = recommended): Portfolio | null => {
    const loosened = withBound(problem, bound, demand === null ? null : sign * demand);
    const finding = inquiry.shareAmong(4).best(loosened, [start.projects]);
    proven &&= finding.proven;
    return finding.portfolio && earnsMore(finding.portfolio.revenue, recommended.revenue) ? finding.portfolio : null;
  };

  let nearest = betterWithin(null);
  if (nearest === null) return { step: null, proven };
  let tooTight = sign * from;
  let cutsNext = true;
  while (inquiry.hasTime && tooTight < justBelow(demandOf(nearest))) {
    const below = justBelow(demandOf(nearest));
    const probe: number = cutsNext ? tooTight + CUT * (below - tooTight) : below;
    const better = betterWithin(probe);
    if (better) nearest = better;
    else tooTight = probe;
    cutsNext = better !== null;
  }
  // An unfinished ranking may have missed a better portfolio that needs no loosening at all.
  if (meets(sign * demandOf(nearest), from, bound.side)) return { step: null, proven: false };

  const to = typeableBound(sign * demandOf(nearest), bound.side);
  const best = betterWithin(sign * to, nearest) ?? nearest;
  proven &&= isBestProven(ranking);
  const gain = best.revenue - recommended.revenue;
  const exchange = exchangeBetween(recommended.projects, best.projects);
  return { step: { constraint: bound, from, to, gain, proven, ...exchange }, proven };
}
