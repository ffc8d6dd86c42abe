import type { ThreadSource } from "../../engine/engine";
import { WorkbookError } from "../../workbook/workbook";
import type { Host } from "../session/host";
import type { Call, FileService, Method, Outcome } from "./calls";

/** A file that lives on a thread of its own, so that unpacking, parsing and packing it never hold up the page. */
export interface FileHost extends Host {
  save(): Promise<Blob>;
  /** Writing results is no edit, as solving brings them back. */
  countEdits(): number;
  close(): void;
}

interface Connection {
  call<Name extends Method>(method: Name, ...parameters: Call<Name>["parameters"]): ReturnType<FileService[Name]>;
  close(): void;
}

/** Null starts an empty workbook. Rejects with a message for the user. */
export async function openFileHost(file: Blob | null, start: ThreadSource["start"]): Promise<FileHost> {
  const { call, close } = connect(start);
  try {
    await call("open", file);
  } catch (error) {
    close();
    throw error;
  }
  let edits = 0;
  return {
    workbook: {
      outline: () => call("outline"),
      read: (areas, options) => call("read", areas, options),
      async apply(changes) {
        await call("apply", changes);
        edits++;
      },
    },
    writeResults: (model, result, options) => call("writeResults", model, result, options),
    save: () => call("save"),
    countEdits: () => edits,
    close,
  };
}

function connect(start: ThreadSource["start"]): Connection {
  const waiting = new Map<number, (outcome: Outcome) => void>();
  let lastId = 0;
  const settle = (outcome: Outcome): void => {
    waiting.get(outcome.id)?.(outcome);
    waiting.delete(outcome.id);
  };
  const thread = start({
    onMessage: (message) => settle(message as Outcome),
    onError: ({ message }) => [...waiting.keys()].forEach((id) => settle({ id, fault: "failed", message })),
  });
  const call = (method: Method, ...parameters: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const id = ++lastId;
      waiting.set(id, (outcome) =>
        "value" in outcome ? resolve(outcome.value) : reject(new WorkbookError(outcome.fault, outcome.message)),
      );
      thread.post({ id, method, parameters });
    });
  return { call: call as Connection["call"], close: () => thread.terminate() };
}
