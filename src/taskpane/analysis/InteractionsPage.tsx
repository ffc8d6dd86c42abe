import { Field, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Problem } from "../../model/problem";
import type { InteractionWorth } from "../../model/result";
import { counted, describeInteraction, formatNumber, projectNames } from "../../model/words";
import { Hint } from "../ui/Hint";
import { Section } from "../ui/Section";
import { ArcChart } from "./charts/ArcChart";
import { formatChange } from "./format-change";
import { pairsOf, strongestAmong } from "./interaction-pairs";
import type { PageProps } from "./page";
import { Paged } from "./Paged";
import { useAnalysisStyles } from "./styles";

const MOST_PROJECTS_DRAWN = 16;
const FIRST_SHOWN = 6;
const ALL = -1;

export function describeInteractions(problem: Problem, interactions: readonly InteractionWorth[]): string {
  if (interactions.length === 0) return "The chosen projects do not affect each other.";
  const [strongest] = interactions;
  const among = `The chosen projects have ${counted(interactions.length, "interaction")}`;
  if (strongest.revenueEffect === 0) return `${among}, with no effect on revenue.`;
  const names = projectNames(problem, [strongest.project, strongest.other]).join(" and ");
  const effect = `${strongest.revenueEffect < 0 ? "loses" : "adds"} ${formatNumber(Math.abs(strongest.revenueEffect))}`;
  return `${among}. The strongest, between ${names}, ${effect}.`;
}

export function InteractionsPage({ model: { problem }, result }: PageProps): ReactElement {
  const styles = useAnalysisStyles();
  const all = result.comparison.interactions;
  const involved = [...new Set(all.flatMap(({ project, other }) => [project, other]))].sort(
    (first, second) => first - second,
  );
  const [chosen, setChosen] = useState(ALL);
  const focus = involved.includes(chosen) ? chosen : ALL;
  const interactions = all.filter(({ project, other }) => [ALL, project, other].includes(focus));
  const pairs = pairsOf(interactions);
  const drawn = strongestAmong(pairs, MOST_PROJECTS_DRAWN);
  return (
    <>
      <p className={styles.answer}>{describeInteractions(problem, all)}</p>
      {all.length > 0 && (
        <>
          <Field label="Project" orientation="horizontal">
            <Select className={styles.select} value={focus} onChange={(_, { value }) => setChosen(Number(value))}>
              <option value={ALL}>All</option>
              {involved.map((project) => (
                <option key={project} value={project}>
                  {problem.projects[project].name}
                </option>
              ))}
            </Select>
          </Field>
          <div>
            <ArcChart problem={problem} pairs={drawn} />
            {drawn.length < pairs.length && (
              <Hint>
                The strongest {drawn.length} of {counted(pairs.length, "pair")} are drawn.
              </Hint>
            )}
          </div>
          <Section title="Each interaction" hint="What the revenue owes to it, the largest first.">
            <InteractionList problem={problem} interactions={interactions} />
          </Section>
        </>
      )}
    </>
  );
}

function InteractionList({
  problem,
  interactions,
}: {
  readonly problem: Problem;
  readonly interactions: readonly InteractionWorth[];
}): ReactElement {
  const styles = useAnalysisStyles();
  return (
    <Paged items={interactions} first={FIRST_SHOWN}>
      {(shown) => (
        <ul className={styles.list}>
          {shown.map((interaction, index) => (
            <li key={index} className={styles.item}>
              <span className={styles.split}>
                <span>{describeInteraction(problem, interaction)}</span>
                <span className={styles.figure}>{formatChange(interaction.revenueEffect)}</span>
              </span>
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}
