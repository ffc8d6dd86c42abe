import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  line: { display: "flex", alignItems: "baseline", justifyContent: "space-between", gap: tokens.spacingHorizontalM },
  value: { flexShrink: 0, maxWidth: "65%", textAlign: "end", fontVariantNumeric: "tabular-nums" },
});

/** A name on the left and its value on the right. */
export function Figure({ name, children }: { readonly name: ReactNode; readonly children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.line}>
      <div>{name}</div>
      {children && <div className={styles.value}>{children}</div>}
    </div>
  );
}
