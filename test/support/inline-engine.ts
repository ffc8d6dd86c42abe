import { createEngine } from "../../src/engine/pool";
import { serve } from "../../src/engine/serve";

/** The real engine, with each of its threads played by a timer on this one. */
export function inlineEngine() {
  return createEngine({
    cores: 1,
    start({ onMessage }) {
      let running = true;
      const handle = serve((reply) => running && onMessage(reply));
      return {
        post: (message) => void setTimeout(() => running && handle(message)),
        terminate: () => void (running = false),
      };
    },
  });
}
