import { Badge, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isBestProven } from "../../model/result";
import { counted, formatNumber } from "../../model/words";
import { headline } from "../../report/verdict";
import { isOutOfDate, type Answer, type Recommendation } from "../session/state";
import { useSessionState } from "../shell/session-context";
import { MovementView } from "./MovementView";

const useStyles = makeStyles({
  card: {
    padding: tokens.spacingHorizontalM,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  top: { display: "flex", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  title: { ...typographyStyles.body1Strong, margin: 0 },
  badge: { flexShrink: 0 },
  revenue: { ...typographyStyles.title2, color: tokens.colorBrandForeground1 },
  caption: { color: tokens.colorNeutralForeground2 },
});

interface HeadlineProps {
  readonly recommendation: Recommendation;
  /** Null where the recommendation comes from the sheets of an earlier solve. */
  readonly answer: Answer | null;
}

export function Headline({ recommendation: { revenue, projects }, answer }: HeadlineProps): ReactElement {
  const styles = useStyles();
  const isStale = useSessionState(isOutOfDate);
  const ranking = answer?.result.withInteractions;
  const isProven = ranking && (ranking.status === "infeasible" || isBestProven(ranking));
  const size = answer
    ? `${formatNumber(projects.length)} of ${counted(answer.model.problem.projects.length, "project")}`
    : counted(projects.length, "project");
  return (
    <section className={styles.card}>
      <div className={styles.top}>
        <h2 className={styles.title}>{ranking ? headline(ranking) : "Last result"}</h2>
        {(isStale || ranking) && (
          <Badge className={styles.badge} appearance="filled" color={isProven && !isStale ? "brand" : "warning"}>
            {isStale ? "Out of date" : isProven ? "Proven" : "Not proven"}
          </Badge>
        )}
      </div>
      {revenue !== null && <div className={styles.revenue}>{formatNumber(revenue)}</div>}
      {revenue !== null && <div className={styles.caption}>revenue from {size}</div>}
      {revenue === null && !ranking && <div className={styles.caption}>It found no portfolio.</div>}
      {answer?.movement && <MovementView movement={answer.movement} />}
    </section>
  );
}
