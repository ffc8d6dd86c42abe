import { Field, Input, makeStyles, mergeClasses } from "@fluentui/react-components";
import { useContext, useId, type ReactElement } from "react";
import { HasTriedContext } from "./EditForm";

/** Of a box or a list that stands to the right of its label. */
export const CONTROL_WIDTH = "124px";

const useStyles = makeStyles({
  field: { minWidth: 0, alignContent: "start", gridTemplateColumns: "minmax(0, 1fr)", overflowWrap: "anywhere" },
  inRow: { gridTemplateColumns: `minmax(0, 1fr) ${CONTROL_WIDTH}` },
});

export interface TextFieldProps {
  readonly label: string;
  /** A fuller label for screen readers, where several boxes have the same one. */
  readonly fullLabel?: string;
  /** The label stands to the left of the box, not above it. */
  readonly isInRow?: boolean;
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
  const { label, fullLabel, isInRow, value, onChange, fault, hint, placeholder, suffix, suggestions, inputMode } =
    props;
  const styles = useStyles();
  const listId = useId();
  const hasTried = useContext(HasTriedContext);
  // A lone minus sign is a number on its way.
  const shownFault = hasTried || !/^\s*[-+.,(]?$/.test(value) ? fault : null;
  return (
    <Field
      className={mergeClasses(styles.field, isInRow && styles.inRow)}
      orientation={isInRow ? "horizontal" : "vertical"}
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
