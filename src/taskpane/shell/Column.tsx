import { makeStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  column: { display: "flex", flexDirection: "column", height: "100%" },
  middle: { flexGrow: 1, flexBasis: 0, minHeight: 0 },
});

interface ColumnProps {
  readonly top?: ReactNode;
  readonly bottom?: ReactNode;
  readonly children: ReactNode;
}

/** Fills its place: bars at the top and the bottom, and the rest for what lies between. */
export function Column({ top, bottom, children }: ColumnProps): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.column}>
      {top}
      <div className={styles.middle}>{children}</div>
      {bottom}
    </div>
  );
}
