import { useMemo, useState, type ReactElement } from "react";
import { addInteractionChanges } from "../../edit/add-interaction";
import { interactionsOf, isSameInteraction, measureName, type Interaction } from "../../edit/interaction";
import type { Problem } from "../../model/problem";
import { describeInteraction } from "../../model/words";
import { EditForm } from "../forms/EditForm";
import { NumberField } from "../forms/NumberField";
import { Pair } from "../forms/Pair";
import { optionsOf, SelectField, type Option } from "../forms/SelectField";
import { readNumber, readPercentage } from "../forms/typed-number";
import { Notice } from "../ui/Notice";
import { projectCalled, type AddFormProps } from "./form";
import { ProjectSelect } from "./ProjectSelect";

const DIRECTIONS = optionsOf({ down: "Goes down", up: "Goes up" });
/** No measure can have an empty name. */
const CHANCE = "";

type Direction = (typeof DIRECTIONS)[number]["value"];

function measureOptions({ measures }: Problem, project: string): Option<string>[] {
  return [
    ...measures.filter(({ kind }) => kind !== "score").map(({ name }) => ({ value: name, label: name })),
    { value: CHANCE, label: `The chance of ${project || "the first project"}` },
  ];
}

function readBack(problem: Problem, interaction: Interaction): string {
  if (interaction.effect !== 0) return `${describeInteraction(problem, interaction)}.`;
  const [project, other] = [interaction.project, interaction.other].map((index) => problem.projects[index].name);
  return `${project} with ${other} no longer changes ${measureName(problem, interaction.measure)}.`;
}

export function InteractionForm({ workbook, model, lead, onAdd, onBack }: AddFormProps): ReactElement {
  const { problem } = model;
  const [first, setFirst] = useState("");
  const [second, setSecond] = useState("");
  const [changing, setChanging] = useState(measureOptions(problem, "")[0].value);
  const [chosenDirection, setDirection] = useState<Direction | null>(null);
  const [amount, setAmount] = useState("");
  const index = problem.measures.findIndex(({ name }) => name === changing);
  const isChance = index < 0;
  // The usual cases are a shared cost, and a gain.
  const direction = chosenDirection ?? (!isChance && problem.measures[index].kind === "input" ? "down" : "up");
  const size = (isChance ? readPercentage(amount) : readNumber(amount)).value;
  const interaction: Interaction = {
    measure: isChance ? "probability" : index,
    project: projectCalled(problem, first),
    other: projectCalled(problem, second),
    effect: (direction === "down" ? -1 : 1) * (size ?? 0) || 0,
  };
  const present = useMemo(() => interactionsOf(problem), [problem]).find((other) =>
    isSameInteraction(other, interaction),
  );
  const amountFault =
    size === null || (size === 0 && !present)
      ? "Type how much it changes."
      : size < 0
        ? "Leave out the minus sign."
        : null;
  const isWhole = interaction.project >= 0 && interaction.other >= 0 && first !== second && amountFault === null;
  const sentence = isWhole ? readBack(problem, interaction) : null;
  const add = async (): Promise<void> =>
    onAdd(await addInteractionChanges(workbook, model, interaction), `${present ? "Changed" : "Added"}: ${sentence}`);
  return (
    <EditForm
      title="Add an interaction"
      action={present ? "Change interaction" : "Add interaction"}
      sentence={sentence}
      lead={lead}
      onSubmit={add}
      onBack={onBack}
    >
      <ProjectSelect label="Project" problem={problem} value={first} onChange={setFirst} />
      <ProjectSelect
        label="With"
        problem={problem}
        value={second}
        fault={first === second ? "Choose two different projects." : null}
        onChange={setSecond}
      />
      <SelectField
        label="What changes when both run"
        value={changing}
        options={measureOptions(problem, first)}
        onChange={setChanging}
      />
      <Pair>
        <SelectField label="Which way" value={direction} options={DIRECTIONS} onChange={setDirection} />
        <NumberField
          label="By how much"
          isPercentage={isChance}
          suffix={isChance ? "points" : undefined}
          value={amount}
          fault={amountFault}
          onChange={setAmount}
        />
      </Pair>
      {present && (
        <Notice intent="info" title="This replaces:">
          {describeInteraction(problem, present)}. Type 0 to end it.
        </Notice>
      )}
    </EditForm>
  );
}
