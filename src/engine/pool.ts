import type { Analysis } from "../model/analysis";
import { signedWeight, totalOf } from "../model/evaluate";
import type { Problem } from "../model/problem";
import type { Ranking } from "../model/result";
import type { Engine, ThreadSource } from "./engine";
import { ThreadPool } from "./thread-pool";

export function createEngine(threads: ThreadSource): Engine {
  const pool = new ThreadPool(threads);
  return {
    async rank(problem, { onProgress, signal, ...options }) {
      let latest: Ranking | undefined;
      const keep = (soFar: Ranking): void => {
        latest = soFar;
        onProgress?.(soFar);
      };
      const finished = await pool.run({ kind: "rank", input: { problem, ...options } }, { onProgress: keep, signal });
      return (
        finished ?? latest ?? { status: "stopped", portfolios: [], bound: crudeBound(problem), seconds: 0, nodes: 0 }
      );
    },
    async count(problem, signal) {
      return (await pool.run({ kind: "count", input: problem }, { signal })) ?? { kind: "unknown" };
    },
    async ask(question, { onProgress, signal } = {}) {
      let latest: Analysis = {};
      const finished = await pool.run(
        { kind: "ask", input: question },
        {
          onProgress: (progress) => {
            latest = progress.soFar;
            onProgress?.(progress);
          },
          signal,
        },
      );
      return finished ?? latest;
    },
    close: () => pool.close(),
  };
}

/** For a run cancelled before its first report: every term of the revenue counted as a gain. */
function crudeBound(problem: Problem): number {
  const flags = problem.projects.map(() => 1);
  const chances = problem.projects.map(({ probability }) => probability);
  for (const { affected, effect } of problem.chanceEffects) chances[affected] += Math.abs(effect);
  return problem.measures.reduce((sum, measure) => {
    const own = measure.own.map(Math.abs);
    const pairs = measure.pairs.map((pair) => ({ ...pair, effect: Math.abs(pair.effect) }));
    const most = totalOf({ ...measure, own, pairs }, measure.kind === "output" ? chances : flags);
    return sum + Math.abs(signedWeight(measure)) * most;
  }, 0);
}
