import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Hint } from "./Hint";
import { Stack } from "./Stack";

const useStyles = makeStyles({
  line: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  cancel: { flexShrink: 0 },
});

interface ProgressProps {
  readonly label: string;
  /** Figures that change too often to be read aloud. */
  readonly detail?: string;
  /** From 0 to 1; left out where the end is unknown. */
  readonly fraction?: number;
  readonly onCancel?: () => void;
}

export function Progress({ label, detail, fraction, onCancel }: ProgressProps): ReactElement {
  const styles = useStyles();
  return (
    <Stack gap="small">
      <div className={styles.line}>
        <span role="status">{label}</span>
        {onCancel && (
          <Button className={styles.cancel} size="small" onClick={onCancel}>
            Cancel
          </Button>
        )}
      </div>
      <ProgressBar value={fraction} aria-label={label} />
      {detail && <Hint>{detail}</Hint>}
    </Stack>
  );
}
