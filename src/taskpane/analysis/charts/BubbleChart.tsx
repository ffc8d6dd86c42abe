import type { ReactElement } from "react";
import { mapMeasureName } from "../../../analysis/words";
import type { BubbleMap } from "../../../model/analysis";
import type { Problem } from "../../../model/problem";
import { formatNumber } from "../../../model/words";
import { Legend } from "./Legend";
import { Plot } from "./Plot";
import { useChartStyles } from "./styles";

const RADIUS = { least: 2, most: 14, sharedOut: 75 };

export function BubbleChart({ problem, map }: { readonly problem: Problem; readonly map: BubbleMap }): ReactElement {
  const styles = useChartStyles();
  const [across, up] = [map.x, map.y].map(({ measure }) => mapMeasureName(problem, measure));
  const largestSize = map.bubbles.reduce((most, { size }) => Math.max(most, size), 0);
  // The more bubbles, the smaller, so that together they cover about as much of the map.
  const largestRadius = Math.min(RADIUS.most, RADIUS.least + RADIUS.sharedOut / Math.sqrt(map.bubbles.length));
  const radiusOf = (size: number): number =>
    Math.max(RADIUS.least, largestRadius * (largestSize > 0 ? Math.sqrt(Math.max(0, size) / largestSize) : 0.5));
  const backToFront = map.bubbles
    .map((bubble, project) => ({ ...bubble, name: problem.projects[project].name }))
    .sort((first, second) => Number(first.selected) - Number(second.selected) || second.size - first.size);
  return (
    <div>
      <Plot
        description={`Bubble map of ${up} against ${across}. The zones and their projects are listed below.`}
        height={250}
        x={{ title: across, values: map.bubbles.map(({ x }) => x) }}
        y={{ title: up, values: map.bubbles.map(({ y }) => y) }}
        hasGrid={false}
      >
        {({ x, y, left, right, top, bottom }) => (
          <>
            <path
              className={styles.guide}
              d={`M${x.at(map.x.border)} ${top}V${bottom}M${left} ${y.at(map.y.border)}H${right}`}
            />
            {backToFront.map((bubble) => (
              <circle
                key={bubble.name}
                className={bubble.selected ? styles.chosen : styles.hollow}
                cx={x.at(bubble.x)}
                cy={y.at(bubble.y)}
                r={radiusOf(bubble.size)}
              >
                <title>{`${bubble.name}: ${up} ${formatNumber(bubble.y)}, ${across} ${formatNumber(bubble.x)}`}</title>
              </circle>
            ))}
          </>
        )}
      </Plot>
      <Legend
        keys={[
          { label: "Chosen", shape: "dot", className: styles.chosen },
          { label: "Not chosen", shape: "dot", className: styles.hollow },
          { label: "Border", shape: "line", className: styles.guide },
        ]}
      />
    </div>
  );
}
