import { Field, Input, makeStyles } from "@fluentui/react-components";
import { useContext, useId, type ReactElement } from "react";
import { HasTriedContext } from "./EditForm";

const useStyles = makeStyles({
  field: { minWidth: 0, alignContent: "start", gridTemplateColumns: "minmax(0, 1fr)", overflowWrap: "anywhere" },
});

export interface TextFieldProps {
  readonly label: string;
  /** A fuller label for screen readers, where several boxes have the same one. */
  readonly fullLabel?: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly fault?: string | null;
  readonly hint?: string;
  readonly placeholder?: string;
  readonly suffix?: string;
  readonly suggestions?: readonly string[];
  readonly inputMode?: "decimal";
}

export function TextField(props: TextFieldProps): ReactElement {
  const { label, fullLabel, value, onChange, fault, hint, placeholder, suffix, suggestions, inputMode } = props;
  const listId = useId();
  const hasTried = useContext(HasTriedContext);
  // A lone minus sign is a number on its way.
  const shownFault = hasTried || !/^\s*[-+.,(]?$/.test(value) ? fault : null;
  return (
    <Field
      className={useStyles().field}
      label={label}
      hint={shownFault ? undefined : hint}
      validationMessage={shownFault}
    >
      <Input
        value={value}
        aria-label={fullLabel}
        placeholder={placeholder}
        contentAfter={suffix}
        inputMode={inputMode}
        autoComplete="off"
        maxLength={255}
        list={suggestions && listId}
        onChange={(_, data) => onChange(data.value)}
      />
      {suggestions && (
        <datalist id={listId}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
    </Field>
  );
}
