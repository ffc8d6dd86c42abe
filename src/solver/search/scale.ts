import type { Formula } from "../compile/formula";

/** The size and the grain of a problem's revenues. */
export interface RevenueScale {
  /** Every portfolio earns more than the floor and less than the ceiling. */
  readonly floor: number;
  readonly ceiling: number;
  /** A revenue that is not this much higher than another equals it, but for rounding. */
  readonly leastImprovement: number;
}

export function scaleOf({ gross, step, precision }: Formula): RevenueScale {
  if (gross === 0) return { floor: -1, ceiling: 0, leastImprovement: 1 };
  const leastImprovement = step > 0 ? 0.99 * step : 16 * gross * precision;
  return { floor: -1.001 * gross, ceiling: 1.001 * gross, leastImprovement };
}
