import { messageOf } from "../message-of";
import type { WriteOptions } from "./host";
import type { Parts } from "./parts";
import { isAnswerCurrent, recommendationIn } from "./state";

/** Puts the answer on the sheets. Only the latest request counts, and only while the answer fits the inputs. */
export class Writer {
  private latest: AbortController | null = null;

  constructor(
    private readonly parts: Parts,
    private readonly afterWrite: () => void,
  ) {}

  /** Never rejects: a failure is kept in the state, beside the answer. */
  async write(options: WriteOptions): Promise<void> {
    const { store, queue, closed } = this.parts;
    this.latest?.abort();
    this.latest = new AbortController();
    const request = this.latest;
    closed.addEventListener("abort", () => request.abort(), { signal: request.signal });
    store.update({ writing: { kind: "underWay" } });
    try {
      await queue.runPatiently(() => this.writeIfCurrent(options, request.signal), request.signal);
    } catch (error) {
      if (!request.signal.aborted) store.update({ writing: { kind: "failed", message: messageOf(error) } });
    }
  }

  private async writeIfCurrent(options: WriteOptions, superseded: AbortSignal): Promise<void> {
    const { store, reader, host } = this.parts;
    // Excel may not have told of an edit made during the solve, and the sheets' formulas need today's addresses.
    await reader.read({ withStored: false });
    if (superseded.aborted) return;
    const { answer } = store.state;
    if (!answer || !isAnswerCurrent(store.state)) return store.update({ writing: { kind: "none" } });

    // Until this write ends, the sheets hold no finished result.
    store.update({ stored: { ...store.state.stored, lastSolve: null } });
    const { notes } = await host.writeResults(answer.model, answer.result, options);
    const lastSolve = { fingerprint: answer.fingerprint, ...recommendationIn(answer.model, answer.result) };
    const writing = superseded.aborted ? store.state.writing : ({ kind: "done", notes } as const);
    store.update({ stored: { ...store.state.stored, lastSolve }, writing });
    this.afterWrite();
  }
}
