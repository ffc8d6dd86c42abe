import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { CONTROL_WIDTH } from "../forms/TextField";

const useStyles = makeStyles({
  row: {
    display: "grid",
    gridTemplateColumns: `minmax(0, 1fr) ${CONTROL_WIDTH}`,
    alignItems: "center",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    padding: `${tokens.spacingVerticalS} 0`,
  },
  title: { fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  detail: {
    ...typographyStyles.caption1,
    overflow: "hidden",
    color: tokens.colorNeutralForeground3,
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
  },
  more: { gridColumn: "1 / -1" },
});

interface RoleRowProps {
  readonly title: string;
  readonly detail: string;
  /** The list that gives it a role. */
  readonly control: ReactNode;
  /** What the role asks for. */
  readonly children?: ReactNode;
}

/** Something in the user's workbook, with the choice of what it is for. */
export function RoleRow({ title, detail, control, children }: RoleRowProps): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.row} role="group" aria-label={title}>
      <div>
        <div className={styles.title}>{title}</div>
        <div className={styles.detail}>{detail}</div>
      </div>
      {control}
      {children && <div className={styles.more}>{children}</div>}
    </div>
  );
}
