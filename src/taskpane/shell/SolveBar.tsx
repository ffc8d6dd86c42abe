import { Button, makeStyles, Switch, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type MouseEvent, type ReactElement } from "react";
import { Bar } from "./Bar";
import { useSession, useSessionState } from "./session-context";
import { StatusLine } from "./StatusLine";

const useStyles = makeStyles({
  parts: { display: "flex", flexWrap: "wrap", alignItems: "center", columnGap: tokens.spacingHorizontalXXL },
  status: { flex: "1000 1 280px" },
  controls: {
    display: "flex",
    flex: "1 1 auto",
    alignItems: "center",
    justifyContent: "space-between",
    columnGap: tokens.spacingHorizontalXS,
    padding: `${tokens.spacingVerticalXXS} 0`,
  },
  automatic: { alignItems: "center", marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})` },
  button: { flexShrink: 0, minWidth: "88px" },
});

interface SolveBarProps {
  readonly isInFront: boolean;
  readonly onSolve: () => void;
}

/** Always in view: the status, and one button that keeps the focus as it turns from Solve to Cancel and back. */
export function SolveBar({ isInFront, onSolve }: SolveBarProps): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const isRunning = useSessionState(({ run }) => run !== null);
  const isAutomatic = useSessionState(({ stored }) => stored.recalculateAutomatically);

  // The control that led here is gone. Never while the user is in the grid, whose typing the pane would take.
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (
      isInFront &&
      navigator.userActivation?.isActive &&
      document.hasFocus() &&
      document.activeElement === document.body
    )
      button.current?.focus();
  }, [isInFront]);

  function press({ detail: clicks }: MouseEvent): void {
    if (!isRunning) onSolve();
    // The second half of a double click on Solve is no wish to cancel.
    else if (clicks < 2) session.cancel();
  }

  return (
    <Bar>
      <div className={styles.parts}>
        <div className={styles.status}>
          <StatusLine />
        </div>
        <div className={styles.controls}>
          <Switch
            className={styles.automatic}
            size="small"
            label="Recalculate automatically"
            checked={isAutomatic}
            onChange={(_, { checked }) => void session.setRecalculateAutomatically(checked)}
          />
          <Button
            className={styles.button}
            ref={button}
            appearance={isRunning ? "secondary" : "primary"}
            onClick={press}
          >
            {isRunning ? "Cancel" : "Solve"}
          </Button>
        </div>
      </div>
    </Bar>
  );
}
