import type { ReactElement } from "react";
import type { Problem } from "../../../model/problem";
import { projectNames } from "../../../model/words";
import { neighboursTogether, type Pair } from "../interaction-pairs";
import { Legend } from "./Legend";
import { clip } from "./scale";
import { CHART_WIDTH, useChartStyles } from "./styles";

const ROW_HEIGHT = 22;
const LONGEST_NAME = 26;
const LETTER_WIDTH = 6.2;
const THICKEST = 5;

/** Projects down the side, where names have room, and an arc for each pair: the thicker, the more revenue it moves. */
export function ArcChart({
  problem,
  pairs,
}: {
  readonly problem: Problem;
  readonly pairs: readonly Pair[];
}): ReactElement {
  const styles = useChartStyles();
  const projects = neighboursTogether(pairs);
  const names = projectNames(problem, projects).map((name) => clip(name, LONGEST_NAME));
  const spine = Math.max(...names.map(({ length }) => length)) * LETTER_WIDTH + 16;
  const heightOf = (project: number): number => (projects.indexOf(project) + 0.5) * ROW_HEIGHT;
  const spanOf = ({ first, second }: Pair): number => Math.abs(heightOf(first) - heightOf(second));
  const longest = Math.max(4 * ROW_HEIGHT, ...pairs.map(spanOf));
  const strongest = Math.abs(pairs[0].worth) || 1;
  const lookOf = ({ worth }: Pair): string => (worth === 0 ? styles.neutral : worth < 0 ? styles.harm : styles.line);
  const keys = [
    { label: "Adds revenue", shape: "line", className: styles.line },
    { label: "Loses revenue", shape: "line", className: styles.harm },
    { label: "No effect on revenue", shape: "line", className: styles.neutral },
  ] as const;
  return (
    <>
      <svg
        className={styles.chart}
        viewBox={`0 0 ${CHART_WIDTH} ${projects.length * ROW_HEIGHT}`}
        role="img"
        aria-label="The chosen projects, joined where they interact. Each interaction is listed below."
      >
        {pairs.map((pair) => {
          const [from, to] = [heightOf(pair.first), heightOf(pair.second)];
          // A cubic curve reaches three quarters of the way to its control points.
          const reach = spine + ((CHART_WIDTH - THICKEST - spine) / 0.75) * (spanOf(pair) / longest) ** 0.7;
          return (
            <path
              key={`${pair.first} ${pair.second}`}
              className={lookOf(pair)}
              strokeWidth={1 + ((THICKEST - 1) * Math.abs(pair.worth)) / strongest}
              d={`M${spine} ${from}C${reach} ${from} ${reach} ${to} ${spine} ${to}`}
            >
              <title>{projectNames(problem, [pair.first, pair.second]).join(" and ")}</title>
            </path>
          );
        })}
        {projects.map((project, row) => (
          <g key={project} transform={`translate(${spine} ${heightOf(project)})`}>
            <title>{problem.projects[project].name}</title>
            <circle className={styles.emphasis} r={4.5} />
            <text className={styles.name} x={-10} y={4} textAnchor="end">
              {names[row]}
            </text>
          </g>
        ))}
      </svg>
      <Legend keys={keys.filter(({ className }) => pairs.some((pair) => lookOf(pair) === className))} />
    </>
  );
}
