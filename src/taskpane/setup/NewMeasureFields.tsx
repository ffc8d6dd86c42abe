import type { ReactElement } from "react";
import { faultInMeasureName } from "../../edit/add-measure";
import { NumberField } from "../forms/NumberField";
import { Pair } from "../forms/Pair";
import { TextField } from "../forms/TextField";
import type { LinkDraft } from "./link-drafts";

interface NewMeasureFieldsProps {
  readonly draft: LinkDraft;
  /** The names of the measures that there are. */
  readonly taken: readonly string[];
  readonly onChange: (draft: LinkDraft) => void;
}

/** For a matrix that brings a measure of its own. */
export function NewMeasureFields({ draft, taken, onChange }: NewMeasureFieldsProps): ReactElement {
  return (
    <Pair>
      <TextField
        label="Name"
        value={draft.name}
        fault={faultInMeasureName(taken, draft.name)}
        onChange={(name) => onChange({ ...draft, name })}
      />
      {draft.use === "new input" && (
        <NumberField
          label="Budget"
          value={draft.max}
          placeholder="No limit"
          onChange={(max) => onChange({ ...draft, max })}
        />
      )}
    </Pair>
  );
}
