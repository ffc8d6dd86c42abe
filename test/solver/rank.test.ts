import assert from "node:assert/strict";
import type { Problem } from "../../src/model/problem";
import type { Ranking } from "../../src/model/result";
import { createRandom } from "../../src/solver/random";
import { rank } from "../../src/solver/rank";
import { bestPortfolios } from "../support/brute-force";
import { checkProven, checkStopped, forSeeds } from "./checks";
import { withTickingClock } from "./clock";
import { FAMILIES } from "./variants";

const LONGEST_LIST = 30;
const timeLimitSeconds = 1e6;

function randomSelections({ projects }: Problem, seed: number): number[][] {
  const random = createRandom(seed);
  return Array.from({ length: 5 }, () => [...projects.keys()].filter(() => random() < 0.5));
}

// Up to 8 free projects are simply enumerated, so these problems have more.
describe.each(Object.entries(FAMILIES))("problems with %s", (_, family) => {
  test("are ranked as by trying every selection", () => {
    forSeeds(200, (seed) => {
      const problem = family(seed, seed % 10 === 0 ? 1 + ((seed / 10) % 9) : 10 + (seed % 2));
      const best = bestPortfolios(problem, LONGEST_LIST);
      for (const top of [1, 2 + (seed % 6), LONGEST_LIST]) {
        checkProven(problem, rank(problem, { top, timeLimitSeconds }), best.slice(0, top));
      }
      // Where the runners-up tie, they fill the list before the search begins, and raise its cutoff past themselves.
      const start = best.filter(({ revenue }) => revenue < best[0].revenue).map(({ projects }) => projects);
      checkProven(problem, rank(problem, { top: 1, timeLimitSeconds, start }), best.slice(0, 1));
    });
  });

  test("get the same list whatever the start, and however often the search pauses", () => {
    forSeeds(40, (seed) => {
      const problem = family(seed, 13 + (seed % 3));
      const top = 1 + (seed % 12);
      const { portfolios } = rank(problem, { top, timeLimitSeconds });
      const start = [...randomSelections(problem, seed), ...portfolios.map(({ projects }) => projects).slice(seed % 3)];
      assert.deepEqual(rank(problem, { top, timeLimitSeconds, start }).portfolios, portfolios);
      assert.deepEqual(withTickingClock(0.02, () => rank(problem, { top, timeLimitSeconds })).portfolios, portfolios);
    });
  });

  test("get a true bound in every report of progress, and wherever they are stopped", () => {
    let stoppedWithPortfolios = 0;
    forSeeds(40, (seed) => {
      const problem = family(seed, 15);
      const [best] = rank(problem, { top: 1, timeLimitSeconds }).portfolios;
      const reports: Ranking[] = [];
      const options = { top: 10, timeLimitSeconds: 0.04 * seed, onProgress: (soFar: Ranking) => reports.push(soFar) };
      const last = withTickingClock(0.01, () => rank(problem, options));
      for (const ranking of last.status === "stopped" ? [...reports, last] : reports) {
        checkStopped(problem, ranking, best?.revenue ?? -Infinity);
        if (ranking.portfolios.length > 0) stoppedWithPortfolios++;
      }
    });
    expect(stoppedWithPortfolios).toBeGreaterThan(0);
  });
});
