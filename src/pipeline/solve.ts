import { balanceOf } from "../analysis/balance";
import { compare } from "../analysis/compare";
import type { Engine } from "../engine/engine";
import type { Analysis } from "../model/analysis";
import { countInteractions, selectionOf, withoutInteractions, type Problem } from "../model/problem";
import type { CountedRanking, FeasibleCount, Ranking, Result } from "../model/result";
import type { Model } from "../read/model";

export interface SolveProgress {
  readonly stage: "ranking" | "finishing";
  readonly withInteractions: Ranking | null;
  readonly withoutInteractions: Ranking | null;
}

export interface SolveOptions {
  /** Earlier portfolios to start from, by project name. */
  readonly start?: readonly (readonly string[])[];
  /** Cancelling is no error: the result holds the best so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SolveProgress) => void;
}

type Way = "withInteractions" | "withoutInteractions";

/** Ranks the portfolios both ways at once, counts them, compares, and answers the questions that come unasked. */
export async function solve(model: Model, engine: Engine, options: SolveOptions = {}): Promise<Result> {
  const { problem, settings } = model;
  const { signal, onProgress } = options;
  const start = options.start?.map((names) => selectionOf(problem, names));
  let progress: SolveProgress = { stage: "ranking", withInteractions: null, withoutInteractions: null };
  const report = (news: Partial<SolveProgress>): void => {
    progress = { ...progress, ...news };
    onProgress?.(progress);
  };

  const rankAndCount = async (way: Way, wayProblem: Problem): Promise<CountedRanking> => {
    const { top, timeLimitSeconds } = settings;
    const onRanking = (soFar: Ranking): void => report({ [way]: soFar });
    const ranking = await engine.rank(wayProblem, { top, timeLimitSeconds, start, signal, onProgress: onRanking });
    report({ [way]: ranking, ...(way === "withInteractions" && { stage: "finishing" }) });
    return { ...ranking, feasible: countFromList(ranking, top) ?? (await engine.count(wayProblem, signal)) };
  };
  const actualRun = rankAndCount("withInteractions", problem);
  const naiveRun =
    countInteractions(problem) === 0 ? actualRun : rankAndCount("withoutInteractions", withoutInteractions(problem));
  const [actual, naive] = await Promise.all([actualRun, naiveRun]);

  return {
    withInteractions: actual,
    withoutInteractions: naive,
    comparison: compare(problem, actual, naive),
    analysis: await answerUnasked(model, actual, engine, signal),
    solvedAt: Date.now(),
  };
}

/** A proven list that is not full holds every feasible portfolio. */
function countFromList({ status, portfolios }: Ranking, top: number): FeasibleCount | null {
  return status !== "stopped" && portfolios.length < top ? { kind: "exact", count: portfolios.length } : null;
}

async function answerUnasked(model: Model, ranking: Ranking, engine: Engine, signal?: AbortSignal): Promise<Analysis> {
  const subject = { problem: model.problem, settings: model.settings, ranking };
  if (ranking.status === "infeasible") return engine.ask({ ...subject, kind: "conflict" }, { signal });
  return ranking.portfolios.length === 0 ? {} : { balance: balanceOf(subject) };
}
