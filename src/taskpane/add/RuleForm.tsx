import { useState, type ReactElement } from "react";
import { addRuleChanges } from "../../edit/add-rule";
import type { GroupRule, Rule } from "../../model/problem";
import { describeRule } from "../../model/words";
import { EditForm } from "../forms/EditForm";
import { NumberField } from "../forms/NumberField";
import { Pair } from "../forms/Pair";
import { optionsOf, SelectField } from "../forms/SelectField";
import { projectCalled, type AddFormProps } from "./form";
import { ProjectSelect } from "./ProjectSelect";
import { ProjectTicks } from "./ProjectTicks";

const KINDS = optionsOf<Rule["kind"]>({
  requires: "A project requires others",
  requiresOneOf: "A project requires one of several",
  excludes: "A project excludes others",
  together: "Projects go together: all or none",
  atMost: "At most so many of a group",
  atLeast: "At least so many of a group",
  exactly: "Exactly so many of a group",
});

const TICKS_LABELS: Readonly<Record<Rule["kind"], string>> = {
  requires: "Requires all of",
  requiresOneOf: "Requires one of",
  excludes: "Excludes",
  together: "Goes together with",
  atMost: "Of these projects",
  atLeast: "Of these projects",
  exactly: "Of these projects",
};

function isGroupKind(kind: Rule["kind"]): kind is GroupRule["kind"] {
  return kind === "atMost" || kind === "atLeast" || kind === "exactly";
}

export function RuleForm({ workbook, model, lead, onAdd, onBack }: AddFormProps): ReactElement {
  const { problem } = model;
  const [kind, setKind] = useState<Rule["kind"]>("requires");
  const [subject, setSubject] = useState("");
  const [count, setCount] = useState("1");
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const names = problem.projects.map(({ name }) => name).filter((name) => isGroupKind(kind) || name !== subject);
  const chosen = names.filter((name) => ticked.includes(name)).map((name) => projectCalled(problem, name));
  const rule: Rule = isGroupKind(kind)
    ? { kind, count: Number(count), members: chosen }
    : { kind, project: projectCalled(problem, subject), others: chosen };
  const isCount = /^\s*\d+\s*$/.test(count);
  const isWhole = chosen.length > 0 && ("members" in rule ? isCount : rule.project >= 0);
  const sentence = isWhole ? `${describeRule(problem, rule)}.` : null;
  const add = async (): Promise<void> => onAdd(await addRuleChanges(workbook, model, rule), `Added: ${sentence}`);
  return (
    <EditForm title="Add a rule" action="Add rule" sentence={sentence} lead={lead} onSubmit={add} onBack={onBack}>
      <SelectField label="Rule" value={kind} options={KINDS} onChange={setKind} />
      {isGroupKind(kind) ? (
        <Pair>
          <NumberField
            label="How many"
            value={count}
            fault={isCount ? null : "Type a whole number."}
            onChange={setCount}
          />
        </Pair>
      ) : (
        <ProjectSelect label="Project" problem={problem} value={subject} onChange={setSubject} />
      )}
      <ProjectTicks label={TICKS_LABELS[kind]} names={names} ticked={ticked} onChange={setTicked} />
    </EditForm>
  );
}
