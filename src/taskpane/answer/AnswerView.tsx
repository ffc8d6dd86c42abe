import { Button, Text } from "@fluentui/react-components";
import { BookmarkMultiple20Regular } from "@fluentui/react-icons/svg/bookmark-multiple";
import { ChatHelp20Regular } from "@fluentui/react-icons/svg/chat-help";
import type { ReactElement } from "react";
import { describeCertainty, describeCostOfIgnoring, describeLead } from "../../report/verdict";
import { provenanceOf } from "../../report/provenance";
import { ConflictView } from "../analysis/ConflictView";
import { Warnings } from "../model/Warnings";
import type { PanelName } from "../panel";
import { recommendationIn, type Answer } from "../session/state";
import { useSelectCell, useSessionState } from "../shell/session-context";
import { Hint } from "../ui/Hint";
import { Section } from "../ui/Section";
import { Row } from "../ui/Stack";
import { ChosenProjects } from "./ChosenProjects";
import { Headline } from "./Headline";
import { LimitUse } from "./LimitUse";
import { NoAnswer } from "./NoAnswer";
import { RankedPortfolios } from "./RankedPortfolios";

interface AnswerViewProps {
  /** False where the model stands beside it, with the same warnings. */
  readonly showsWarnings: boolean;
  readonly onOpen: (panel: PanelName) => void;
}

export function AnswerView({ showsWarnings, onOpen }: AnswerViewProps): ReactElement {
  const answer = useSessionState((state) => state.answer);
  const lastSolve = useSessionState(({ stored }) => stored.lastSolve);
  const recommendation = answer ? recommendationIn(answer.model, answer.result) : lastSolve;
  if (!recommendation) return <NoAnswer />;
  const hasPortfolio = recommendation.revenue !== null;
  return (
    <>
      <Headline recommendation={recommendation} answer={answer} />
      {answer && <Doubts answer={answer} />}
      {showsWarnings && <Warnings isFolded />}
      {hasPortfolio && <ChosenProjects names={recommendation.projects} />}
      <Row>
        {answer && (
          <Button
            icon={<ChatHelp20Regular />}
            title="Why in or out, what more budget buys, how sure the lead is, the balance"
            onClick={() => onOpen("analysis")}
          >
            Analysis
          </Button>
        )}
        <Button
          icon={<BookmarkMultiple20Regular />}
          title="Keep results by name, and set them side by side"
          onClick={() => onOpen("scenarios")}
        >
          Scenarios
        </Button>
      </Row>
      {answer ? <Details answer={answer} /> : <Hint>This is what the sheets hold. Solve to see the rest here.</Hint>}
    </>
  );
}

/** What must be read before the answer is: why there is none, or how far it may be from the best. */
function Doubts({ answer: { model, result } }: { readonly answer: Answer }): ReactElement | null {
  const onSelectCell = useSelectCell();
  const { conflict } = result.analysis;
  if (conflict) return <ConflictView model={model} conflict={conflict} onSelectCell={onSelectCell} />;
  return result.withInteractions.status === "optimal" ? null : (
    <Text>{describeCertainty(result.withInteractions)}</Text>
  );
}

function Details({ answer: { model, result } }: { readonly answer: Answer }): ReactElement | null {
  const { problem, settings } = model;
  const first = result.withInteractions.portfolios.at(0);
  const provenance = provenanceOf(problem);
  if (!first) return null;
  return (
    <>
      <Section title="Cost of ignoring interactions">
        <Text>{describeCostOfIgnoring(problem, result)}</Text>
      </Section>
      <RankedPortfolios problem={problem} ranking={result.withInteractions} />
      <Hint>{describeLead(problem, result, settings)}</Hint>
      <LimitUse problem={problem} selection={first.projects} />
      {provenance && <Hint>{provenance}</Hint>}
    </>
  );
}
