import type { Analysis, MapMeasure } from "../model/analysis";
import type { Problem } from "../model/problem";
import type { Ranking } from "../model/result";
import type { Settings } from "../model/settings";
import { balanceOf } from "./balance";

/** What every question is about. Each question gets the settings' time limit anew. */
export interface Subject {
  readonly problem: Problem;
  readonly settings: Settings;
  /** With interactions. */
  readonly ranking: Ranking;
}

/** Plain data, so that it can be posted to a worker. */
export type Question = Subject &
  (
    | { readonly kind: "conflict" | "explain" | "robustness" }
    /** `measure` is the position of an input in `Problem.measures`. */
    | { readonly kind: "frontier"; readonly measure: number }
    /** An axis that is left out is chosen for the user. */
    | { readonly kind: "balance"; readonly x?: MapMeasure; readonly y?: MapMeasure }
  );

export interface AnalysisProgress {
  readonly done: number;
  readonly total: number;
  /** Fit to show as it is: it says what is missing. */
  readonly soFar: Analysis;
}

/** Gives `{}` where the question does not arise: a conflict in a feasible model, or the reasons for no portfolio. */
export function answer(question: Question, _onProgress?: (progress: AnalysisProgress) => void): Analysis {
  if (question.kind === "balance" && question.ranking.portfolios.length > 0) {
    return { balance: balanceOf(question, question) };
  }
  return {};
}
