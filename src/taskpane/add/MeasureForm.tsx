import { useState, type ReactElement } from "react";
import { faultInBounds } from "../../edit/add-limits";
import { addMeasureChanges, columnForMeasure, faultInMeasureName, unusedHeadings } from "../../edit/add-measure";
import type { MeasureKind } from "../../model/problem";
import { EditForm } from "../forms/EditForm";
import { NumberField } from "../forms/NumberField";
import { Pair } from "../forms/Pair";
import { SelectField } from "../forms/SelectField";
import { TextField } from "../forms/TextField";
import { readNumber } from "../forms/typed-number";
import type { AddFormProps } from "./form";

const TYPES = {
  cost: { label: "Cost", hint: "Subtracted from the value.", kind: "input", weight: 1 },
  resource: { label: "Resource", hint: "Only a limit, such as people or days.", kind: "input", weight: 0 },
  value: { label: "Value", hint: "Earned if the project succeeds.", kind: "output", weight: 1 },
  score: { label: "Score", hint: "Points towards a strategic objective.", kind: "score", weight: 0 },
} as const satisfies Record<string, { label: string; hint: string; kind: MeasureKind; weight: number }>;

type MeasureType = keyof typeof TYPES;

const TYPE_OPTIONS = (Object.keys(TYPES) as MeasureType[]).map((value) => ({ value, label: TYPES[value].label }));

export function MeasureForm({ workbook, model, lead, onAdd, onBack }: AddFormProps): ReactElement {
  const [name, setName] = useState("");
  const [type, setType] = useState<MeasureType>("cost");
  const [min, setMin] = useState("");
  const [max, setMax] = useState("");
  const { kind, weight, hint } = TYPES[type];
  const bounds = { min: readNumber(min).value, max: readNumber(max).value };
  const fault = faultInMeasureName(
    model.problem.measures.map((measure) => measure.name),
    name,
  );
  const column = fault === null ? columnForMeasure(model, name) : null;
  const { scoreTable, projectTable } = model.cells;
  const { sheet } = ((kind === "score" && scoreTable) || projectTable).input.area;
  const sentence = column
    ? `Takes its figures from your column ${column.name}.`
    : `Starts at 0 for every project, on the sheet ${sheet}.`;

  async function add(): Promise<void> {
    const changes = await addMeasureChanges(workbook, model, { name, kind, weight, ...bounds });
    await onAdd(
      changes,
      `Added ${name.trim()}.${column ? "" : ` Now type each project's figure on the sheet ${sheet}.`}`,
    );
  }

  return (
    <EditForm
      title="Add a measure"
      action="Add measure"
      sentence={fault === null ? sentence : null}
      lead={lead}
      onSubmit={add}
      onBack={onBack}
    >
      <TextField
        label="Name"
        value={name}
        fault={fault}
        suggestions={unusedHeadings(model).map((heading) => heading.name)}
        onChange={setName}
      />
      <SelectField label="Kind" value={type} options={TYPE_OPTIONS} hint={hint} onChange={setType} />
      <Pair>
        <NumberField label="Total at least" value={min} placeholder="No limit" onChange={setMin} />
        <NumberField
          label="Total at most"
          value={max}
          placeholder="No limit"
          fault={faultInBounds(bounds)}
          onChange={setMax}
        />
      </Pair>
    </EditForm>
  );
}
