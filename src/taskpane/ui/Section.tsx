import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Hint } from "./Hint";

const useStyles = makeStyles({
  section: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS, minWidth: 0 },
  title: { ...typographyStyles.body1Strong, margin: 0 },
});

interface SectionProps {
  readonly title: string;
  readonly hint?: string;
  readonly children?: ReactNode;
}

export function Section({ title, hint, children }: SectionProps): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.section}>
      <div>
        <h2 className={styles.title}>{title}</h2>
        {hint && <Hint>{hint}</Hint>}
      </div>
      {children}
    </section>
  );
}
