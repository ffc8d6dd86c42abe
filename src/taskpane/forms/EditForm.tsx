import { Button, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import { createContext, useId, useRef, useState, type FormEvent, type ReactElement, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { messageOf } from "../message-of";
import { ErrorBar } from "../ui/ErrorBar";
import { Panel } from "../ui/Panel";

/** Until the user has tried to submit, an empty box is not yet a fault. */
export const HasTriedContext = createContext(false);

const useStyles = makeStyles({
  form: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalM, minWidth: 0 },
  sentence: {
    flexBasis: "100%",
    maxHeight: "80px",
    margin: 0,
    overflow: "hidden",
    overflowWrap: "anywhere",
    ":empty": { position: "absolute" },
  },
  button: { flexGrow: 1 },
});

interface EditFormProps {
  readonly title: string;
  /** The label of the button. */
  readonly action: string;
  /** What the form will do, read back above the button. */
  readonly sentence?: string | null;
  /** Called only when no field is at fault. If it rejects, its message is shown. */
  readonly onSubmit: () => Promise<void>;
  readonly onBack: () => void;
  /** Stands above the form. */
  readonly lead?: ReactNode;
  readonly children: ReactNode;
}

export function EditForm({ title, action, sentence, onSubmit, onBack, lead, children }: EditFormProps): ReactElement {
  const styles = useStyles();
  const id = useId();
  const form = useRef<HTMLFormElement>(null);
  const [hasTried, setHasTried] = useState(false);
  const [isBusy, setIsBusy] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    flushSync(() => {
      setHasTried(true);
      setError(null);
    });
    const atFault = form.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    if (atFault) return atFault.focus();
    setIsBusy(true);
    await onSubmit().catch((reason: unknown) => setError(messageOf(reason)));
    setIsBusy(false);
  }

  const footer = (
    <>
      <p className={styles.sentence} aria-live="polite">
        {sentence}
      </p>
      <Button
        className={styles.button}
        type="submit"
        form={id}
        appearance="primary"
        icon={isBusy ? <Spinner size="extra-tiny" aria-label="Working" /> : undefined}
        disabledFocusable={isBusy}
      >
        {action}
      </Button>
    </>
  );
  return (
    <Panel title={title} onBack={onBack} footer={footer}>
      {lead}
      <form
        id={id}
        ref={form}
        className={styles.form}
        noValidate
        onSubmit={(event) => void submit(event)}
        onChange={() => setError(null)}
      >
        <HasTriedContext.Provider value={hasTried}>{children}</HasTriedContext.Provider>
        <ErrorBar message={error} />
      </form>
    </Panel>
  );
}
