import type { AnalysisProgress, Question } from "../analysis/answer";
import type { Analysis } from "../model/analysis";
import type { Problem, Selection } from "../model/problem";
import type { FeasibleCount, Ranking } from "../model/result";

export interface RankRequest {
  readonly top: number;
  readonly timeLimitSeconds: number;
  /** Earlier answers to start from. */
  readonly start?: readonly Selection[];
  readonly onProgress?: (soFar: Ranking) => void;
  readonly signal?: AbortSignal;
}

export interface AskOptions {
  readonly onProgress?: (progress: AnalysisProgress) => void;
  readonly signal?: AbortSignal;
}

/** Runs the long computations on other threads. Cancelling one is no error: it resolves to what it has so far. */
export interface Engine {
  rank(problem: Problem, request: RankRequest): Promise<Ranking>;
  count(problem: Problem, signal?: AbortSignal): Promise<FeasibleCount>;
  ask(question: Question, options?: AskOptions): Promise<Analysis>;
  /** Ends its threads. */
  close(): void;
}

/** A browser's Worker or one of Node's, seen from the thread that started it. */
export interface Thread {
  post(message: unknown): void;
  terminate(): void;
}

export interface ThreadListeners {
  onMessage(message: unknown): void;
  onError(error: Error): void;
}

/** What the pane and the command line each supply. The thread's script calls `serve`. */
export interface ThreadSource {
  readonly cores: number;
  start(listeners: ThreadListeners): Thread;
}
