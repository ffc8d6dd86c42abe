import { Button } from "@fluentui/react-components";
import type { MouseEvent, ReactElement } from "react";
import { areSheetsCurrent, isAnswerCurrent, type SessionState } from "../session/state";
import { ErrorBar } from "../ui/ErrorBar";
import { Notice } from "../ui/Notice";
import { useSession, useSessionState } from "./session-context";

/** What went wrong outside the model, each with the way out. */
export function Alerts(): ReactElement {
  const session = useSession();
  const error = useSessionState((state) => state.error);
  const readError = useSessionState((state) => state.readError);
  const writeError = useSessionState(whyUnwritten);
  const isUnsettled = useSessionState(({ recalculation }) => recalculation === "unsettled");
  return (
    <>
      <ErrorBar message={error} actions={action("Dismiss", () => session.dismissError())} />
      <ErrorBar
        title="The workbook could not be read."
        message={readError}
        actions={action("Try again", () => session.refresh())}
      />
      <ErrorBar
        title="The answer is not on the sheets."
        message={writeError}
        actions={action("Write again", () => session.writeAgain())}
      />
      {isUnsettled && (
        <Notice intent="warning" title="Recalculation is paused.">
          The inputs change each time the results are written. Look for an input that uses RAND, NOW or a result.
        </Notice>
      )}
    </>
  );
}

/** The button goes with its alert, so it hands the focus to the page around it. */
function action(label: string, act: () => unknown): ReactElement {
  const onClick = ({ currentTarget }: MouseEvent): void => {
    currentTarget.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
    act();
  };
  return (
    <Button size="small" onClick={onClick}>
      {label}
    </Button>
  );
}

function whyUnwritten(state: SessionState): string | null {
  const { writing, run, recalculation } = state;
  if (!isAnswerCurrent(state) || run || recalculation === "pending" || writing.kind === "underWay") return null;
  if (writing.kind === "failed") return writing.message;
  return areSheetsCurrent(state) ? null : "They hold another result, or none.";
}
