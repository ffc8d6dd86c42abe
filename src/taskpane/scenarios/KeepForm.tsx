import { Button, Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type FormEvent, type ReactElement, type RefObject } from "react";
import type { Scenario } from "../../model/scenario";
import { isAnswerCurrent } from "../session/state";
import { useSession, useSessionState } from "../shell/session-context";

const LONGEST_NAME = 80;

const useStyles = makeStyles({
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: tokens.spacingHorizontalS },
  button: { minWidth: "72px" },
});

export function KeepForm({ nameBox }: { readonly nameBox: RefObject<HTMLInputElement> }): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const answer = useSessionState((state) => (isAnswerCurrent(state) ? state.answer : null));
  const scenarios = useSessionState(({ stored }) => stored.scenarios);
  const [typed, setTyped] = useState("");
  const name = typed.trim() || freeName(scenarios);
  const isTaken = scenarios.some((scenario) => scenario.name === name);

  function keep(event: FormEvent): void {
    event.preventDefault();
    if (!answer) return;
    setTyped("");
    void session.keepScenario(name, answer);
  }

  const warning = isTaken ? "A scenario has this name already." : undefined;
  return (
    <form onSubmit={keep}>
      <Field label="Keep this result as" hint={answer ? warning : "Solve first: only a fresh result can be kept."}>
        <div className={styles.line}>
          <Input
            ref={nameBox}
            value={typed}
            placeholder={freeName(scenarios)}
            maxLength={LONGEST_NAME}
            onChange={(_, { value }) => setTyped(value)}
          />
          <Button className={styles.button} type="submit" appearance="primary" disabled={!answer}>
            {isTaken ? "Replace" : "Keep"}
          </Button>
        </div>
      </Field>
    </form>
  );
}

function freeName(scenarios: readonly Scenario[]): string {
  let number = scenarios.length + 1;
  while (scenarios.some(({ name }) => name === `Scenario ${number}`)) number++;
  return `Scenario ${number}`;
}
