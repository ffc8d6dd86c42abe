import { isFeasible } from "../model/constraints";
import { evaluate, totalInput } from "../model/evaluate";
import type { Problem, Selection } from "../model/problem";
import type { Portfolio, Ranking } from "../model/result";

export interface RankOptions {
  readonly top: number;
  readonly timeLimitSeconds: number;
  /** Earlier answers to start from. They may be infeasible now, and never change a finished list. */
  readonly start?: readonly Selection[];
  /** Gets the ranking so far, with status "stopped": early, then about every 100 ms. */
  readonly onProgress?: (soFar: Ranking) => void;
}

/** Tries every selection, so it finishes only for some 20 projects. */
export function rank(problem: Problem, { top, timeLimitSeconds }: RankOptions): Ranking {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const projects = [...problem.projects.keys()];
  const found: Portfolio[] = [];
  let nodes = 0;
  for (; nodes < 2 ** projects.length && seconds() < timeLimitSeconds; nodes++) {
    const selection = projects.filter((project) => Math.floor(nodes / 2 ** project) % 2 === 1);
    if (isFeasible(problem, selection)) found.push(evaluate(problem, selection));
  }
  found.sort((a, b) => b.revenue - a.revenue || totalInput(problem, a) - totalInput(problem, b));
  const portfolios = found.slice(0, top);
  if (nodes < 2 ** projects.length)
    return { status: "stopped", portfolios, bound: Number.MAX_VALUE, seconds: seconds(), nodes };
  const status = found.length > 0 ? "optimal" : "infeasible";
  return { status, portfolios, bound: found[0]?.revenue ?? null, seconds: seconds(), nodes };
}
