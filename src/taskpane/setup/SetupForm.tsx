import { useState, type ReactElement } from "react";
import type { Setup } from "../../edit/setup/setup";
import type { UserTable } from "../../edit/setup/user-table";
import type { Model } from "../../read/model";
import { EditForm } from "../forms/EditForm";
import { TickField } from "../forms/TickField";
import { Hint } from "../ui/Hint";
import { Section } from "../ui/Section";
import { ShortList } from "../ui/ShortList";
import { describeGoal } from "./column-drafts";
import { ColumnRow } from "./ColumnRow";
import { SideTableRow } from "./SideTableRow";
import { TableCard } from "./TableCard";
import { useSetup } from "./use-setup";
import type { Tables } from "./use-tables";

export const SETUP_TITLE = "Set up from my table";

/** Enough for every guess to be in view, short of a table that was read the wrong way round. */
const ROWS_SHOWN = 60;

interface SetupFormProps {
  readonly table: UserTable;
  readonly tables: Tables;
  /** The one that this set-up replaces. */
  readonly model: Model | null;
  readonly onReshape: (table: UserTable) => void;
  readonly onPickAnother: () => void;
  readonly onSubmit: (setup: Setup) => Promise<void>;
  readonly onBack: () => void;
}

function hasProjectsOf(table: UserTable, { problem }: Model): boolean {
  const names = new Set(table.projects);
  return problem.projects.every(({ name }) => names.has(name));
}

export function SetupForm({
  table,
  tables,
  model,
  onReshape,
  onPickAnother,
  onSubmit,
  onBack,
}: SetupFormProps): ReactElement {
  const { columns, inOrderShown, links, uses, setup, changeColumn, changeLink } = useSetup(table, tables.onSheets);
  const [chosenToKeep, setChosenToKeep] = useState<boolean | null>(null);
  const keepsOtherInputs = chosenToKeep ?? (model !== null && hasProjectsOf(table, model));
  const measures = columns.filter(({ role }) => role !== "ignored").map(({ column }) => column.heading);
  return (
    <EditForm
      title={SETUP_TITLE}
      action="Set up"
      sentence={describeGoal(setup.choices)}
      lead={<TableCard table={table} onReshape={onReshape} onPickAnother={onPickAnother} />}
      onSubmit={() => onSubmit({ ...setup, keepsOtherInputs })}
      onBack={onBack}
    >
      {tables.hasOtherInputs && (
        <Section title="This replaces the present model" hint="Its sheets stay in the workbook.">
          <TickField
            label="Keep its rules, interactions and scores"
            isTicked={keepsOtherInputs}
            onChange={setChosenToKeep}
          />
        </Section>
      )}
      {columns.length > 0 && (
        <Section
          title={`What each ${table.shape.onItsSide ? "row" : "column"} is for`}
          hint="Do not subtract a cost if the value is already net of it, as NPV is."
        >
          <ShortList label="Columns" items={inOrderShown} first={ROWS_SHOWN} look="ruled">
            {(draft) => <ColumnRow draft={draft} onChange={changeColumn} />}
          </ShortList>
        </Section>
      )}
      {links.length > 0 && (
        <Section title="Other tables of these projects" hint="A matrix holds what changes when two projects both run.">
          <ShortList label="Other tables" items={links} first={ROWS_SHOWN} look="ruled">
            {(draft) => <SideTableRow draft={draft} uses={uses} measures={measures} onChange={changeLink} />}
          </ShortList>
        </Section>
      )}
      <Hint>Your cells stay as they are. The limits go on a new sheet, where you can change them.</Hint>
    </EditForm>
  );
}
