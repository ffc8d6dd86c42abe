// Importance sampling: a feasible draw of probability p stands for 1 / p portfolios, and the count is the mean of that.
import type { FeasibleCount } from "../../model/result";
import type { Model } from "../compile/compile";
import { Domain, wholeRegion } from "../domain";
import { propagate } from "../propagate";
import { createRandom } from "../random";
import { Folder } from "../relax/fold";
import { relax } from "../relax/relax";
import { Checker } from "./checker";
import { clustersOf } from "./clusters";
import { Sampler } from "./sampler";
import { tiltTowardsLimits } from "./tilt";

/** In terms of the model handled. */
const WORK = 20_000_000;
const MOST_DRAWS = 20_000;
const LEAST_DRAWS = 60;
/** With fewer draws than this carrying the weight, the interval could not be trusted. */
const LEAST_EFFECTIVE_DRAWS = 8;

export function estimateCount(model: Model): FeasibleCount {
  const domain = new Domain(model);
  if (!domain.enter(wholeRegion(model))) return { kind: "exact", count: 0 };
  const subproblem = relax(model, domain.states);
  if (!propagate({ domain, folder: new Folder(domain) }, subproblem, subproblem)) return { kind: "exact", count: 0 };
  const sampler = new Sampler(clustersOf(model, domain.states, subproblem), domain.states);
  const checker = new Checker(model);
  const random = createRandom(1);
  tiltTowardsLimits({ model, subproblem, sampler, checker, random });
  const draws = Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, Math.floor(WORK / model.termCount)));
  const logWeights: number[] = [];
  for (let draw = 0; draw < draws; draw++) {
    const logProbability = sampler.draw(random);
    checker.load(sampler.states);
    if (checker.isFeasible()) logWeights.push(-logProbability);
  }
  return summarise(logWeights, draws);
}

function summarise(logWeights: readonly number[], draws: number): FeasibleCount {
  const largest = Math.max(...logWeights);
  const weights = logWeights.map((logWeight) => Math.exp(logWeight - largest));
  const sum = weights.reduce((total, weight) => total + weight, 0);
  const effectiveDraws = sum ** 2 / weights.reduce((total, weight) => total + weight ** 2, 0);
  if (!(effectiveDraws >= LEAST_EFFECTIVE_DRAWS)) return { kind: "unknown" };
  const log10 = (largest + Math.log(sum / draws)) / Math.LN10;
  const relativeError = Math.sqrt(Math.max(0, 1 / effectiveDraws - 1 / draws));
  // Even if all draws agree, a kind of selection as common as 3 in their number may have been missed.
  const halfWidth = (1.96 * relativeError + 3 / draws) / Math.LN10;
  return { kind: "estimate", log10, log10Low: log10 - halfWidth, log10High: log10 + halfWidth };
}
