import { scaleAround } from "../../../report/chart-axis";

const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 6 });
const PLAIN = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 6 });
const MOST_TICKS = 6;

export interface Scale {
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
  at(value: number): number;
}

/** Maps round ends beyond the values to two places in a chart. */
export function scaleOf(values: readonly number[], places: { readonly from: number; readonly to: number }): Scale {
  const { min, max, step } = scaleAround(values);
  const at = (value: number): number => places.from + ((places.to - places.from) * (value - min)) / (max - min);
  const format = step >= 1000 ? COMPACT : PLAIN;
  const multiples = Array.from(
    { length: Math.round((max - min) / step) + 1 },
    (_, index) => Math.round(min / step) + index,
  );
  const ticks = multiples
    .filter((multiple) => multiples.length <= MOST_TICKS || multiple % 2 === 0)
    .map((multiple) => ({ at: at(multiple * step), text: format.format(multiple * step || 0) }));
  return { ticks, at };
}

export function clip(text: string, characters: number): string {
  const letters = [...text];
  return letters.length > characters
    ? `${letters
        .slice(0, characters - 1)
        .join("")
        .trimEnd()}…`
    : text;
}
