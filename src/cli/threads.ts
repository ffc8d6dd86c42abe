import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { ThreadSource } from "../engine/engine";

/** The build puts it beside cli.js. */
const WORKER_SCRIPT = join(__dirname, "cli-worker.js");

export const nodeThreads: ThreadSource = {
  cores: availableParallelism(),
  start({ onMessage, onError }) {
    const worker = new Worker(WORKER_SCRIPT).on("message", onMessage).on("error", onError);
    return { post: (message) => worker.postMessage(message), terminate: () => void worker.terminate() };
  },
};
