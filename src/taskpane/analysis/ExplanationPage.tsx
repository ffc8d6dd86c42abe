import { Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import {
  closestFirst,
  describeClosestCall,
  describeExchange,
  describeStep,
  describeSteps,
  describeUnexplained,
} from "../../analysis/words";
import type { Explanation } from "../../model/analysis";
import { Hint } from "../ui/Hint";
import { matchesSearch, ProjectSearch } from "../ui/ProjectSearch";
import { Section } from "../ui/Section";
import { Asking } from "./Asking";
import { ConstraintList } from "./ConstraintList";
import type { PageProps } from "./page";
import { Paged } from "./Paged";
import { ProjectReason } from "./ProjectReason";
import { useAnalysisStyles } from "./styles";

const FIRST_SHOWN = 8;

export function ExplanationPage(props: PageProps): ReactElement {
  const { model, result, questions, onSelectCell } = props;
  const { problem } = model;
  const { explanation } = result.analysis;
  const steps = explanation?.steps.map((step) => ({
    constraint: step.constraint,
    text: describeStep(problem, step),
    detail: describeExchange(problem, step),
  }));
  return (
    <Asking
      questions={questions}
      query={{ kind: "explain", earlier: explanation }}
      activity="Reversing decisions…"
      answer={explanation ? describeClosestCall(problem, explanation) : null}
      missing={explanation && { text: describeUnexplained(problem, explanation), action: "Go on" }}
    >
      {explanation && (
        <>
          <Projects {...props} explanation={explanation} />
          <Section title="Limits that bind" hint={describeSteps(explanation)}>
            <ConstraintList model={model} items={steps ?? []} onSelectCell={onSelectCell} />
          </Section>
        </>
      )}
    </Asking>
  );
}

function Projects(props: PageProps & { readonly explanation: Explanation }): ReactElement {
  const { model, explanation } = props;
  const styles = useAnalysisStyles();
  const [search, setSearch] = useState("");
  const [decision, setDecision] = useState("all");
  const projects = closestFirst(explanation).filter(
    (project) =>
      matchesSearch(model.problem.projects[project].name, search) &&
      decision !== (explanation.projects[project].selected ? "out" : "in"),
  );
  return (
    <Section title="Projects" hint="What it costs to reverse each decision, the closest calls first.">
      <div className={styles.filters}>
        <ProjectSearch value={search} onChange={setSearch} />
        <Select aria-label="Show" value={decision} onChange={(_, { value }) => setDecision(value)}>
          <option value="all">All</option>
          <option value="in">In</option>
          <option value="out">Out</option>
        </Select>
      </div>
      {projects.length === 0 ? (
        <Hint>No project matches.</Hint>
      ) : (
        <Paged items={projects} first={FIRST_SHOWN}>
          {(shown) => (
            <ul className={styles.list} aria-label="Projects">
              {shown.map((project) => (
                <ProjectReason key={project} {...props} project={project} />
              ))}
            </ul>
          )}
        </Paged>
      )}
    </Section>
  );
}
