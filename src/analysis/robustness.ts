// Whether the lead is real: the listed portfolios under error in the data, and under success and failure.
import type { Robustness } from "../model/analysis";
import { evaluate } from "../model/evaluate";
import type { Problem } from "../model/problem";
import type { Portfolio } from "../model/result";
import { createRandom } from "../solver/random";
import { measureOfLimit } from "./alter";
import { earnsMore, meets } from "./amounts";
import type { Listener, Subject } from "./answer";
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
  const tallies = ranking.portfolios.map((portfolio): Tally => ({
    best: 0,
    highest: 0,
    withinLimits: 0,
    outcomes: new Outcomes(problem, portfolio),
  }));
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
    const judge = judgeBy(drawData(problem, settings, random));
    const entries = ranking.portfolios.map((portfolio, index): Entry => ({
      tally: tallies[index],
      ...judge(portfolio),
    }));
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

/** Rules and sizes do not depend on the data, so only the limits on measures are checked again. */
function judgeBy(drawn: Problem): (portfolio: Portfolio) => Omit<Entry, "tally"> {
  const measures = [...drawn.measures];
  const checks = drawn.limits.flatMap(({ measure, category, min, max }) => {
    if (measure === "size") return [];
    const position = category === null ? measure : measures.push(measureOfLimit(drawn, { measure, category })) - 1;
    return [{ position, min, max }];
  });
  const gauged = { ...drawn, measures };
  return ({ projects }) => {
    const { revenue, totals } = evaluate(gauged, projects);
    const isWithinLimits = checks.every(
      ({ position, min, max }) =>
        (min === null || meets(totals[position], min, "min")) && (max === null || meets(totals[position], max, "max")),
    );
    return { revenue, isWithinLimits };
  };
}

function creditWinners(entries: readonly Entry[], count: "best" | "highest"): void {
  const most = entries.reduce((highest, { revenue }) => Math.max(highest, revenue), -Infinity);
  const winners = entries.filter(({ revenue }) => !earnsMore(most, revenue));
  for (const { tally } of winners) tally[count] += 1 / winners.length;
}
