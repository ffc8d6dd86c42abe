import { useEffect, useRef, useState, type ReactElement } from "react";
import { AddPanel } from "../add/AddPanel";
import { AnalysisPanel } from "../analysis/AnalysisPanel";
import type { EditPanelProps, PanelName } from "../panel";
import { ScenariosPanel } from "../scenarios/ScenariosPanel";
import { currentInputs } from "../session/state";
import { SetupPanel } from "../setup/SetupPanel";
import { Welcome } from "../start/Welcome";
import { Alerts } from "./Alerts";
import { Column } from "./Column";
import { Home } from "./Home";
import { Page } from "./Page";
import { PanelStatus } from "./PanelStatus";
import { useSelectCell, useSession, useSessionState } from "./session-context";
import { Title } from "./Title";
import { Waiting } from "./Waiting";

/** One workbook: the main view, or a panel in front of it. */
export function Workspace(): ReactElement {
  const [panel, setPanel] = useState<PanelName | null>(null);
  const hasAnswer = useSessionState(({ answer }) => answer !== null);
  const isAnswerGone = panel === "analysis" && !hasAnswer;
  if (isAnswerGone) setPanel(null);

  const opener = useRef<Element | null>(null);
  useEffect(() => {
    if (panel === null && opener.current instanceof HTMLElement) opener.current.focus();
    if (panel === null) opener.current = null;
  }, [panel]);

  function openPanel(name: PanelName): void {
    opener.current = document.activeElement;
    setPanel(name);
  }

  return (
    <>
      {/* Kept while hidden, so that Back returns to the same tab and control. */}
      <div hidden={panel !== null} style={{ height: "100%" }}>
        <MainView onOpen={openPanel} isInFront={panel === null} />
      </div>
      {panel !== null && <OpenPanel name={panel} onClose={() => setPanel(null)} />}
    </>
  );
}

interface MainViewProps {
  readonly isInFront: boolean;
  readonly onOpen: (panel: PanelName) => void;
}

function MainView({ isInFront, onOpen }: MainViewProps): ReactElement {
  const kind = useSessionState(({ reading }) => reading?.kind);
  const hasFailed = useSessionState(({ readError }) => readError !== null);
  const isWaitingForCell = useSessionState((state) => state.isWaitingForCell);
  if (kind === "noModel") return <Welcome onSetUp={() => onOpen("setup")} />;
  if (kind !== undefined) return <Home isInFront={isInFront} onOpen={onOpen} />;
  if (!hasFailed)
    return (
      <Waiting label={isWaitingForCell ? "Waiting for you to finish editing the cell" : "Reading the workbook…"} />
    );
  return (
    <Page>
      <Title />
      <Alerts />
    </Page>
  );
}

function OpenPanel({ name, onClose }: { readonly name: PanelName; readonly onClose: () => void }): ReactElement {
  const session = useSession();
  const onSelectCell = useSelectCell();
  const model = useSessionState((state) => currentInputs(state)?.model ?? null);
  const answer = useSessionState((state) => state.answer);
  const editing: EditPanelProps = { workbook: session.workbook, model, onApply: session.apply, onClose };
  if (name === "setup") return <SetupPanel {...editing} />;
  if (name === "add") return <AddPanel {...editing} />;
  return (
    <Column bottom={<PanelStatus />}>
      {name === "scenarios" && <ScenariosPanel onClose={onClose} />}
      {name === "analysis" && answer && (
        <AnalysisPanel
          model={answer.model}
          result={answer.result}
          engine={session.engine}
          onAnswered={(analysis) => void session.addAnalysis(answer, analysis)}
          onSelectCell={onSelectCell}
          onClose={onClose}
        />
      )}
    </Column>
  );
}
