// All that the pane shows, as plain data, and the questions that are asked of it.
import type { Result } from "../../model/result";
import { projectNames } from "../../model/words";
import type { SolveProgress } from "../../pipeline/solve";
import type { Stored } from "../../pipeline/stored";
import type { Model, Note, Reading } from "../../read/model";

/** A model, with the mark that changes whenever one of its input cells does. */
export interface Inputs {
  readonly model: Model;
  readonly fingerprint: string;
}

/** The first portfolio by its projects' names, which outlive edits to the model. */
export interface Recommendation {
  /** Null if there is no portfolio. */
  readonly revenue: number | null;
  readonly projects: readonly string[];
}

export interface Movement {
  readonly entered: readonly string[];
  readonly left: readonly string[];
  readonly revenueChange: number;
}

export interface Answer extends Inputs {
  readonly result: Result;
  /** Against the recommendation for the inputs before; null if there is nothing to compare. */
  readonly movement: Movement | null;
}

export interface Run {
  /** Null while the workbook is read. */
  readonly inputs: Inputs | null;
  /** Milliseconds since 1970. */
  readonly startedAt: number;
  readonly progress: SolveProgress | null;
}

/** How far the answer has got on its way to the sheets. */
export type Writing =
  | { readonly kind: "none" | "underWay" }
  | { readonly kind: "done"; readonly notes: readonly Note[] }
  | { readonly kind: "failed"; readonly message: string };

export interface SessionState {
  /** Null until the first read ends. */
  readonly reading: Reading | null;
  /** The last inputs that could be read, kept while a half-typed model has problems. */
  readonly inputs: Inputs | null;
  readonly stored: Stored;
  /** Our own sheets, hidden ones included. */
  readonly ownSheets: readonly string[];
  readonly answer: Answer | null;
  readonly run: Run | null;
  readonly writing: Writing;
  /** An input cell was edited, and has not been read yet. */
  readonly hasUnreadEdit: boolean;
  readonly isWaitingForCell: boolean;
  /** "leftToCoauthor" and "unsettled" say why a change was not recalculated. */
  readonly recalculation: "idle" | "pending" | "leftToCoauthor" | "unsettled";
  /** Why the last read failed. */
  readonly readError: string | null;
  /** Why the user's last request failed. */
  readonly error: string | null;
}

export const INITIAL_STATE: SessionState = {
  reading: null,
  inputs: null,
  stored: { recalculateAutomatically: false, scenarios: [], lastSolve: null },
  ownSheets: [],
  answer: null,
  run: null,
  writing: { kind: "none" },
  hasUnreadEdit: false,
  isWaitingForCell: false,
  recalculation: "idle",
  readError: null,
  error: null,
};

/** What the workbook holds now; null if that is no model, or one with problems. */
export function currentInputs({ reading, inputs }: SessionState): Inputs | null {
  return reading?.kind === "model" ? inputs : null;
}

function isCurrent(state: SessionState, solved: { readonly fingerprint: string } | null): boolean {
  return solved !== null && solved.fingerprint === currentInputs(state)?.fingerprint;
}

export function isAnswerCurrent(state: SessionState): boolean {
  return isCurrent(state, state.answer);
}

export function areSheetsCurrent(state: SessionState): boolean {
  return isCurrent(state, state.stored.lastSolve);
}

/** Whether the pane shows a result, and that result is no longer for the inputs. */
export function isOutOfDate(state: SessionState): boolean {
  const shown = state.answer ?? state.stored.lastSolve;
  return shown !== null && (state.hasUnreadEdit || !isCurrent(state, shown));
}

export function recommendationIn({ problem }: Model, result: Result): Recommendation {
  const first = result.withInteractions.portfolios.at(0);
  return { revenue: first?.revenue ?? null, projects: projectNames(problem, first?.projects ?? []) };
}

/** From the answer or, in a workbook that was solved earlier, from its sheets. */
export function shownRecommendation({ answer, stored }: SessionState): Recommendation | null {
  return answer ? recommendationIn(answer.model, answer.result) : stored.lastSolve;
}
