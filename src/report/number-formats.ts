// Number formats that suit the data, so that 0.001 and billions both read well.
export const FORMATS = { whole: "#,##0", percent: "0%", finePercent: "0.0%", moment: "d mmm yyyy hh:mm" } as const;

const SCIENTIFIC = "0.000E+00";
const UNITS = [
  { power: 9, suffix: ',,,"bn"' },
  { power: 6, suffix: ',,"M"' },
  { power: 3, suffix: ',"k"' },
];
const MOST_DECIMALS = 8;
/** A value this much smaller than the largest is left over from rounding. */
const DUST = 1e-13;

export interface NumberFormat {
  readonly code: string;
  /** A column this wide shows every one of the values, in bold too, and never ####. */
  readonly width: number;
}

/** One format for values that are read together. `signed` puts + before a gain, and a dash for no change. */
export function numberFormatFor(values: readonly (number | null)[], { signed = false } = {}): NumberFormat {
  const sizes = values.map((value) => Math.abs(value ?? 0));
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const decimals = decimalsFor(sizes, largest);
  const isExtreme = largest >= 1e15 || (largest > 0 && largest < 1e-6);
  const plain = isExtreme ? SCIENTIFIC : FORMATS.whole + (decimals > 0 ? `.${"0".repeat(decimals)}` : "");
  const wholeDigits = Math.ceil(largest).toLocaleString("en-US").length;
  const characters = isExtreme ? SCIENTIFIC.length : wholeDigits + decimals + 1;
  return { code: signed ? `+${plain};-${plain};"–"` : plain, width: characters + 3 };
}

/** Enough for the largest to be told from its neighbours and the smallest from 0, but no trailing zeros throughout. */
function decimalsFor(sizes: readonly number[], largest: number): number {
  if (largest === 0) return 0;
  const real = sizes.filter((size) => size > largest * DUST);
  const smallest = real.reduce((least, size) => Math.min(least, size), largest);
  const forLargest = largest >= 1e5 ? 0 : Math.max(2, 3 - Math.floor(Math.log10(largest)));
  const forSmallest = -Math.floor(Math.log10(smallest));
  const enough = Math.min(MOST_DECIMALS, Math.max(forLargest, forSmallest));
  for (let decimals = 0; decimals < enough; decimals++) {
    if (real.every((size) => isWhole(size * 10 ** decimals))) return decimals;
  }
  return enough;
}

function isWhole(size: number): boolean {
  return Math.abs(size - Math.round(size)) <= size * 1e-12;
}

/** A moment as Excel counts it: days since 1900, by the local clock. */
export function dateSerial(milliseconds: number): number {
  const minutes = Math.floor(milliseconds / 60_000) - new Date(milliseconds).getTimezoneOffset();
  return minutes / (24 * 60) + 25_569;
}

/** A difference between totals of that scale; 0 if it is no more than their rounding. */
export function withoutDust(difference: number, scale: number): number {
  return Math.abs(difference) <= Math.abs(scale) * DUST ? 0 : difference;
}

/** A short format for a chart, precise enough to tell values this far apart. */
export function chartFormat(step: number): string {
  const magnitude = step > 0 ? Math.floor(Math.log10(step)) : 0;
  const unit = UNITS.find(({ power }) => magnitude >= power - 1 && magnitude >= 4);
  if (unit) return `${FORMATS.whole}${magnitude < unit.power ? ".0" : ""}${unit.suffix}`;
  return FORMATS.whole + (magnitude < 0 ? `.${"0".repeat(Math.min(MOST_DECIMALS, -magnitude))}` : "");
}
