import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { AnswerView } from "../answer/AnswerView";
import { ModelView } from "../model/ModelView";
import { Problems } from "../model/Problems";
import type { PanelName } from "../panel";
import { AnswerStrip } from "../projects/AnswerStrip";
import { ProjectsView } from "../projects/ProjectsView";
import { SetUpAgain } from "../setup/SetUpAgain";
import { MARGIN, PAGE_WIDTH, WIDE_QUERY } from "../theme";
import { Stack } from "../ui/Stack";
import { Unseen } from "../ui/Unseen";
import { useMedia } from "../ui/use-media";
import { Alerts } from "./Alerts";
import { Column } from "./Column";
import { useSession, useSessionState } from "./session-context";
import { SolveBar } from "./SolveBar";
import { Tabs } from "./Tabs";

const TABS = ["Answer", "Projects", "Model"] as const;
type TabName = (typeof TABS)[number];

const useStyles = makeStyles({
  sides: { display: "flex", height: "100%", maxWidth: PAGE_WIDTH, margin: "0 auto" },
  side: { flex: "4 1 0", minWidth: 0 },
  answerSide: {
    flexGrow: 5,
    paddingRight: tokens.spacingHorizontalL,
    marginRight: tokens.spacingHorizontalL,
    borderRight: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  scroller: {
    position: "relative",
    boxSizing: "border-box",
    height: "100%",
    overflowY: "auto",
    padding: `${tokens.spacingVerticalM} ${MARGIN} ${tokens.spacingVerticalL}`,
    outlineOffset: "-2px",
  },
});

interface HomeProps {
  readonly isInFront: boolean;
  readonly onOpen: (panel: PanelName) => void;
}

/** The main view of a workbook that has a model. In a wide window the answer stands beside the other tabs. */
export function Home({ isInFront, onOpen }: HomeProps): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const isWide = useMedia(WIDE_QUERY);
  const model = useSessionState(({ inputs }) => inputs?.model);
  const hasResult = useSessionState(({ answer, stored }) => answer !== null || stored.lastSolve !== null);
  const [chosenTab, setTab] = useState<TabName | null>(null);

  const isSplit = isWide && model !== undefined;
  const tabs = isSplit ? TABS.slice(1) : TABS;
  const tab = tabs.find((name) => name === chosenTab) ?? (hasResult ? tabs[0] : "Model");
  const notices = (
    <>
      <Alerts />
      <Problems />
    </>
  );
  const answer = <AnswerView showsWarnings={!isSplit || tab !== "Model"} onOpen={onOpen} />;

  function solve(): void {
    if (!isSplit) setTab("Answer");
    void session.solve();
  }

  return (
    <Column bottom={<SolveBar isInFront={isInFront} onSolve={solve} />}>
      <h1 style={{ margin: 0, height: 0 }}>
        <Unseen>Portfolio Builder</Unseen>
      </h1>
      <div className={styles.sides}>
        {(isSplit || !model) && (
          <div className={mergeClasses(styles.side, isSplit && styles.answerSide)}>
            <Scroller role="region" label="Answer">
              {notices}
              {!model && <SetUpAgain onClick={() => onOpen("setup")} />}
              {(model || hasResult) && answer}
            </Scroller>
          </div>
        )}
        {model && (
          <div className={styles.side}>
            <Column
              top={
                <>
                  <Tabs names={tabs} selected={tab} onSelect={setTab} />
                  {tab === "Projects" && !isSplit && <AnswerStrip />}
                </>
              }
            >
              <Scroller key={tab} role="tabpanel" label={tab}>
                {!isSplit && notices}
                {tab === "Answer" && answer}
                {tab === "Projects" && <ProjectsView model={model} />}
                {tab === "Model" && <ModelView model={model} onOpen={onOpen} />}
              </Scroller>
            </Column>
          </div>
        )}
      </div>
    </Column>
  );
}

interface ScrollerProps {
  readonly role: "region" | "tabpanel";
  readonly label: string;
  readonly children: ReactNode;
}

function Scroller({ role, label, children }: ScrollerProps): ReactElement {
  return (
    <div className={useStyles().scroller} role={role} aria-label={label} tabIndex={0}>
      <Stack gap="large">{children}</Stack>
    </div>
  );
}
