import { useMemo, useState, type ReactElement } from "react";
import { EditError } from "../../edit/edit-error";
import type { FoundTable } from "../../edit/setup/find-table";
import { linkChanges, openUses } from "../../edit/setup/link";
import { understandSideTable, type SideTable } from "../../edit/setup/side-table";
import type { Model } from "../../read/model";
import { addressOf, clip } from "../../workbook/address";
import { EditForm } from "../forms/EditForm";
import { SelectField } from "../forms/SelectField";
import { describeSideTable, linkDraftOf, linkOf, NEW_MEASURES, optionsForUse } from "../setup/link-drafts";
import { NewMeasureFields } from "../setup/NewMeasureFields";
import { TablePicker } from "../setup/TablePicker";
import { useTables } from "../setup/use-tables";
import { ErrorBar } from "../ui/ErrorBar";
import { Hint } from "../ui/Hint";
import { Panel } from "../ui/Panel";
import { Progress } from "../ui/Progress";
import { Section } from "../ui/Section";
import type { AddFormProps } from "./form";

function understand({ problem }: Model, found: FoundTable): SideTable | null {
  return understandSideTable(
    found,
    problem.projects.map(({ name }) => name),
  );
}

function isInUse({ cells }: Model, { area }: SideTable): boolean {
  return cells.inputs.some((input) => input.area.sheet === area.sheet && clip(input.area, area));
}

function UseForm({
  table,
  workbook,
  model,
  onAdd,
  onBack,
}: AddFormProps & { readonly table: SideTable }): ReactElement {
  const uses = openUses(model);
  const options = optionsForUse(table, uses);
  const [draft, setDraft] = useState(() => {
    const guess = linkDraftOf(table, uses);
    return options.length === 1 ? { ...guess, use: options[0].value } : guess;
  });
  const link = linkOf(draft, uses);
  const address = addressOf(table.area);

  async function add(): Promise<void> {
    if (!link) throw new EditError("The model has a score table already. Add these objectives to that one.");
    await onAdd(await linkChanges(workbook, model, link), `${address} is now part of the model.`);
  }

  return (
    <EditForm
      title={table.kind === "matrix" ? "Use this matrix" : "Use these scores"}
      action="Use it"
      onSubmit={add}
      onBack={onBack}
    >
      <Section title={address} hint={describeSideTable(table)} />
      {table.kind === "matrix" && (
        <SelectField
          label="What its figures change"
          value={draft.use}
          options={[{ value: "", label: "Choose…" }, ...options]}
          fault={link ? null : "Choose what the matrix is about."}
          hint={link?.use.kind === "probability" ? "The row is affected, and the column is the cause." : undefined}
          onChange={(use) => setDraft({ ...draft, use })}
        />
      )}
      {draft.use in NEW_MEASURES && (
        <NewMeasureFields draft={draft} taken={model.problem.measures.map(({ name }) => name)} onChange={setDraft} />
      )}
      <Hint>
        Your cells stay as they are. Each new measure gets a row among the limits, where you can give it a Min, a Max or
        a Weight.
      </Hint>
    </EditForm>
  );
}

/** Makes a matrix or a score table of the user's part of the model, where it stands. */
export function LinkForm(props: AddFormProps): ReactElement {
  const { workbook, model, lead, onBack } = props;
  const tables = useTables(workbook);
  const [table, setTable] = useState<SideTable | null>(null);
  const offered = useMemo(
    () =>
      (tables?.onSheets ?? [])
        .flatMap((found) => understand(model, found) ?? [])
        .filter((side) => !isInUse(model, side)),
    [tables, model],
  );
  if (table) return <UseForm {...props} table={table} onBack={() => setTable(null)} />;
  return (
    <Panel title="Use a table I have" onBack={onBack}>
      {lead}
      <ErrorBar message={tables?.error ?? null} />
      {tables ? (
        <TablePicker
          workbook={workbook}
          offered={offered}
          understand={(found) => understand(model, found)}
          describe={describeSideTable}
          wanted="A score table has the projects' names along one side, and a matrix along both. For a matrix without names, give its exact range."
          onPick={setTable}
        />
      ) : (
        <Progress label="Looking for tables…" />
      )}
    </Panel>
  );
}
