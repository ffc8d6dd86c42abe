import type { ReactElement } from "react";
import type { SideUse } from "../../edit/setup/side-table";
import { addressOf } from "../../workbook/address";
import { SelectField } from "../forms/SelectField";
import { NEW_MEASURES, optionsForUse, type LinkDraft } from "./link-drafts";
import { NewMeasureFields } from "./NewMeasureFields";
import { RoleRow } from "./RoleRow";

interface SideTableRowProps {
  readonly draft: LinkDraft;
  readonly uses: readonly SideUse[];
  readonly measures: readonly string[];
  readonly onChange: (draft: LinkDraft) => void;
}

export function SideTableRow({ draft, uses, measures, onChange }: SideTableRowProps): ReactElement {
  const { title, area } = draft.table;
  const options = [...optionsForUse(draft.table, uses), { value: "", label: "Not used" }];
  const value = options.some((option) => option.value === draft.use) ? draft.use : "";
  const control = (
    <SelectField
      label={`Use ${title} as`}
      isLabelUnseen
      value={value}
      options={options}
      onChange={(use) => onChange({ ...draft, use })}
    />
  );
  return (
    <RoleRow title={title} detail={addressOf(area)} control={control}>
      {draft.use in NEW_MEASURES && <NewMeasureFields draft={draft} taken={measures} onChange={onChange} />}
    </RoleRow>
  );
}
