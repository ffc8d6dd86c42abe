// Whether the lead is real: the listed portfolios under error in the data, and under success and failure.
import type { Robustness } from "../model/analysis";
import { signedWeight } from "../model/evaluate";
import type { Problem } from "../model/problem";
import { createRandom } from "../solver/random";
import { measureOfLimit } from "./alter";
import { earnsMore, meets } from "./amounts";
import type { Listener, Subject } from "./answer";
import { Footprint } from "./footprint";
import { Inquiry } from "./inquiry";
import { drawData, marginOf } from "./margins";
import { Outcomes } from "./outcomes";

/** Enough for each share to be right to about two points, 19 times in 20. */
const DRAWS = 2_000;
const DRAWS_BETWEEN_REPORTS = 100;
const SEED = 1;

interface Tally {
  best: number;
  highest: number;
  withinLimits: number;
  readonly footprint: Footprint;
  readonly outcomes: Outcomes;
}

interface Entry {
  readonly tally: Tally;
  readonly revenue: number;
  readonly isWithinLimits: boolean;
}

export function robustnessOf({ problem, settings, ranking }: Subject, onProgress: Listener<Robustness>): Robustness {
  const inquiry = new Inquiry(settings.timeLimitSeconds);
  const random = createRandom(SEED);
  const gauged = withCategoryMeasures(problem);
  const tallies = ranking.portfolios.map((portfolio): Tally => {
    const footprint = new Footprint(gauged, portfolio.projects);
    return { best: 0, highest: 0, withinLimits: 0, footprint, outcomes: new Outcomes(problem, portfolio, footprint) };
  });
  let draws = 0;
  let noneWithinLimits = 0;
  const soFar = (): Robustness => ({
    draws,
    complete: draws === DRAWS,
    margins: problem.measures.map((measure) => marginOf(measure, settings)),
    probabilityMargin: settings.errorMargin,
    portfolios: tallies.map(({ best, highest, withinLimits, outcomes }) => ({
      bestShare: best / draws,
      highestShare: highest / draws,
      withinLimitsShare: withinLimits / draws,
      outcomes: outcomes.spread(),
    })),
    noneWithinLimitsShare: noneWithinLimits / draws,
  });

  do {
    const entries = judge(withCategoryMeasures(drawData(problem, settings, random)), tallies);
    const withinLimits = entries.filter(({ isWithinLimits }) => isWithinLimits);
    if (withinLimits.length === 0) noneWithinLimits++;
    for (const { tally } of withinLimits) tally.withinLimits++;
    creditWinners(withinLimits, "best");
    creditWinners(entries, "highest");

    const luck = problem.projects.map(() => random());
    for (const { outcomes } of tallies) outcomes.draw(luck);
    if (++draws % DRAWS_BETWEEN_REPORTS === 0) onProgress({ done: draws, total: DRAWS, soFar: soFar() });
  } while (draws < DRAWS && inquiry.hasTime);
  return soFar();
}

/** Gives each limit on a category's part of a measure a measure of its own, of no weight. */
function withCategoryMeasures(problem: Problem): Problem {
  const measures = [...problem.measures];
  const limits = problem.limits.map((limit) =>
    limit.category === null || limit.measure === "size"
      ? limit
      : { ...limit, category: null, measure: measures.push(measureOfLimit(problem, limit)) - 1 },
  );
  return { ...problem, measures, limits };
}

/** Rules and sizes do not depend on the data, so only the limits on measures are checked again. */
function judge(drawn: Problem, tallies: readonly Tally[]): Entry[] {
  const chances = new Float64Array(drawn.projects.length);
  const ones = new Float64Array(drawn.projects.length).fill(1);
  return tallies.map((tally) => {
    tally.footprint.fillChances(drawn, chances);
    const totals = drawn.measures.map(({ kind }, measure) =>
      tally.footprint.totalOf(drawn, measure, kind === "output" ? chances : ones),
    );
    const revenue = drawn.measures.reduce((sum, measure, index) => sum + signedWeight(measure) * totals[index], 0);
    const isWithinLimits = drawn.limits.every(
      ({ measure, min, max }) =>
        measure === "size" ||
        ((min === null || meets(totals[measure], min, "min")) && (max === null || meets(totals[measure], max, "max"))),
    );
    return { tally, revenue, isWithinLimits };
  });
}

function creditWinners(entries: readonly Entry[], count: "best" | "highest"): void {
  const most = entries.reduce((highest, { revenue }) => Math.max(highest, revenue), -Infinity);
  const winners = entries.filter(({ revenue }) => !earnsMore(most, revenue));
  for (const { tally } of winners) tally[count] += 1 / winners.length;
}
