import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { exchangeBetween } from "../../analysis/exchange";
import type { Problem } from "../../model/problem";
import type { CountedRanking, Portfolio } from "../../model/result";
import { counted, describeCount, formatNumber, listNames, projectNames } from "../../model/words";
import { earnsTheSame } from "../../report/verdict";
import { Figure } from "../ui/Figure";
import { Hint } from "../ui/Hint";
import { Section } from "../ui/Section";
import { ShortList } from "../ui/ShortList";

const MOST_NAMES = 4;

const useStyles = makeStyles({
  portfolio: {
    display: "grid",
    gridTemplateColumns: "minmax(24px, auto) minmax(0, 1fr)",
    padding: `${tokens.spacingVerticalXS} 0`,
  },
  rank: { paddingRight: tokens.spacingHorizontalXS, color: tokens.colorNeutralForeground3 },
});

interface RankedPortfoliosProps {
  readonly problem: Problem;
  readonly ranking: CountedRanking;
}

/** Each is told by how it differs from the first, which is all that fits. The sheet has the whole table. */
export function RankedPortfolios({ problem, ranking }: RankedPortfoliosProps): ReactElement {
  const styles = useStyles();
  const [first] = ranking.portfolios;
  const title = ranking.status === "optimal" ? "Best portfolios" : "Leading portfolios so far";
  return (
    <Section title={title} hint={`Feasible portfolios: ${describeCount(ranking.feasible)}`}>
      <ShortList label={title} items={ranking.portfolios} first={5} look="ruled">
        {(portfolio, index) => (
          <div className={styles.portfolio}>
            <span className={styles.rank}>{index + 1}</span>
            <div>
              <Figure name={<strong>{formatNumber(portfolio.revenue)}</strong>}>
                {index > 0 && describeShortfall(first, portfolio)}
              </Figure>
              {describeAgainst(problem, first, portfolio).map((line) => (
                <Hint key={line}>{line}</Hint>
              ))}
            </div>
          </div>
        )}
      </ShortList>
    </Section>
  );
}

function describeAgainst(problem: Problem, first: Portfolio, other: Portfolio): string[] {
  if (other === first) return [counted(first.projects.length, "project")];
  const { entering, leaving } = exchangeBetween(first.projects, other.projects);
  return Object.entries({ Adds: entering, Drops: leaving })
    .filter(([, projects]) => projects.length > 0)
    .map(([verb, projects]) => `${verb} ${listNames(projectNames(problem, projects), MOST_NAMES)}`);
}

function describeShortfall(first: Portfolio, other: Portfolio): string {
  return earnsTheSame(first.revenue, other.revenue) ? "tie" : `−${formatNumber(first.revenue - other.revenue)}`;
}
