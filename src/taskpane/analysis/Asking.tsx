import { Button } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import type { Query } from "../../analysis/answer";
import { ErrorBar } from "../ui/ErrorBar";
import { Notice } from "../ui/Notice";
import { Progress } from "../ui/Progress";
import { Row, Stack } from "../ui/Stack";
import { useAnalysisStyles } from "./styles";
import type { Questions } from "./use-questions";

interface AskingProps {
  readonly questions: Questions;
  /** What "Work it out" asks. */
  readonly query: Query;
  /** Shown while it runs. */
  readonly activity: string;
  /** In a sentence; null if there is none yet. */
  readonly answer: string | null;
  /** What a stopped answer lacks, and the name of the button that asks for it. */
  readonly missing?: { readonly text: string | null; readonly action: string };
  readonly children?: ReactNode;
}

/** A question's progress and Cancel; then its answer, first in a sentence and then in full. */
export function Asking({ questions, query, activity, answer, missing, children }: AskingProps): ReactElement {
  const styles = useAnalysisStyles();
  const status = questions.statusOf(query.kind);
  const isAsking = status.kind === "asking";
  const top = useRef<HTMLDivElement>(null);
  // Cancel and the other buttons vanish when pressed, which would leave the keyboard nowhere.
  useEffect(() => {
    if (document.activeElement === document.body) top.current?.focus();
  }, [isAsking]);
  const ask = (): void => questions.ask(query);
  return (
    <>
      <div ref={top} tabIndex={-1} className={styles.focusHolder}>
        <Stack>
          {isAsking && (
            <Progress
              label={activity}
              fraction={status.total > 0 ? status.done / status.total : undefined}
              onCancel={() => questions.cancel(query.kind)}
            />
          )}
          <ErrorBar title="That could not be worked out." message={status.kind === "failed" ? status.message : null} />
          <p className={styles.answer} aria-live="polite">
            {answer}
          </p>
          {!isAsking && answer === null && (
            <Row>
              <Button appearance="primary" onClick={ask}>
                Work it out
              </Button>
            </Row>
          )}
          {!isAsking && missing?.text && (
            <Notice
              intent="warning"
              actions={
                <Button size="small" onClick={ask}>
                  {missing.action}
                </Button>
              }
            >
              {missing.text}
            </Notice>
          )}
        </Stack>
      </div>
      {children}
    </>
  );
}
