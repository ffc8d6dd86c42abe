import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";

// In line with the labels above it, which have no padding.
const useStyles = makeStyles({ tick: { marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})` } });

interface TickFieldProps {
  readonly label: string;
  readonly isTicked: boolean;
  readonly onChange: (isTicked: boolean) => void;
}

export function TickField({ label, isTicked, onChange }: TickFieldProps): ReactElement {
  return (
    <Checkbox
      className={useStyles().tick}
      label={label}
      checked={isTicked}
      onChange={(_, { checked }) => onChange(checked === true)}
    />
  );
}
