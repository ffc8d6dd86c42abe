// The messages between the engine and its threads.
import type { AnalysisProgress, Question } from "../analysis/answer";
import type { Analysis } from "../model/analysis";
import type { Selection } from "../model/problem";
import type { FeasibleCount, Ranking } from "../model/result";
import type { Errand, Findings } from "../solver/assistant";
import type { Handover } from "../solver/rank";
import type { Entry } from "../solver/search/order";
import type { Conclusion } from "../solver/searcher";
import type { PackedProblem } from "./packing";

/** Says which ranking an order belongs to. A thread keeps a ranking's compiled model from one order to the next. */
export interface Brief {
  readonly id: number;
  /** Every ranking still under way. The thread forgets the others. */
  readonly openIds: readonly number[];
  readonly top: number;
  /** Only in a thread's first order for this ranking. */
  readonly problem: PackedProblem | null;
}

export interface Tasks {
  /** Begins a ranking, and hands it over if it outlasts `soloSeconds`. */
  rank: {
    input: { brief: Brief; timeLimitSeconds: number; soloSeconds: number; start?: readonly Selection[] };
    progress: Ranking;
    output: Ranking | Handover;
  };
  assist: { input: { brief: Brief; errand: Errand }; progress: never; output: Findings };
  conclude: {
    input: { brief: Brief; entries: readonly Entry[]; conclusion: Conclusion };
    progress: never;
    output: Ranking;
  };
  count: { input: PackedProblem; progress: never; output: FeasibleCount };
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
