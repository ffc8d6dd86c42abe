import type { ReactElement } from "react";
import {
  contendersFirst,
  describeMissingDraws,
  describeOutcomes,
  describeWinner,
  formatShare,
  robustnessAssumptions,
} from "../../analysis/words";
import type { Robustness } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import type { Portfolio } from "../../model/result";
import { formatPercent } from "../../model/words";
import { describeChange } from "../../report/verdict";
import { Hint } from "../ui/Hint";
import { Section } from "../ui/Section";
import { Asking } from "./Asking";
import { Bar } from "./charts/Bar";
import { SpreadChart } from "./charts/SpreadChart";
import { Disclosure } from "./Disclosure";
import { FigureTable } from "./FigureTable";
import type { PageProps } from "./page";
import { useAnalysisStyles } from "./styles";

const FIRST_SHOWN = 5;

export function RobustnessPage({ model: { problem }, result, questions }: PageProps): ReactElement {
  const { robustness } = result.analysis;
  return (
    <Asking
      questions={questions}
      query={{ kind: "robustness" }}
      activity="Drawing the data…"
      answer={robustness ? describeWinner(robustness) : null}
      missing={robustness && { text: describeMissingDraws(robustness), action: "Start again" }}
    >
      {robustness && <Findings problem={problem} listed={result.withInteractions.portfolios} robustness={robustness} />}
    </Asking>
  );
}

interface FindingsProps {
  readonly problem: Problem;
  readonly listed: readonly Portfolio[];
  readonly robustness: Robustness;
}

function Findings({ problem, listed, robustness }: FindingsProps): ReactElement {
  const styles = useAnalysisStyles();
  const contenders = contendersFirst(robustness).map((place) => ({ ...robustness.portfolios[place], rank: place + 1 }));
  const rows = contenders.map(({ rank, bestShare, withinLimitsShare, highestShare }) => ({
    name: <Bar label={String(rank)} share={bestShare} />,
    figures: [bestShare, withinLimitsShare, highestShare].map(formatShare),
    isMarked: rank === 1,
  }));
  const isOneMargin = robustness.margins.every((margin) => margin === robustness.probabilityMargin);
  const error = isOneMargin ? `up to ${formatPercent(robustness.probabilityMargin)}` : "up to its margin";
  const rival = contenders.at(1);
  return (
    <>
      <Section title="If the data is off" hint={`Shares of the draws, with each number off by ${error}.`}>
        <FigureTable
          label="Shares of the draws"
          headings={["Rank", "Best", "Keeps limits", "Earns most"]}
          rows={rows}
          first={FIRST_SHOWN}
        />
        <Hint>
          "Best" earns the most of those that keep their limits; "Earns most" leaves the limits aside.
          {rival &&
            ` Rank ${rival.rank} ${describeChange(problem, listed[0].projects, listed[rival.rank - 1].projects)}.`}
        </Hint>
      </Section>
      <Section title="If projects fail">
        <p className={styles.paragraph}>{describeOutcomes(contenders[0].outcomes)}</p>
        <SpreadChart portfolios={contenders.slice(0, FIRST_SHOWN)} />
      </Section>
      <Disclosure summary="Assumptions">
        {robustnessAssumptions(problem, robustness).map((assumption) => (
          <Hint key={assumption}>{assumption}</Hint>
        ))}
      </Disclosure>
    </>
  );
}
