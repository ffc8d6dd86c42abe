// Tilts the draws until the average one just meets every limit. Those odds are the most even ones that do (maximum
// entropy), so feasible draws are common and their weights alike. Poor odds widen the interval but bias nothing.
import type { Kernel } from "../bridge/kernel";
import { SIZE_REQUIREMENT } from "../compile/compile";
import type { Random } from "../random";
import type { Sampler } from "./sampler";
import type { Sketch } from "./sketch";

const ROUNDS = 3;
const PILOT_DRAWS = 8;
const MOST_SWEEPS = 30;
/** In ways looked at per round. */
const MOST_WORK = 2_000_000;
/** A project whose own size limits few draws meet is still drawn at these odds. */
const LEAST_ODDS = 0.02;

export interface Sampling {
  readonly kernel: Kernel;
  readonly sketches: readonly Sketch[];
  readonly sampler: Sampler;
  readonly random: Random;
}

/** A requirement, taken as `offset` plus the totals of the ways drawn. */
interface Lever {
  readonly requirement: number;
  readonly byProject: Float64Array;
  readonly totals: Float64Array;
  offset: number;
  strength: number;
}

export function tiltTowardsLimits(sampling: Sampling): void {
  const { kernel, sketches, sampler } = sampling;
  const affordable = Math.ceil(MOST_WORK / 40 / Math.max(kernel.model.projectCount, sampler.wayCount));
  const [size, ...others] = sketches;
  const widest = others.sort((one, other) => other.weights.size - one.weights.size).slice(0, affordable);
  const levers = [size, ...widest].map((sketch) => leverOf(sampling, sketch));
  const sweeps = Math.min(MOST_SWEEPS, MOST_WORK / (levers.length * sampler.wayCount));
  for (let round = 0; round < ROUNDS; round++) {
    calibrate(sampling, levers);
    if (round === ROUNDS - 1) discourageMisfits(sampling, levers[0]);
    for (let sweep = 0; sweep < sweeps; sweep++) for (const lever of levers) pull(sampling, lever);
  }
}

function leverOf({ kernel, sampler }: Sampling, { requirement, weights }: Sketch): Lever {
  const byProject = new Float64Array(kernel.model.projectCount);
  for (const [project, weight] of weights) byProject[project] = weight;
  return { requirement, byProject, totals: sampler.totalsOf(byProject), offset: 0, strength: 0 };
}

/** Sets each offset to what the linear picture misses in a few draws. */
function calibrate({ kernel, sampler, random }: Sampling, levers: readonly Lever[]): void {
  const { states } = sampler;
  const requirements = levers.map(({ requirement }) => requirement);
  for (const lever of levers) lever.offset = 0;
  for (let draw = 0; draw < PILOT_DRAWS; draw++) {
    sampler.draw(random);
    kernel.totalsOf(states, requirements).forEach((total, index) => {
      const lever = levers[index];
      const pictured = states.reduce((sum, state, project) => sum + state * lever.byProject[project], 0);
      lever.offset += (total - pictured) / PILOT_DRAWS;
    });
  }
}

/** A Newton step on one lever, of a standard deviation at most. It lets go where its limit no longer binds. */
function pull({ kernel: { model }, sampler }: Sampling, lever: Lever): void {
  const { min, max } = lever.requirement === SIZE_REQUIREMENT ? model.size : model.requirements[lever.requirement];
  const { mean, variance } = sampler.spreadOf(lever.totals);
  // Where draws hardly vary, more tilt would only starve the few that differ.
  if (!(variance > 0)) return;
  const strengthFor = (total: number): number => lever.strength + (total - lever.offset - mean) / variance;
  const wanted = Math.max(0, strengthFor(min)) + Math.min(0, strengthFor(max));
  const longest = 3 / Math.sqrt(variance);
  const step = Math.max(-longest, Math.min(longest, wanted - lever.strength));
  if (step === 0) return;
  lever.strength += step;
  sampler.tilt(lever.totals, step);
}

/** Lowers each project's odds by the chance that the size suits it. The logistic curve stands in for the normal. */
function discourageMisfits({ kernel: { model }, sampler }: Sampling, size: Lever): void {
  const { mean, variance } = sampler.spreadOf(size.totals);
  const shareBelow = (limit: number): number =>
    1 / (1 + Math.exp((-1.7 * (limit - size.offset - mean)) / Math.sqrt(variance + 1)));
  const logOdds = new Float64Array(model.projectCount);
  for (const { project, min, max } of model.projectSizes) {
    logOdds[project] = Math.log(Math.max(LEAST_ODDS, shareBelow(max + 0.5) - shareBelow(min - 0.5)));
  }
  sampler.tilt(sampler.totalsOf(logOdds), 1);
}
