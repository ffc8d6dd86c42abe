import { Spinner } from "@fluentui/react-components";
import { ArrowSwap20Regular } from "@fluentui/react-icons/svg/arrow-swap";
import { DataPie20Regular } from "@fluentui/react-icons/svg/data-pie";
import { DataTrending20Regular } from "@fluentui/react-icons/svg/data-trending";
import { Link20Regular } from "@fluentui/react-icons/svg/link";
import { Scales20Regular } from "@fluentui/react-icons/svg/scales";
import { useState, type ReactElement } from "react";
import type { Query } from "../../analysis/answer";
import {
  describeBalance,
  describeClosestCall,
  describeFrontier,
  describeWinner,
  QUESTIONS,
  UNPROVEN_RANKING,
} from "../../analysis/words";
import { isBestProven } from "../../model/result";
import type { AnalysisPanelProps } from "../panel";
import { Choice } from "../ui/Choice";
import { Hint } from "../ui/Hint";
import { Notice } from "../ui/Notice";
import { Panel } from "../ui/Panel";
import { Stack } from "../ui/Stack";
import { BalancePage } from "./BalancePage";
import { ExplanationPage } from "./ExplanationPage";
import { FrontierPage, inputsOf } from "./FrontierPage";
import { describeInteractions, InteractionsPage } from "./InteractionsPage";
import type { PageProps } from "./page";
import { RobustnessPage } from "./RobustnessPage";
import { useQuestions } from "./use-questions";

interface Topic {
  readonly question: string;
  readonly icon: ReactElement;
  /** In a sentence; until there is one, the card shows what it will tell. */
  readonly answer: string | undefined;
  readonly promise?: string;
  /** Asked when the page is opened with no answer yet. */
  readonly query?: Query;
  readonly Page: (props: PageProps) => ReactElement;
}

/** The questions that follow the ranking: a card for each, and a page behind it. */
export function AnalysisPanel(props: AnalysisPanelProps): ReactElement {
  const { model, result, onSelectCell, onClose } = props;
  const questions = useQuestions(props);
  const [openQuestion, setOpenQuestion] = useState<string | null>(null);
  const topics = topicsOf(props);
  const open = topics.find(({ question }) => question === openQuestion);
  if (open) {
    return (
      <Panel title={open.question} onBack={() => setOpenQuestion(null)}>
        <open.Page model={model} result={result} questions={questions} onSelectCell={onSelectCell} />
      </Panel>
    );
  }
  const isAsking = ({ query }: Topic): boolean =>
    query !== undefined && questions.statusOf(query.kind).kind === "asking";
  const openTopic = (topic: Topic): void => {
    if (topic.query && topic.answer === undefined && !isAsking(topic)) questions.ask(topic.query);
    setOpenQuestion(topic.question);
  };
  const ranking = result.withInteractions;
  return (
    <Panel title="Analysis" onBack={onClose}>
      {ranking.portfolios.length > 0 && !isBestProven(ranking) && <Notice intent="warning">{UNPROVEN_RANKING}</Notice>}
      <Stack>
        {topics.map((topic) => (
          <Choice
            key={topic.question}
            icon={isAsking(topic) ? <Spinner size="tiny" aria-hidden /> : topic.icon}
            title={topic.question}
            description={isAsking(topic) ? "Working it out…" : (topic.answer ?? topic.promise ?? "")}
            onClick={() => openTopic(topic)}
          />
        ))}
        <Hint>
          {ranking.portfolios.length > 0
            ? "The answers go on the Analysis sheet too, until the next solve."
            : "The other questions need a feasible portfolio."}
        </Hint>
      </Stack>
    </Panel>
  );
}

function topicsOf({ model: { problem }, result }: AnalysisPanelProps): Topic[] {
  const { explanation, frontier, robustness, balance } = result.analysis;
  const budgets = inputsOf(problem)
    .slice(0, 1)
    .map((measure): Topic => ({
      question: QUESTIONS.frontier,
      icon: <DataTrending20Regular />,
      answer: frontier && describeFrontier(problem, frontier),
      promise: "The best revenue at every level of one budget.",
      query: { kind: "frontier", measure },
      Page: FrontierPage,
    }));
  if (result.withInteractions.portfolios.length === 0) return budgets;
  return [
    {
      question: QUESTIONS.explanation,
      icon: <ArrowSwap20Regular />,
      answer: explanation && describeClosestCall(problem, explanation),
      promise: "What reversing each decision costs, and which limits bind.",
      query: { kind: "explain" },
      Page: ExplanationPage,
    },
    ...budgets,
    {
      question: QUESTIONS.robustness,
      icon: <Scales20Regular />,
      answer: robustness && describeWinner(robustness),
      promise: "Whether the winner holds if the data is off, or projects fail.",
      query: { kind: "robustness" },
      Page: RobustnessPage,
    },
    {
      question: QUESTIONS.balance,
      icon: <DataPie20Regular />,
      answer: balance && describeBalance(problem, balance),
      promise: "The mix by category, and a bubble map.",
      query: { kind: "balance" },
      Page: BalancePage,
    },
    {
      question: "How do the projects interact?",
      icon: <Link20Regular />,
      answer: describeInteractions(problem, result.comparison.interactions),
      Page: InteractionsPage,
    },
  ];
}
