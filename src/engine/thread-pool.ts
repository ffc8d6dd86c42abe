import type { Thread, ThreadSource } from "./engine";
import type { Order, Reply, TaskKind, Tasks } from "./tasks";

export interface RunOptions<Kind extends TaskKind> {
  readonly onProgress?: (progress: Tasks[Kind]["progress"]) => void;
  readonly signal?: AbortSignal;
}

interface Job {
  orderFor(thread: Thread): Order;
  onReply(reply: Reply): void;
  cancel(): void;
}

interface Slot {
  readonly thread: Thread;
  job: Job | null;
}

/** Each holds its own copy of the model, and more would find too few parts to share. */
const MOST_THREADS = 8;

/** Threads that are started on demand and kept warm. Orders wait their turn for a free one. */
export class ThreadPool {
  private readonly size: number;
  private readonly slots = new Set<Slot>();
  private waiting: Job[] = [];

  constructor(private readonly source: ThreadSource) {
    // Desktop Excel complains of add-ins that hold every core. Two at least, so that both rankings run at once.
    this.size = Math.min(MOST_THREADS, Math.max(2, source.cores - 1));
  }

  /** How many orders could start at once. */
  get freeThreads(): number {
    const busy = [...this.slots].filter(({ job }) => job !== null).length;
    return Math.max(0, this.size - busy - this.waiting.length);
  }

  /**
   * The order is written once its thread is known. Resolves to null if cancelled: a thread that computes hears no
   * messages, so cancelling ends it.
   */
  run<Kind extends TaskKind>(
    orderFor: (thread: Thread) => Order<Kind>,
    options: RunOptions<Kind>,
  ): Promise<Tasks[Kind]["output"] | null> {
    const { onProgress, signal } = options;
    if (signal?.aborted) return Promise.resolve(null);
    return new Promise((resolve, reject) => {
      const job: Job = {
        orderFor,
        onReply: (reply: Reply<Kind>) => {
          if (reply.kind === "progress") return onProgress?.(reply.progress);
          signal?.removeEventListener("abort", job.cancel);
          if (reply.kind === "done") resolve(reply.output);
          else reject(new Error(reply.message));
        },
        cancel: () => {
          this.withdraw(job);
          resolve(null);
        },
      };
      signal?.addEventListener("abort", job.cancel, { once: true });
      this.waiting.push(job);
      this.dispatch();
    });
  }

  close(): void {
    for (const job of this.waiting) job.cancel();
    for (const slot of this.slots) {
      if (slot.job) slot.job.cancel();
      else this.retire(slot);
    }
  }

  private dispatch(): void {
    while (this.waiting.length > 0) {
      const idle = [...this.slots].find(({ job }) => job === null);
      if (!idle && this.slots.size >= this.size) return;
      const slot = idle ?? this.startThread();
      [slot.job, ...this.waiting] = this.waiting;
      slot.thread.post(slot.job.orderFor(slot.thread));
    }
  }

  private startThread(): Slot {
    const thread = this.source.start({
      onMessage: (message) => this.receive(slot, message as Reply),
      onError: ({ message }) => {
        this.slots.delete(slot);
        this.receive(slot, { kind: "failed", message });
        this.retire(slot);
      },
    });
    const slot: Slot = { thread, job: null };
    this.slots.add(slot);
    return slot;
  }

  private receive(slot: Slot, reply: Reply): void {
    const { job } = slot;
    if (reply.kind !== "progress") slot.job = null;
    job?.onReply(reply);
    this.dispatch();
  }

  private withdraw(job: Job): void {
    this.waiting = this.waiting.filter((other) => other !== job);
    for (const slot of this.slots) if (slot.job === job) this.retire(slot);
    // Later, so that no thread is started for an order that the same signal is about to cancel.
    queueMicrotask(() => this.dispatch());
  }

  private retire(slot: Slot): void {
    slot.job = null;
    slot.thread.terminate();
    this.slots.delete(slot);
  }
}
