import { useState, type ReactElement } from "react";
import { addProjectChanges, faultInProjectName } from "../../edit/add-project";
import { EditForm } from "../forms/EditForm";
import { NumberField } from "../forms/NumberField";
import { Pair } from "../forms/Pair";
import { TextField } from "../forms/TextField";
import { readNumber, readPercentage } from "../forms/typed-number";
import type { AddFormProps } from "./form";

export function ProjectForm({ workbook, model, lead, onAdd, onBack }: AddFormProps): ReactElement {
  const { problem } = model;
  const [name, setName] = useState("");
  const [figures, setFigures] = useState<ReadonlyMap<string, string>>(new Map());
  const [chance, setChance] = useState("");
  const [category, setCategory] = useState("");
  // Once it is added, its own name would be taken for a clash.
  const [isSent, setIsSent] = useState(false);
  const { probability: chanceCells, category: categoryCell } = model.cells.projects[0];

  async function add(): Promise<void> {
    const project = {
      name,
      category,
      figures: problem.measures.map((measure) => readNumber(figures.get(measure.name) ?? "").value ?? 0),
      probability: readPercentage(chance).value,
    };
    const changes = await addProjectChanges(workbook, model, project);
    setIsSent(true);
    await onAdd(changes, `Added ${name.trim()}.`).finally(() => setIsSent(false));
  }

  return (
    <EditForm title="Add a project" action="Add project" lead={lead} onSubmit={add} onBack={onBack}>
      <TextField
        label="Name"
        value={name}
        fault={isSent ? null : faultInProjectName(problem, name)}
        onChange={setName}
      />
      {categoryCell && (
        <TextField
          label="Category"
          value={category}
          suggestions={[...new Set(problem.projects.flatMap(({ categories }) => categories))]}
          onChange={setCategory}
        />
      )}
      <Pair>
        {problem.measures.map((measure) => (
          <NumberField
            key={measure.name}
            label={measure.name}
            value={figures.get(measure.name) ?? ""}
            placeholder="0"
            onChange={(typed) => setFigures(new Map(figures).set(measure.name, typed))}
          />
        ))}
        {chanceCells.length > 0 && (
          <NumberField label="Chance of success" isPercentage value={chance} placeholder="100" onChange={setChance} />
        )}
      </Pair>
    </EditForm>
  );
}
