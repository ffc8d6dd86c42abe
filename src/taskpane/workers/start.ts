import type { Thread, ThreadListeners } from "../../engine/engine";

type WorkerName = "solver" | "file";

/** The text of each worker's bundle, which the build puts on the page; see webpack.config.js. */
declare const workerSources: Readonly<Record<WorkerName, string>>;

const addresses = new Map<WorkerName, string>();

function addressOf(name: WorkerName): string {
  const address =
    addresses.get(name) ?? URL.createObjectURL(new Blob([workerSources[name]], { type: "text/javascript" }));
  addresses.set(name, address);
  return address;
}

export function startWorker(name: WorkerName, listeners: ThreadListeners): Thread {
  const worker = new Worker(addressOf(name), { name });
  worker.onmessage = ({ data }) => listeners.onMessage(data);
  worker.onerror = (event) => {
    event.preventDefault();
    listeners.onError(new Error(event.message || "The browser could not run a background task. Reload the pane."));
  };
  return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
}
