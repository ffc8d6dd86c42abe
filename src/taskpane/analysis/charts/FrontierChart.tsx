import type { ReactElement } from "react";
import { presentPoint } from "../../../analysis/words";
import type { Frontier, FrontierPoint } from "../../../model/analysis";
import type { Problem } from "../../../model/problem";
import { formatNumber } from "../../../model/words";
import { Legend } from "./Legend";
import { Plot } from "./Plot";
import { useChartStyles } from "./styles";

/** Past this many, dots would hide the line. */
const MOST_DOTS = 40;

export function FrontierChart({
  problem,
  frontier,
}: {
  readonly problem: Problem;
  readonly frontier: Frontier;
}): ReactElement {
  const styles = useChartStyles();
  const { points, budget } = frontier;
  const { name } = problem.measures[frontier.measure];
  const present = points[presentPoint(frontier)] as FrontierPoint | undefined;
  const describe = ({ used, revenue }: FrontierPoint): string =>
    `${formatNumber(revenue)} for ${formatNumber(used)} of ${name}`;
  const uses = points.map(({ used }) => used);
  return (
    <>
      <Plot
        description={`Revenue rises from ${describe(points[0])} to ${describe(points[points.length - 1])}. The steps are listed below.`}
        height={190}
        x={{ title: `${name} used`, values: budget === null ? uses : [...uses, budget] }}
        y={{ title: "Revenue", values: points.map(({ revenue }) => revenue) }}
        hasGrid
      >
        {({ x, y, top, bottom }) => (
          <>
            {budget !== null && <path className={styles.guide} d={`M${x.at(budget)} ${top}V${bottom}`} />}
            <path
              className={styles.line}
              strokeWidth={1.5}
              d={points
                .map(
                  ({ used, revenue }, place) =>
                    `${place === 0 ? "M" : "H"}${x.at(used)}${place === 0 ? " " : "V"}${y.at(revenue)}`,
                )
                .join("")}
            />
            {points.length <= MOST_DOTS &&
              points.map((point) => (
                <circle
                  key={point.used}
                  className={point.proven ? styles.solid : styles.hollow}
                  cx={x.at(point.used)}
                  cy={y.at(point.revenue)}
                  r={2.5}
                >
                  <title>{describe(point)}</title>
                </circle>
              ))}
            {present && (
              <circle className={styles.emphasis} cx={x.at(present.used)} cy={y.at(present.revenue)} r={5}>
                <title>{describe(present)}</title>
              </circle>
            )}
          </>
        )}
      </Plot>
      <Legend
        keys={[
          ...(present ? [{ label: "At present", shape: "dot", className: styles.emphasis } as const] : []),
          ...(budget === null ? [] : [{ label: "Present budget", shape: "line", className: styles.guide } as const]),
        ]}
      />
    </>
  );
}
