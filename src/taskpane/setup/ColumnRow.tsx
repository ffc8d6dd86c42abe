import type { ReactElement } from "react";
import { isOutflow, type ColumnRole } from "../../edit/setup/guess-roles";
import type { UserColumn } from "../../edit/setup/user-table";
import { formatNumber } from "../../model/words";
import { labelOf } from "../../read/labels";
import { localAddress } from "../../workbook/address";
import { NumberField } from "../forms/NumberField";
import { optionsOf, SelectField } from "../forms/SelectField";
import { TickField } from "../forms/TickField";
import { asTyped } from "../forms/typed-number";
import { Hint } from "../ui/Hint";
import type { ColumnDraft } from "./column-drafts";
import { RoleRow } from "./RoleRow";

const ROLES = optionsOf<ColumnRole>({
  cost: "Cost",
  value: "Value",
  score: "Score",
  probability: "Probability",
  category: "Category",
  force: "Mandatory",
  ignored: "Not used",
});
const ROLES_OF_NUMBERS: readonly ColumnRole[] = ["cost", "value", "score", "probability"];

interface ColumnRowProps {
  readonly draft: ColumnDraft;
  readonly onChange: (draft: ColumnDraft) => void;
}

function sampleOf({ values }: UserColumn): string {
  const samples = values.flatMap((value) => (typeof value === "number" ? formatNumber(value) : (labelOf(value) ?? [])));
  return samples.length === 0 ? "Empty" : samples.slice(0, 6).join(" · ");
}

function CostFields({ draft, onChange }: ColumnRowProps): ReactElement {
  const { column, budget, max, isSubtracted } = draft;
  return (
    <>
      <NumberField
        label="Budget"
        fullLabel={`Budget for ${column.heading}`}
        isInRow
        value={max}
        placeholder="No limit"
        hint={budget && max === asTyped(budget.amount) ? `From cell ${localAddress(budget.cell)}` : undefined}
        onChange={(typed) => onChange({ ...draft, max: typed })}
      />
      <TickField
        label="Subtract from the value"
        isTicked={isSubtracted}
        onChange={(isTicked) => onChange({ ...draft, isSubtracted: isTicked })}
      />
      {isOutflow(column) && <Hint>Its negative figures are taken as amounts spent.</Hint>}
    </>
  );
}

export function ColumnRow({ draft, onChange }: ColumnRowProps): ReactElement {
  const { column, role } = draft;
  const isEmpty = column.values.every((value) => labelOf(value) === null);
  const control = (
    <SelectField
      label={`Use ${column.heading} as`}
      isLabelUnseen
      value={role}
      options={ROLES}
      fault={
        ROLES_OF_NUMBERS.includes(role) && !column.holdsNumbers && !isEmpty ? "It holds words, not numbers." : null
      }
      onChange={(chosen) => onChange({ ...draft, role: chosen })}
    />
  );
  const least = (
    <NumberField
      label="Least total"
      fullLabel={`Least total of ${column.heading}`}
      isInRow
      value={draft.min}
      placeholder="No limit"
      onChange={(min) => onChange({ ...draft, min })}
    />
  );
  return (
    <RoleRow title={column.heading} detail={sampleOf(column)} control={control}>
      {role === "cost" ? <CostFields draft={draft} onChange={onChange} /> : role === "score" && least}
    </RoleRow>
  );
}
