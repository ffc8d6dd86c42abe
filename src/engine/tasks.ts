// The messages between the engine and its threads.
import type { AnalysisProgress, Question } from "../analysis/answer";
import type { Analysis } from "../model/analysis";
import type { Problem, Selection } from "../model/problem";
import type { FeasibleCount, Ranking } from "../model/result";

export interface Tasks {
  rank: {
    input: { problem: Problem; top: number; timeLimitSeconds: number; start?: readonly Selection[] };
    progress: Ranking;
    output: Ranking;
  };
  count: { input: Problem; progress: never; output: FeasibleCount };
  ask: { input: Question; progress: AnalysisProgress; output: Analysis };
}

export type TaskKind = keyof Tasks;

export interface Order<Kind extends TaskKind = TaskKind> {
  readonly kind: Kind;
  readonly input: Tasks[Kind]["input"];
}

export type Reply<Kind extends TaskKind = TaskKind> =
  | { readonly kind: "progress"; readonly progress: Tasks[Kind]["progress"] }
  | { readonly kind: "done"; readonly output: Tasks[Kind]["output"] }
  | { readonly kind: "failed"; readonly message: string };
