import type { Thread, ThreadListeners, ThreadSource } from "../../engine/engine";

type Start = ThreadSource["start"];

interface Spare {
  readonly thread: Thread;
  listeners: ThreadListeners | null;
  hasFailed: boolean;
}

/** Keeps one thread started ahead of need. Cancelling ends a thread, and the next solve should not wait for a new one. */
export function withSpare(start: Start): Start {
  let next = startSpare(start);
  return (listeners) => {
    // A spare that failed had nobody to tell; a fresh thread will.
    if (next.hasFailed) return start(listeners);
    const taken = next;
    taken.listeners = listeners;
    next = startSpare(start);
    return taken.thread;
  };
}

function startSpare(start: Start): Spare {
  const thread = start({
    onMessage: (message) => spare.listeners?.onMessage(message),
    onError: (error) => {
      spare.hasFailed = true;
      spare.listeners?.onError(error);
    },
  });
  const spare: Spare = { thread, listeners: null, hasFailed: false };
  return spare;
}
