import { useState, type ReactElement } from "react";
import type { Engine } from "../../engine/engine";
import { DropZone } from "../file/DropZone";
import { FileBar } from "../file/FileBar";
import { openDocument, type OpenDocument, type Source } from "../file/open-document";
import { useLeaving } from "../file/use-leaving";
import { messageOf } from "../message-of";
import { StartPage } from "../start/StartPage";
import { startWorker } from "../workers/start";
import { Column } from "./Column";
import { SessionContext } from "./session-context";
import { Waiting } from "./Waiting";
import { Workspace } from "./Workspace";

/** The pane in a plain browser, where the workbook is a file to open and to download. */
export function BrowserApp({ engine }: { readonly engine: Engine }): ReactElement {
  const [opened, setOpened] = useState<OpenDocument | null>(null);
  const [isOpening, setIsOpening] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const { leave, question } = useLeaving(opened);

  function replace(next: OpenDocument | null): void {
    opened?.close();
    setOpened(next);
    setError(null);
  }

  async function open(source: Source): Promise<void> {
    if (isOpening) return;
    setIsOpening(true);
    try {
      replace(await openDocument(source, engine, (listeners) => startWorker("file", listeners)));
    } catch (failure) {
      setError(`${source instanceof File ? `${source.name}: ` : ""}${messageOf(failure)}`);
    }
    setIsOpening(false);
  }

  const onOpen = (source: Source): void => leave(() => void open(source));
  return (
    <DropZone onDrop={onOpen}>
      {isOpening && <Waiting label="Opening the workbook…" />}
      {!isOpening && !opened && <StartPage error={error} onOpen={onOpen} />}
      {!isOpening && opened && (
        <SessionContext.Provider value={opened.session}>
          <Column
            top={
              <FileBar
                opened={opened}
                error={error}
                onError={setError}
                onOpen={onOpen}
                onClose={() => leave(() => replace(null))}
              >
                {question}
              </FileBar>
            }
          >
            <Workspace />
          </Column>
        </SessionContext.Provider>
      )}
    </DropZone>
  );
}
