// Tilts the draws until the average one just meets every limit. Those odds are the most even ones that do (maximum
// entropy), so feasible draws are common and their weights alike. Poor odds widen the interval but bias nothing.
import { SIZE_REQUIREMENT, type Model } from "../compile/compile";
import type { Random } from "../random";
import type { Row, Subproblem } from "../relax/subproblem";
import type { Checker } from "./checker";
import type { Sampler } from "./sampler";

const ROUNDS = 3;
const PILOT_DRAWS = 8;
const MOST_SWEEPS = 30;
/** In ways looked at per round. */
const MOST_WORK = 200_000;
/** A project whose own size limits few draws meet is still drawn at these odds. */
const LEAST_ODDS = 0.02;

export interface Sampling {
  readonly model: Model;
  readonly subproblem: Subproblem;
  readonly sampler: Sampler;
  readonly checker: Checker;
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
  const { model, subproblem, sampler } = sampling;
  const affordable = Math.ceil(MOST_WORK / 4 / Math.max(model.projectCount, sampler.wayCount));
  const [sizeRow, ...rows] = subproblem.rows.slice(0, subproblem.rowCount);
  const widest = rows.sort((one, other) => other.end - other.start - (one.end - one.start)).slice(0, affordable);
  const levers = [sizeRow, ...widest].map((row) => leverOf(sampling, row));
  const sweeps = Math.min(MOST_SWEEPS, MOST_WORK / (levers.length * sampler.wayCount));
  for (let round = 0; round < ROUNDS; round++) {
    calibrate(sampling, levers);
    if (round === ROUNDS - 1) discourageMisfits(sampling, levers[0]);
    for (let sweep = 0; sweep < sweeps; sweep++) for (const lever of levers) pull(sampling, lever);
  }
}

/** A pair counts half for each of its projects. */
function leverOf(
  { model, subproblem, sampler }: Sampling,
  { requirement, start, end, pairStart, pairEnd }: Row,
): Lever {
  const { project, first, second, entryColumn, entryValue, pairEdge, pairValue } = subproblem;
  const byProject = new Float64Array(model.projectCount);
  for (let entry = start; entry < end; entry++) byProject[project[entryColumn[entry]]] = entryValue[entry];
  for (let entry = pairStart; entry < pairEnd; entry++) {
    byProject[project[first[pairEdge[entry]]]] += pairValue[entry] / 2;
    byProject[project[second[pairEdge[entry]]]] += pairValue[entry] / 2;
  }
  return { requirement, byProject, totals: sampler.totalsOf(byProject), offset: 0, strength: 0 };
}

/** Sets each offset to what the linear picture misses in a few draws. */
function calibrate({ model, sampler, checker, random }: Sampling, levers: readonly Lever[]): void {
  const { states } = sampler;
  for (const lever of levers) lever.offset = 0;
  for (let draw = 0; draw < PILOT_DRAWS; draw++) {
    sampler.draw(random);
    checker.load(states);
    for (const lever of levers) {
      let missed = checker.totalOf(model.requirements[lever.requirement].formula);
      for (let project = 0; project < states.length; project++) missed -= states[project] * lever.byProject[project];
      lever.offset += missed / PILOT_DRAWS;
    }
  }
}

/** A Newton step on one lever, of a standard deviation at most. It lets go where its limit no longer binds. */
function pull({ model, sampler }: Sampling, lever: Lever): void {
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
function discourageMisfits({ model, sampler }: Sampling, size: Lever): void {
  const { mean, variance } = sampler.spreadOf(size.totals);
  const shareBelow = (limit: number): number =>
    1 / (1 + Math.exp((-1.7 * (limit - size.offset - mean)) / Math.sqrt(variance + 1)));
  const logOdds = new Float64Array(model.projectCount);
  for (const { project, min, max } of model.projectSizes) {
    logOdds[project] = Math.log(Math.max(LEAST_ODDS, shareBelow(max + 0.5) - shareBelow(min - 0.5)));
  }
  sampler.tilt(sampler.totalsOf(logOdds), 1);
}
