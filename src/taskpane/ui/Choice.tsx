import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons/svg/chevron-right";
import { useId, type ReactElement } from "react";

const useStyles = makeStyles({
  card: {
    position: "relative",
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) auto",
    alignItems: "center",
    gap: tokens.spacingHorizontalM,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  icon: { display: "flex", color: tokens.colorBrandForeground1 },
  button: {
    ...typographyStyles.body1Strong,
    padding: 0,
    border: "none",
    outlineStyle: "none",
    backgroundColor: "transparent",
    color: "inherit",
    textAlign: "start",
    cursor: "pointer",
    // The whole card takes the click, while the button's name stays as short as its title.
    "::after": { content: '""', position: "absolute", inset: 0, borderRadius: tokens.borderRadiusMedium },
    ":focus-visible::after": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
  disabled: { color: tokens.colorNeutralForegroundDisabled, cursor: "not-allowed" },
  description: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
});

interface ChoiceProps {
  readonly icon: ReactElement;
  readonly title: string;
  readonly description: string;
  /** It keeps the focus, if it has it. */
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

/** A wide button that says what it leads to. */
export function Choice({ icon, title, description, disabled, onClick }: ChoiceProps): ReactElement {
  const styles = useStyles();
  const descriptionId = useId();
  return (
    <div className={styles.card}>
      <span className={styles.icon}>{icon}</span>
      <div>
        <button
          type="button"
          className={mergeClasses(styles.button, disabled && styles.disabled)}
          aria-describedby={descriptionId}
          aria-disabled={disabled}
          onClick={disabled ? undefined : onClick}
        >
          {title}
        </button>
        <div className={styles.description} id={descriptionId}>
          {description}
        </div>
      </div>
      <ChevronRight16Regular />
    </div>
  );
}
