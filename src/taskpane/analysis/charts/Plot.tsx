import type { ReactElement, ReactNode } from "react";
import { clip, scaleOf, type Scale } from "./scale";
import { CHART_WIDTH, useChartStyles } from "./styles";

const TOP = 24;
const UNDER_PLOT = 34;
const RIGHT = CHART_WIDTH - 12;
const DIGIT_WIDTH = 6;
const LONGEST_TITLE = 40;

interface Axis {
  readonly title: string;
  /** All that must be in view. */
  readonly values: readonly number[];
}

export interface Frame {
  readonly x: Scale;
  readonly y: Scale;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

interface PlotProps {
  /** The text alternative. */
  readonly description: string;
  readonly height: number;
  readonly x: Axis;
  readonly y: Axis;
  readonly hasGrid: boolean;
  readonly children: (frame: Frame) => ReactNode;
}

/** Two axes, with the marks left to `children`. */
export function Plot({ description, height, hasGrid, children, ...axes }: PlotProps): ReactElement {
  const styles = useChartStyles();
  const bottom = height - UNDER_PLOT;
  const y = scaleOf(axes.y.values, { from: bottom, to: TOP });
  const left = Math.max(...y.ticks.map(({ text }) => text.length)) * DIGIT_WIDTH + 8;
  const x = scaleOf(axes.x.values, { from: left, to: RIGHT });
  const grid = hasGrid
    ? y.ticks.map(({ at }) => `M${left} ${at}H${RIGHT}`).join("")
    : `M${left} ${TOP}H${RIGHT}V${bottom}H${left}Z`;
  return (
    <svg className={styles.chart} viewBox={`0 0 ${CHART_WIDTH} ${height}`} role="img" aria-label={description}>
      <path className={styles.grid} d={grid} />
      <g className={styles.label}>
        <text y={11}>{clip(axes.y.title, LONGEST_TITLE)}</text>
        {y.ticks.map(({ at, text }) => (
          <text key={at} x={left - 5} y={at + 4} textAnchor="end">
            {text}
          </text>
        ))}
        {x.ticks.map(({ at, text }) => (
          <text key={at} x={at} y={bottom + 15} textAnchor="middle">
            {text}
          </text>
        ))}
        <text x={(left + RIGHT) / 2} y={height - 3} textAnchor="middle">
          {clip(axes.x.title, LONGEST_TITLE)}
        </text>
      </g>
      {children({ x, y, left, right: RIGHT, top: TOP, bottom })}
    </svg>
  );
}
