import { makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRight16Regular } from "@fluentui/react-icons/svg/chevron-right";
import { useState, type ReactElement, type ReactNode } from "react";
import { Stack } from "../ui/Stack";

const useStyles = makeStyles({
  summary: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr)",
    gap: tokens.spacingHorizontalXS,
    minHeight: "24px",
    cursor: "pointer",
    "::-webkit-details-marker": { display: "none" },
  },
  chevron: { marginTop: "2px", color: tokens.colorNeutralForeground3 },
  body: { padding: `${tokens.spacingVerticalXS} 0 ${tokens.spacingVerticalXS} ${tokens.spacingHorizontalXL}` },
});

/** A line that opens to show more. What is behind it is drawn only once it is open. */
export function Disclosure({
  summary,
  children,
}: {
  readonly summary: ReactNode;
  readonly children: ReactNode;
}): ReactElement {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  const Chevron = isOpen ? ChevronDown16Regular : ChevronRight16Regular;
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className={styles.summary}>
        <Chevron className={styles.chevron} />
        <span>{summary}</span>
      </summary>
      {isOpen && (
        <div className={styles.body}>
          <Stack gap="small">{children}</Stack>
        </div>
      )}
    </details>
  );
}
