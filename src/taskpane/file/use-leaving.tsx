import { Button } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import { Notice } from "../ui/Notice";
import type { OpenDocument } from "./open-document";

interface Leaving {
  /** Goes at once, unless edits would be lost: then it asks first. */
  readonly leave: (go: () => void) => void;
  readonly question: ReactElement | null;
}

/** Edits made in the pane exist only in the page until the file is downloaded. */
export function useLeaving(opened: OpenDocument | null): Leaving {
  const [wish, setWish] = useState<{ readonly go: () => void } | null>(null);
  useEffect(() => {
    const warn = (event: Event): void => {
      if (opened?.hasUnsavedEdits()) event.preventDefault();
    };
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [opened]);

  function answer(go?: () => void): void {
    setWish(null);
    go?.();
  }

  const actions = (
    <>
      <Button size="small" autoFocus onClick={() => answer()}>
        Stay here
      </Button>
      <Button size="small" onClick={() => answer(wish?.go)}>
        Leave anyway
      </Button>
    </>
  );
  return {
    leave: (go) => (opened?.hasUnsavedEdits() ? setWish({ go }) : go()),
    question: wish && (
      <div role="alert">
        <Notice intent="warning" actions={actions}>
          Your changes to this workbook are lost unless you download it first.
        </Notice>
      </div>
    ),
  };
}
