import type { Analysis } from "../model/analysis";
import type { Engine, ThreadSource } from "./engine";
import { pack } from "./packing";
import { SharedRanking } from "./shared-ranking";
import { ThreadPool } from "./thread-pool";

export function createEngine(threads: ThreadSource): Engine {
  const pool = new ThreadPool(threads);
  const workplace = { pool, canShare: threads.cores > 1, openIds: new Set<number>() };
  return {
    rank: (problem, request) => new SharedRanking(workplace, problem, request).run(),
    async count(problem, signal) {
      return (await pool.run(() => ({ kind: "count", input: pack(problem) }), { signal })) ?? { kind: "unknown" };
    },
    async ask(question, { onProgress, signal } = {}) {
      let latest: Analysis = {};
      const finished = await pool.run(() => ({ kind: "ask", input: question }), {
        onProgress: (progress) => {
          latest = progress.soFar;
          onProgress?.(progress);
        },
        signal,
      });
      return finished ?? latest;
    },
    close: () => pool.close(),
  };
}
