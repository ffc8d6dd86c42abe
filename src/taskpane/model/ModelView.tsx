import { makeStyles, tokens } from "@fluentui/react-components";
import { Add20Regular } from "@fluentui/react-icons/svg/add";
import type { ReactElement } from "react";
import type { Model } from "../../read/model";
import { INPUT_NAMES } from "../../read/names";
import type { PanelName } from "../panel";
import { SetUpAgain } from "../setup/SetUpAgain";
import { useSelectCell, useSessionState } from "../shell/session-context";
import { CellLink } from "../ui/CellLink";
import { Choice } from "../ui/Choice";
import { Figure } from "../ui/Figure";
import { Hint } from "../ui/Hint";
import { Section } from "../ui/Section";
import { ShortList } from "../ui/ShortList";
import { contentsOf, limitsOf, settingsOf, type Finding } from "./findings";
import { Warnings } from "./Warnings";

const useStyles = makeStyles({ finding: { padding: `${tokens.spacingVerticalXS} 0` } });

interface ModelViewProps {
  readonly model: Model;
  readonly onOpen: (panel: PanelName) => void;
}

export function ModelView({ model, onOpen }: ModelViewProps): ReactElement {
  const hasProblems = useSessionState(({ reading }) => reading?.kind !== "model");
  const limits = limitsOf(model);
  const defaults = `These are the defaults. A range named ${INPUT_NAMES.settings} changes them.`;
  return (
    <>
      <Findings
        title={hasProblems ? "Found before the last edit" : "Found in this workbook"}
        findings={contentsOf(model)}
      />
      <Choice
        icon={<Add20Regular />}
        title="Add to the model"
        description="A project, a measure, a rule or an interaction."
        disabled={hasProblems}
        onClick={() => onOpen("add")}
      />
      <Warnings />
      <Findings title="Limits" hint={limits.length === 0 ? "None has a Min or a Max." : undefined} findings={limits} />

      <Findings title="Settings" hint={model.cells.settingTable ? undefined : defaults} findings={settingsOf(model)} />
      <SetUpAgain onClick={() => onOpen("setup")} />
    </>
  );
}

interface FindingsProps {
  readonly title: string;
  readonly hint?: string;
  readonly findings: readonly Finding[];
}

function Findings({ title, hint, findings }: FindingsProps): ReactElement {
  const styles = useStyles();
  const onSelect = useSelectCell();
  return (
    <Section title={title} hint={hint}>
      <ShortList label={title} items={findings} first={8} look="ruled">
        {({ name, value, cell, detail }) => (
          <div className={styles.finding}>
            <Figure
              name={
                cell ? (
                  <CellLink cell={cell} onSelect={onSelect} standsAlone>
                    {name}
                  </CellLink>
                ) : (
                  name
                )
              }
            >
              {value}
            </Figure>
            {detail && <Hint>{detail}</Hint>}
          </div>
        )}
      </ShortList>
    </Section>
  );
}
