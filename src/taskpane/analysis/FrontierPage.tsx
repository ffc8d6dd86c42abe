import { Field, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { exchangeBetween } from "../../analysis/exchange";
import { describeCoverage, describeExchange, describeFrontier, presentPoint } from "../../analysis/words";
import type { Frontier, FrontierPoint } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { formatNumber, listNames, projectNames } from "../../model/words";
import { Hint } from "../ui/Hint";
import { Section } from "../ui/Section";
import { Asking } from "./Asking";
import { FrontierChart } from "./charts/FrontierChart";
import { Disclosure } from "./Disclosure";
import type { PageProps } from "./page";
import { Paged } from "./Paged";
import { formatChange } from "./format-change";
import { useAnalysisStyles } from "./styles";

const FIRST_SHOWN = 5;
const MOST_NAMES = 30;

/** Those with a budget come first. */
export function inputsOf({ measures, limits }: Problem): number[] {
  const hasBudget = (input: number): boolean =>
    limits.some(({ measure, category, max }) => measure === input && category === null && max !== null);
  const inputs = [...measures.keys()].filter((measure) => measures[measure].kind === "input");
  return [...inputs.filter(hasBudget), ...inputs.filter((input) => !hasBudget(input))];
}

export function FrontierPage({ model: { problem }, result, questions }: PageProps): ReactElement {
  const styles = useAnalysisStyles();
  const inputs = inputsOf(problem);
  const [chosen, setChosen] = useState(result.analysis.frontier?.measure ?? inputs[0]);
  const measure = inputs.includes(chosen) ? chosen : inputs[0];
  const frontier = result.analysis.frontier?.measure === measure ? result.analysis.frontier : undefined;
  const isPartial = frontier?.coverage === "partial";
  const choose = (input: number): void => {
    setChosen(input);
    questions.ask({ kind: "frontier", measure: input });
  };
  return (
    <>
      {inputs.length > 1 && (
        <Field label="Budget" orientation="horizontal">
          <Select className={styles.select} value={measure} onChange={(_, { value }) => choose(Number(value))}>
            {inputs.map((input) => (
              <option key={input} value={input}>
                {problem.measures[input].name}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <Asking
        questions={questions}
        query={{ kind: "frontier", measure }}
        activity="Trying other budgets…"
        answer={frontier ? describeFrontier(problem, frontier) : null}
        missing={{ text: isPartial ? describeCoverage(problem, frontier) : null, action: "Start again" }}
      >
        {frontier && frontier.points.length > 0 && (
          <>
            <div>
              <FrontierChart problem={problem} frontier={frontier} />
              {!isPartial && <Hint>{describeCoverage(problem, frontier)}</Hint>}
            </div>
            <Steps problem={problem} frontier={frontier} />
          </>
        )}
      </Asking>
    </>
  );
}

function Steps({ problem, frontier }: { readonly problem: Problem; readonly frontier: Frontier }): ReactElement {
  const place = presentPoint(frontier);
  const present = frontier.points[place] as FrontierPoint | undefined;
  const { name } = problem.measures[frontier.measure];
  const hint = present
    ? `${name} used, and revenue against the present ${formatNumber(present.revenue)}.`
    : `${name} used, and revenue.`;
  const sides = [
    { title: "With more", points: frontier.points.slice(place + 1) },
    { title: "With less", points: frontier.points.slice(0, Math.max(0, place)).reverse() },
  ];
  return (
    <>
      {sides
        .filter(({ points }) => points.length > 0)
        .map(({ title, points }) => (
          <Section key={title} title={title} hint={hint}>
            <PointList problem={problem} points={points} present={present} />
          </Section>
        ))}
    </>
  );
}

interface PointListProps {
  readonly problem: Problem;
  readonly points: readonly FrontierPoint[];
  readonly present: FrontierPoint | undefined;
}

function PointList({ problem, points, present }: PointListProps): ReactElement {
  const styles = useAnalysisStyles();
  const summaryOf = ({ used, revenue, proven }: FrontierPoint): ReactElement => (
    <span className={styles.split}>
      <span>
        {formatNumber(used)}
        {!proven && " (not proven)"}
      </span>
      <span className={styles.figure}>{present ? formatChange(revenue - present.revenue) : formatNumber(revenue)}</span>
    </span>
  );
  const projectsOf = ({ projects }: FrontierPoint): string =>
    present
      ? describeExchange(problem, exchangeBetween(present.projects, projects))
      : listNames(projectNames(problem, projects), MOST_NAMES);
  return (
    <Paged items={points} first={FIRST_SHOWN}>
      {(shown) => (
        <ul className={styles.list}>
          {shown.map((point) => (
            <li key={point.used} className={styles.item}>
              <Disclosure summary={summaryOf(point)}>
                Earns {formatNumber(point.revenue)}. {projectsOf(point)}
              </Disclosure>
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}
