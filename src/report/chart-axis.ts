import type { ChartAxis } from "../workbook/sheet";
import { chartFormat } from "./number-formats";

export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Round ends a little beyond the points, which an automatic axis would often squeeze into a corner. */
export function scaleAround(values: readonly number[]): Scale {
  const [least, most] = values.length === 0 ? [0, 0] : [Math.min(...values), Math.max(...values)];
  const size = Math.max(Math.abs(least), Math.abs(most));
  const spread = most - least > size * 1e-9 ? most - least : size || 1;
  const power = 10 ** Math.floor(Math.log10(spread / 5));
  const step = power * ([1, 2, 5].find((factor) => power * factor >= spread / 5) ?? 10);
  const atStep = (steps: number): number => Number((steps * step).toPrecision(15));
  const min = atStep(Math.floor(least / step - 0.1));
  return { min: least >= 0 ? Math.max(0, min) : min, max: atStep(Math.ceil(most / step + 0.1)), step };
}

export function axisAround(values: readonly number[]): ChartAxis {
  const scale = scaleAround(values);
  return { ...scale, numberFormat: chartFormat(scale.step) };
}
