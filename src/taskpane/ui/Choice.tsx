import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons/svg/chevron-right";
import { useId, type ReactElement } from "react";

const useStyles = makeStyles({
  choice: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) auto",
    gap: tokens.spacingHorizontalM,
    width: "100%",
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    textAlign: "start",
  },
  icon: { display: "flex", color: tokens.colorBrandForeground1 },
  description: { ...typographyStyles.caption1, display: "block", color: tokens.colorNeutralForeground3 },
});

interface ChoiceProps {
  readonly icon: ReactElement;
  readonly title: string;
  readonly description: string;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

/** A wide button that says what it leads to. */
export function Choice({ icon, title, description, disabled, onClick }: ChoiceProps): ReactElement {
  const styles = useStyles();
  const descriptionId = useId();
  return (
    <Button
      className={styles.choice}
      aria-label={title}
      aria-describedby={descriptionId}
      disabledFocusable={disabled}
      onClick={onClick}
    >
      <span className={styles.icon}>{icon}</span>
      <span>
        {title}
        <span className={styles.description} id={descriptionId}>
          {description}
        </span>
      </span>
      <ChevronRight16Regular />
    </Button>
  );
}
