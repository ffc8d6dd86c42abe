import type { Analysis, Explanation, MapMeasure } from "../model/analysis";
import type { Problem } from "../model/problem";
import type { Ranking } from "../model/result";
import type { Settings } from "../model/settings";
import { balanceOf } from "./balance";
import { conflictOf } from "./conflict";
import { explain } from "./explain";
import { frontierOf } from "./frontier";
import { robustnessOf } from "./robustness";

/** What every question is about. Each question gets the settings' time limit anew. */
export interface Subject {
  readonly problem: Problem;
  readonly settings: Settings;
  /** With interactions. */
  readonly ranking: Ranking;
}

export interface ExplainOptions {
  /** An unfinished answer on the same subject, to go on from. */
  readonly earlier?: Explanation;
  /** Spends all of the time on this project. */
  readonly project?: number;
}

/** An axis that is left out is chosen for the user. */
export interface MapAxes {
  readonly x?: MapMeasure;
  readonly y?: MapMeasure;
}

export type Query =
  | { readonly kind: "conflict" }
  | ({ readonly kind: "explain" } & ExplainOptions)
  /** `measure` is the position of an input in `Problem.measures`. */
  | { readonly kind: "frontier"; readonly measure: number }
  | { readonly kind: "robustness" }
  | ({ readonly kind: "balance" } & MapAxes);

/** Plain data, so that it can be posted to a worker. */
export type Question = Subject & Query;

interface Progress<Answer> {
  readonly done: number;
  readonly total: number;
  /** Fit to show as it is: it says what is missing. */
  readonly soFar: Answer;
}

export type AnalysisProgress = Progress<Analysis>;
export type Listener<Answer> = (progress: Progress<Answer>) => void;

/** Gives `{}` where the question does not arise: a conflict in a feasible model, or the reasons for no portfolio. */
export function answer(question: Question, onProgress?: Listener<Analysis>): Analysis {
  const reportAs =
    <Key extends keyof Analysis>(key: Key): Listener<Analysis[Key]> =>
    (progress) =>
      onProgress?.({ ...progress, soFar: { [key]: progress.soFar } });
  const hasPortfolio = question.ranking.portfolios.length > 0;
  switch (question.kind) {
    case "conflict":
      return question.ranking.status === "infeasible" ? { conflict: conflictOf(question, reportAs("conflict")) } : {};
    case "explain":
      return hasPortfolio ? { explanation: explain(question, reportAs("explanation")) } : {};
    case "frontier":
      return { frontier: frontierOf(question, reportAs("frontier")) };
    case "robustness":
      return hasPortfolio ? { robustness: robustnessOf(question, reportAs("robustness")) } : {};
    case "balance":
      return hasPortfolio ? { balance: balanceOf(question) } : {};
  }
}
