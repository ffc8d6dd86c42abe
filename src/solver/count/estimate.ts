// Importance sampling: a feasible draw of probability p stands for 1 / p portfolios, and the count is the mean of that.
import type { FeasibleCount } from "../../model/result";
import type { Kernel } from "../bridge/kernel";
import { createRandom } from "../random";
import { wholeRegion } from "../region";
import { clustersOf } from "./clusters";
import { Sampler } from "./sampler";
import { sketchesOf } from "./sketch";
import { tiltTowardsLimits } from "./tilt";

/** In terms of the model handled. */
const WORK = 40_000_000;
const MOST_DRAWS = 20_000;
const LEAST_DRAWS = 400;
/** With fewer draws than this carrying the weight, the interval could not be trusted. */
const LEAST_EFFECTIVE_DRAWS = 8;

export function estimateCount(kernel: Kernel): FeasibleCount {
  const { model } = kernel;
  const region = kernel.propagate(wholeRegion(model));
  if (!region) return { kind: "exact", count: 0 };
  const sketches = sketchesOf(model, region.states);
  const sampler = new Sampler(clustersOf(model, region.states, sketches), region.states);
  const random = createRandom(1);
  tiltTowardsLimits({ kernel, sketches, sampler, random });
  const draws = Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, Math.floor(WORK / model.termCount)));
  const logWeights: number[] = [];
  for (let draw = 0; draw < draws; draw++) {
    const logProbability = sampler.draw(random);
    if (kernel.isFeasible(sampler.states)) logWeights.push(-logProbability);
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
