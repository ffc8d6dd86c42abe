import type { WorkbookEvent } from "../../workbook/workbook";
import type { Parts } from "./parts";
import type { Runner } from "./runner";
import { areSheetsCurrent, currentInputs, isAnswerCurrent } from "./state";
import type { WatchListener } from "./watcher";

/** Inputs that change with this many writes in a row, and no edit between, would go on doing so for ever. */
const MOST_ECHOES = 2;

/** Decides what follows when the inputs change: an outdated solve ends, and after a pause a new one may start. */
export class Recalculator implements WatchListener {
  private fingerprint: string | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** An edit cut short a solve, which is therefore still owed. */
  private isSolveOwed = false;
  /** Who has edited since the inputs were last dealt with. */
  private readonly editors = new Set<"user" | "coauthor">();
  private isListeningForEcho = false;
  private echoes = 0;

  constructor(
    private readonly parts: Parts,
    private readonly runner: Runner,
  ) {
    parts.store.subscribe(() => this.noticeChange());
    parts.closed.addEventListener("abort", () => clearTimeout(this.timer));
  }

  noteEvent({ kind, byCoauthor }: WorkbookEvent): void {
    if (kind === "edited") this.editors.add(byCoauthor ? "coauthor" : "user");
  }

  /** The user is changing the workbook through the pane. */
  noteOwnEdit(): void {
    this.editors.add("user");
  }

  /** Edits that changed no input say nothing about who makes the next change. */
  noteChecked(): void {
    if (this.parts.store.state.recalculation !== "pending") this.editors.clear();
  }

  /** Call with the first read after a write. An input that the write itself changed, such as RAND(), is an echo. */
  async listenForEcho(read: Promise<void>): Promise<void> {
    const before = this.fingerprint;
    this.isListeningForEcho = true;
    await read;
    this.isListeningForEcho = false;
    if (this.fingerprint === before) this.echoes = 0;
  }

  /** Solves now if automatic recalculation is on and the results are not for these inputs. */
  catchUp(): void {
    clearTimeout(this.timer);
    const { store } = this.parts;
    const isWanted =
      this.isSolveOwed || (store.state.stored.recalculateAutomatically && !areSheetsCurrent(store.state));
    const isDealtWith =
      store.state.run !== null || (isAnswerCurrent(store.state) && store.state.writing.kind !== "none");
    this.isSolveOwed = false;
    if (isWanted && !isDealtWith && currentInputs(store.state)) void this.runner.run({ byUser: false });
    store.update({ recalculation: "idle" });
  }

  private noticeChange(): void {
    const { store, timing } = this.parts;
    const fingerprint = currentInputs(store.state)?.fingerprint ?? null;
    if (fingerprint === this.fingerprint) return;
    this.fingerprint = fingerprint;
    this.echoes = this.isListeningForEcho && this.editors.size === 0 ? this.echoes + 1 : 0;
    clearTimeout(this.timer);

    if (store.state.run?.inputs) {
      this.isSolveOwed = true;
      this.runner.discard();
    }
    if (fingerprint === null) this.isSolveOwed = false;
    const isDue = fingerprint !== null && (this.isSolveOwed || store.state.stored.recalculateAutomatically);
    if (isDue) this.timer = setTimeout(() => this.afterPause(), timing.pause);
    store.update({ recalculation: isDue ? "pending" : "idle" });
  }

  private afterPause(): void {
    const { store } = this.parts;
    // If every open pane answered an edit, they would write over each other. It falls to the pane of whoever made it.
    const isCoauthors = this.editors.has("coauthor") && !this.editors.has("user") && !this.isSolveOwed;
    this.editors.clear();
    if (isCoauthors) store.update({ recalculation: "leftToCoauthor" });
    else if (this.echoes >= MOST_ECHOES) store.update({ recalculation: "unsettled" });
    else this.catchUp();
  }
}
