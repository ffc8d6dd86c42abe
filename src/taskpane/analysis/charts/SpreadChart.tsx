import type { ReactElement } from "react";
import { formatShare } from "../../../analysis/words";
import type { OutcomeSpread } from "../../../model/analysis";
import { formatNumber } from "../../../model/words";
import { Legend } from "./Legend";
import { scaleOf } from "./scale";
import { CHART_WIDTH, useChartStyles } from "./styles";

const ROW_HEIGHT = 22;
const TOP = 16;
const PLOT = { from: 40, to: CHART_WIDTH - 48 };

interface Spread {
  readonly rank: number;
  readonly outcomes: OutcomeSpread;
}

function describe({ rank, outcomes }: Spread): string {
  const [low, middle, high] = [outcomes.percentile10, outcomes.percentile50, outcomes.percentile90].map(formatNumber);
  return `Rank ${rank}: ${low} to ${high}, median ${middle}, chance of a loss ${formatShare(outcomes.chanceOfLoss)}.`;
}

/** For each portfolio, a line from the 10th to the 90th percentile of revenue, and the chance of a loss. */
export function SpreadChart({ portfolios }: { readonly portfolios: readonly Spread[] }): ReactElement {
  const styles = useChartStyles();
  const x = scaleOf(
    portfolios.flatMap(({ outcomes }) => [outcomes.percentile10, outcomes.percentile90]),
    PLOT,
  );
  const bottom = TOP + portfolios.length * ROW_HEIGHT;
  return (
    <div>
      <svg
        className={styles.chart}
        viewBox={`0 0 ${CHART_WIDTH} ${bottom + 18}`}
        role="img"
        aria-label={portfolios.map(describe).join(" ")}
      >
        <path className={styles.grid} d={x.ticks.map(({ at }) => `M${at} ${TOP}V${bottom}`).join("")} />
        <g className={styles.label}>
          <text x={4} y={11}>
            Rank
          </text>
          <text x={CHART_WIDTH - 4} y={11} textAnchor="end">
            Loss
          </text>
          {x.ticks.map(({ at, text }) => (
            <text key={at} x={at} y={bottom + 14} textAnchor="middle">
              {text}
            </text>
          ))}
        </g>
        {portfolios.map((portfolio, row) => {
          const { percentile10, percentile50, percentile90, chanceOfLoss } = portfolio.outcomes;
          return (
            <g key={portfolio.rank} transform={`translate(0 ${TOP + (row + 0.5) * ROW_HEIGHT})`}>
              <title>{describe(portfolio)}</title>
              <text className={styles.name} x={4} y={4}>
                {portfolio.rank}
              </text>
              <path className={styles.line} strokeWidth={4} d={`M${x.at(percentile10)} 0H${x.at(percentile90)}`} />
              <circle className={styles.emphasis} cx={x.at(percentile50)} r={5} />
              <text className={styles.name} x={CHART_WIDTH - 4} y={4} textAnchor="end">
                {formatShare(chanceOfLoss)}
              </text>
            </g>
          );
        })}
      </svg>
      <Legend
        keys={[
          { label: "10th to 90th percentile", shape: "line", className: styles.line },
          { label: "Median", shape: "dot", className: styles.emphasis },
        ]}
      />
    </div>
  );
}
