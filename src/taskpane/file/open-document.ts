import type { Engine, ThreadSource } from "../../engine/engine";
import type { ExampleName } from "../../examples/examples";
import { solvedName } from "../../pipeline/solved-name";
import { Session } from "../session/session";
import { download } from "./download";
import { openFileHost } from "./file-host";

export type Source = File | ExampleName;

export interface OpenDocument {
  readonly name: string;
  readonly session: Session;
  download(): Promise<void>;
  hasUnsavedEdits(): boolean;
  close(): void;
}

const EXAMPLE_FILES: Record<ExampleName, string> = {
  sample: "Sample.xlsx",
  paper: "Paper example.xlsx",
  blank: "Portfolio.xlsx",
};

/** Opens the file, or a new one that holds the example. Rejects with a message for the user. */
export async function openDocument(
  source: Source,
  engine: Engine,
  start: ThreadSource["start"],
): Promise<OpenDocument> {
  const isExample = typeof source === "string";
  const name = isExample ? EXAMPLE_FILES[source] : source.name;
  const host = await openFileHost(isExample ? null : source, start);
  const session = new Session(host, engine);
  await (isExample ? session.addExample(source) : session.open());
  let editsSaved = host.countEdits();
  return {
    name,
    session,
    async download() {
      const edits = host.countEdits();
      download(await host.save(), session.getState().stored.lastSolve ? solvedName(name) : name);
      editsSaved = edits;
    },
    hasUnsavedEdits: () => host.countEdits() > editsSaved,
    close() {
      session.close();
      host.close();
    },
  };
}
