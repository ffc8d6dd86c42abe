import type { Result } from "../../model/result";
import { projectNames } from "../../model/words";
import { solve, type SolveProgress } from "../../pipeline/solve";
import { messageOf } from "../message-of";
import { movementOf } from "./movement";
import type { Parts } from "./parts";
import { currentInputs, recommendationIn, shownRecommendation, type Inputs, type SessionState } from "./state";
import type { Writer } from "./writer";

export interface RunOptions {
  /** The user pressed Solve just now. Any other run must leave the selection and the active sheet alone. */
  readonly byUser: boolean;
}

/** Runs one solve at a time, and hands its answer to the writer. */
export class Runner {
  private current: AbortController | null = null;

  constructor(
    private readonly parts: Parts,
    private readonly writer: Writer,
  ) {}

  /** Replaces any run under way. Never rejects: a failure is kept in the state. */
  async run({ byUser }: RunOptions): Promise<void> {
    const { store, queue, reader } = this.parts;
    this.current?.abort();
    this.current = new AbortController();
    const run = this.current;
    store.update({ run: { inputs: null, startedAt: Date.now(), progress: null }, ...(byUser && { error: null }) });
    try {
      if (byUser) await queue.runPatiently(() => reader.read({ withStored: true }), run.signal);
      const inputs = currentInputs(store.state);
      if (inputs && !run.signal.aborted) await this.solveAndWrite(inputs, run, { byUser });
    } catch (error) {
      if (this.current === run) store.update({ error: messageOf(error) });
    } finally {
      if (this.current === run) this.discard();
    }
  }

  /** Stops the search, and keeps the best so far. */
  cancel(): void {
    if (this.parts.store.state.run?.inputs) this.current?.abort();
    else this.discard();
  }

  /** Stops the search, and ignores whatever it still answers. */
  discard(): void {
    this.current?.abort();
    this.current = null;
    this.parts.store.update({ run: null });
  }

  private async solveAndWrite(inputs: Inputs, run: AbortController, { byUser }: RunOptions): Promise<void> {
    const { store, engine } = this.parts;
    const startedAt = Date.now();
    const report = (progress: SolveProgress | null): void => {
      if (this.current === run) store.update({ run: { inputs, startedAt, progress } });
    };
    report(null);
    const start = earlierPortfolios(store.state);
    const result = await solve(inputs.model, engine, { start, signal: run.signal, onProgress: report });
    if (this.current !== run || (run.signal.aborted && foundNothing(result))) return;

    // Showing the Summary each time would pull a user who edits and solves in turn away from the inputs.
    const activateSummary = byUser && !store.state.answer && !store.state.stored.lastSolve;
    this.current = null;
    store.update({ ...takeResult(store.state, inputs, result), run: null, writing: { kind: "underWay" } });
    await this.writer.write({ activateSummary });
  }
}

function earlierPortfolios({ answer, stored }: SessionState): (readonly string[])[] {
  if (!answer) return stored.lastSolve ? [stored.lastSolve.projects] : [];
  return answer.result.withInteractions.portfolios.map(({ projects }) => projectNames(answer.model.problem, projects));
}

/** A search that was cancelled this early is not worth the results that it would replace. */
function foundNothing({ withInteractions }: Result): boolean {
  return withInteractions.status === "stopped" && withInteractions.portfolios.length === 0;
}

function takeResult(state: SessionState, inputs: Inputs, result: Result): Pick<SessionState, "answer"> {
  const haveInputsChanged = (state.answer ?? state.stored.lastSolve)?.fingerprint !== inputs.fingerprint;
  const before = haveInputsChanged ? shownRecommendation(state) : null;
  return { answer: { ...inputs, result, movement: movementOf(before, recommendationIn(inputs.model, result)) } };
}
