import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useChartStyles } from "./styles";

const useStyles = makeStyles({
  bar: { display: "grid", alignItems: "center", gap: tokens.spacingVerticalXXS },
  beside: { gridTemplateColumns: "minmax(28px, max-content) minmax(0, 1fr)" },
});

interface BarProps {
  readonly label: string;
  /** From 0 to 1. The figure stands beside it in the table, so screen readers skip the bar. */
  readonly share: number;
  /** Under its label, for labels of any length. */
  readonly isStacked?: boolean;
}

export function Bar({ label, share, isStacked = false }: BarProps): ReactElement {
  const styles = { ...useChartStyles(), ...useStyles() };
  return (
    <span className={mergeClasses(styles.bar, !isStacked && styles.beside)}>
      {label}
      <svg width="100%" height={6} aria-hidden>
        <rect className={styles.solid} width={`${Math.max(0, share) * 100}%`} height={6} rx={1} />
      </svg>
    </span>
  );
}
