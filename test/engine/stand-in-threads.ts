import type { ThreadListeners, ThreadSource } from "../../src/engine/engine";
import { serve } from "../../src/engine/serve";
import type { Order } from "../../src/engine/tasks";
import { createRandom } from "../../src/solver/random";

export interface StandInThread {
  readonly listeners: ThreadListeners;
  readonly orders: Order[];
  readonly inbox: unknown[];
  isEnded: boolean;
}

/** Threads that run the real `serve` on this one. Messages are copied, and are answered in a seeded order. */
export class StandInThreads implements ThreadSource {
  readonly started: StandInThread[] = [];
  /** While set, no thread gets on with its work. */
  isFrozen = false;
  private readonly random: () => number;

  constructor(
    readonly cores: number,
    seed = 1,
  ) {
    this.random = createRandom(seed);
  }

  start(listeners: ThreadListeners) {
    const thread: StandInThread = { listeners, orders: [], inbox: [], isEnded: false };
    this.started.push(thread);
    const handle = serve((reply) => thread.isEnded || listeners.onMessage(structuredClone(reply)));
    const work = (): void => {
      if (thread.isEnded || this.isFrozen) return;
      if (this.random() < 0.7) setImmediate(work);
      else handle(thread.inbox.shift());
    };
    return {
      post: (message: unknown) => {
        thread.orders.push(message as Order);
        thread.inbox.push(structuredClone(message));
        setImmediate(work);
      },
      terminate: () => void (thread.isEnded = true),
    };
  }
}
