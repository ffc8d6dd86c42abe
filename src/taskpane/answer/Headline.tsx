import { Badge, makeStyles, mergeClasses, tokens, typographyStyles, type BadgeProps } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isBestProven, type Ranking } from "../../model/result";
import { counted, formatNumber } from "../../model/words";
import { earnsTheSame, headline } from "../../report/verdict";
import { isOutOfDate, type Answer, type Recommendation } from "../session/state";
import { useSessionState } from "../shell/session-context";
import { MovementView } from "./MovementView";

const useStyles = makeStyles({
  card: {
    padding: `${tokens.spacingVerticalMNudge} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorBrandBackground2,
  },
  mutedCard: { backgroundColor: tokens.colorNeutralBackground3 },
  top: { display: "flex", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  title: { ...typographyStyles.body1Strong, margin: 0 },
  badge: { flexShrink: 0 },
  revenue: { ...typographyStyles.title2, color: tokens.colorBrandForeground2 },
  mutedRevenue: { color: tokens.colorNeutralForeground3 },
  caption: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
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
  const badge = isStale ? OUT_OF_DATE : ranking && certaintyOf(ranking);
  const size = answer
    ? `${formatNumber(projects.length)} of ${counted(answer.model.problem.projects.length, "project")}`
    : counted(projects.length, "project");
  return (
    <section className={mergeClasses(styles.card, (isStale || revenue === null) && styles.mutedCard)}>
      <div className={styles.top}>
        <h2 className={styles.title}>{ranking ? headline(ranking) : "Last result"}</h2>
        {badge && <Badge className={styles.badge} {...badge} />}
      </div>
      {revenue !== null && (
        <div className={mergeClasses(styles.revenue, isStale && styles.mutedRevenue)}>{formatNumber(revenue)}</div>
      )}
      <div className={styles.caption}>
        {revenue !== null && `Revenue from ${size}`}
        {revenue === null && !ranking && "It found no portfolio."}
      </div>
      {answer && <Ignoring answer={answer} />}
      {answer?.movement && !isStale && <MovementView movement={answer.movement} />}
    </section>
  );
}

const OUT_OF_DATE: BadgeProps = { color: "warning", children: "Out of date" };

function certaintyOf(ranking: Ranking): BadgeProps {
  if (ranking.status === "infeasible") return { color: "important", appearance: "outline", children: "Proven" };
  return isBestProven(ranking)
    ? { color: "success", children: "Proven" }
    : { color: "warning", children: "Not proven" };
}

/** The cost of ignoring interactions in one line, where there is one and both rankings are proven. */
function Ignoring({ answer: { result } }: { readonly answer: Answer }): ReactElement | null {
  const styles = useStyles();
  const { costOfIgnoring, naiveChoice } = result.comparison;
  const best = result.withInteractions.portfolios.at(0);
  if (!best || !naiveChoice || !isBestProven(result.withInteractions) || !isBestProven(result.withoutInteractions))
    return null;
  if (costOfIgnoring === null) return <div className={styles.caption}>Ignoring interactions would break a limit</div>;
  if (earnsTheSame(best.revenue, naiveChoice.withInteractions.revenue)) return null;
  return (
    <div className={styles.caption}>
      Ignoring interactions would cost <strong>{formatNumber(costOfIgnoring)}</strong>
    </div>
  );
}
