import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  column: { display: "flex", flexDirection: "column", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", minWidth: 0 },
  small: { gap: tokens.spacingVerticalXS },
  medium: { gap: tokens.spacingVerticalS },
  large: { gap: tokens.spacingVerticalL },
});

interface StackProps {
  readonly gap?: "small" | "medium" | "large";
  readonly children: ReactNode;
}

/** One under another, at full width. */
export function Stack({ gap = "medium", children }: StackProps): ReactElement {
  const styles = useStyles();
  return <div className={mergeClasses(styles.column, styles[gap])}>{children}</div>;
}

/** Side by side, wrapping where they do not fit. */
export function Row({ gap = "medium", children }: StackProps): ReactElement {
  const styles = useStyles();
  return <div className={mergeClasses(styles.row, styles[gap])}>{children}</div>;
}
