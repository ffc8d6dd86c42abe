import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { Delete16Regular } from "@fluentui/react-icons/svg/delete";
import { useRef, type ReactElement } from "react";
import type { Scenario } from "../../model/scenario";
import { counted, formatNumber, listNames } from "../../model/words";
import { isAnswerCurrent } from "../session/state";
import { useSession, useSessionState } from "../shell/session-context";
import { SheetLink } from "../shell/SheetLink";
import { Figure } from "../ui/Figure";
import { Hint } from "../ui/Hint";
import { Panel } from "../ui/Panel";
import { Section } from "../ui/Section";
import { ShortList } from "../ui/ShortList";
import { KeepForm } from "./KeepForm";

const useStyles = makeStyles({
  scenario: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalXS} 0`,
  },
});

export function ScenariosPanel({ onClose }: { readonly onClose: () => void }): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const scenarios = useSessionState(({ stored }) => stored.scenarios);
  const canWrite = useSessionState(isAnswerCurrent);
  const nameBox = useRef<HTMLInputElement>(null);

  function remove({ name }: Scenario): void {
    // The button is about to go, and the focus must not go with it.
    nameBox.current?.focus({ preventScroll: true });
    void session.removeScenario(name);
  }

  const hint = `They stand side by side on the Scenarios sheet${canWrite ? "" : ", which follows at the next solve"}.`;
  return (
    <Panel title="Scenarios" onBack={onClose}>
      <KeepForm nameBox={nameBox} />
      {scenarios.length === 0 && (
        <Hint>
          Keep a result, change a budget or force a project, solve, and keep that too. The Scenarios sheet sets them
          side by side.
        </Hint>
      )}
      {scenarios.length > 0 && (
        <Section title="Kept in this workbook" hint={hint}>
          <ShortList label="Scenarios" items={scenarios} first={20} look="ruled">
            {(scenario) => (
              <div className={styles.scenario}>
                <div>
                  <Figure name={scenario.name}>
                    {scenario.revenue !== null && <strong>{formatNumber(scenario.revenue)}</strong>}
                  </Figure>
                  <Hint>{describe(scenario)}</Hint>
                </div>
                <Button
                  size="small"
                  appearance="subtle"
                  icon={<Delete16Regular />}
                  aria-label={`Remove ${scenario.name}`}
                  title="Remove"
                  onClick={() => remove(scenario)}
                />
              </div>
            )}
          </ShortList>
          <SheetLink sheet="scenarios">Go to the sheet</SheetLink>
        </Section>
      )}
    </Panel>
  );
}

function describe({ revenue, projects, proven, forcedIn, forcedOut }: Scenario): string {
  return [
    revenue === null ? "No portfolio" : counted(projects.length, "project"),
    ...(proven ? [] : ["not proven"]),
    ...(forcedIn.length > 0 ? [`forced in: ${listNames(forcedIn, 2)}`] : []),
    ...(forcedOut.length > 0 ? [`forced out: ${listNames(forcedOut, 2)}`] : []),
  ].join(" · ");
}
