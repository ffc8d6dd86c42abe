import { WorkbookError } from "../../workbook/workbook";
import type { Store } from "./store";

export function isEditingCell(error: unknown): boolean {
  return error instanceof WorkbookError && error.fault === "editingCell";
}

/** Work on the workbook takes turns, so that no read sees half of a write and no two writes mix. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  constructor(
    private readonly store: Store,
    private readonly retryMilliseconds: number,
  ) {}

  run<Value>(task: () => Promise<Value>): Promise<Value> {
    const turn = this.last.then(task);
    this.last = turn.catch(() => undefined);
    return turn;
  }

  /** Excel refuses everything while a cell is being edited. This repeats the task until it is let in, or called off. */
  async runPatiently(task: () => Promise<void>, signal: AbortSignal): Promise<void> {
    if (await this.attempt(task, signal)) return;
    this.countWaiting(+1);
    try {
      do await new Promise((resume) => setTimeout(resume, this.retryMilliseconds));
      while (!(await this.attempt(task, signal)));
    } finally {
      this.countWaiting(-1);
    }
  }

  /** False if it must be tried again. */
  private async attempt(task: () => Promise<void>, signal: AbortSignal): Promise<boolean> {
    try {
      await this.run(async () => (signal.aborted ? undefined : task()));
      return true;
    } catch (error) {
      if (isEditingCell(error)) return false;
      throw error;
    }
  }

  private countWaiting(change: number): void {
    this.waiting += change;
    this.store.update({ isWaitingForCell: this.waiting > 0 });
  }
}
