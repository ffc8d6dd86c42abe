import { Field, makeStyles, Select } from "@fluentui/react-components";
import { useContext, type ReactElement } from "react";
import { HasTriedContext } from "./EditForm";

const useStyles = makeStyles({
  field: { minWidth: 0, alignContent: "start", gridTemplateColumns: "minmax(0, 1fr)", overflowWrap: "anywhere" },
  select: { minWidth: 0, "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" } },
});

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
}

interface SelectFieldProps<Value extends string> {
  readonly label: string;
  /** Where the words beside it already say what it is for. */
  readonly isLabelUnseen?: boolean;
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
  readonly fault?: string | null;
  readonly hint?: string;
}

export function optionsOf<Value extends string>(labels: Readonly<Record<Value, string>>): Option<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

export function SelectField<Value extends string>(props: SelectFieldProps<Value>): ReactElement {
  const { label, isLabelUnseen = false, value, options, onChange, fault, hint } = props;
  const styles = useStyles();
  const shownFault = useContext(HasTriedContext) || value !== "" ? fault : null;
  return (
    <Field
      className={styles.field}
      label={isLabelUnseen ? undefined : label}
      hint={shownFault ? undefined : hint}
      validationMessage={shownFault}
    >
      <Select
        className={styles.select}
        aria-label={isLabelUnseen ? label : undefined}
        value={value}
        onChange={(_, data) => onChange(data.value as Value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </Select>
    </Field>
  );
}
