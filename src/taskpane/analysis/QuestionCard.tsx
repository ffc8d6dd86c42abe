import { makeStyles, Spinner, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons/svg/chevron-right";
import type { ReactElement } from "react";
import { useAnalysisStyles } from "./styles";

const useStyles = makeStyles({
  card: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground1,
    color: "inherit",
    fontFamily: "inherit",
    textAlign: "left",
    overflowWrap: "anywhere",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  question: { ...typographyStyles.body1Strong },
});

interface QuestionCardProps {
  readonly question: string;
  /** Its answer in a sentence, or what the answer will tell. */
  readonly detail: string;
  readonly isAsking: boolean;
  readonly onOpen: () => void;
}

export function QuestionCard({ question, detail, isAsking, onOpen }: QuestionCardProps): ReactElement {
  const styles = { ...useAnalysisStyles(), ...useStyles() };
  return (
    <button type="button" className={styles.card} onClick={onOpen}>
      <span>
        <span className={styles.question}>{question}</span>
        <span className={styles.quiet}>{isAsking ? "Working it out…" : detail}</span>
      </span>
      {isAsking ? <Spinner size="extra-tiny" aria-hidden /> : <ChevronRight16Regular />}
    </button>
  );
}
