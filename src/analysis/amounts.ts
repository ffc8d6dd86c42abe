// Telling amounts apart, and rounding them, in step with the tolerance that limits have.
import { toleranceOf } from "../model/constraints";
import type { Measure, Side } from "../model/problem";

const TYPED_DIGITS = { least: 6, most: 12, decimals: 2 };
/** Of the sum of a measure's values: more than the rounding error in any total. */
const ROUNDING_ERROR = 1e-14;
const EQUAL_REVENUE = 1e-11;

export function earnsMore(revenue: number, other: number): boolean {
  return revenue - other > EQUAL_REVENUE * Math.max(1, Math.abs(revenue), Math.abs(other));
}

export function meets(total: number, bound: number, side: Side): boolean {
  return (side === "max" ? total - bound : bound - total) <= toleranceOf(bound);
}

/** Gives, for a total of the measure, the greatest Max that shuts it out. Totals closer than that count as equal. */
export function justBelowFor({ own, pairs }: Measure): (total: number) => number {
  const scale = [...own, ...pairs.map(({ effect }) => effect)].reduce((sum, value) => sum + Math.abs(value), 0);
  return (total) => {
    const isZero = Math.abs(total) <= 2 * toleranceOf(0);
    return total - Math.max(2 * toleranceOf(isZero ? 0 : total), ROUNDING_ERROR * scale);
  };
}

/** The tightest bound that admits the total and is short enough to type: cents, or six digits if that is finer. */
export function typeableBound(total: number, side: Side): number {
  if (Math.abs(total) <= toleranceOf(0)) return 0;
  const wholeDigits = Math.floor(Math.log10(Math.abs(total))) + 1;
  const digits = Math.min(TYPED_DIGITS.most, Math.max(TYPED_DIGITS.least, wholeDigits + TYPED_DIGITS.decimals));
  const nearest = Number(total.toPrecision(digits));
  if (meets(total, nearest, side)) return nearest;
  const lastDigit = 10 ** (wholeDigits - digits);
  return Number((nearest + (side === "max" ? lastDigit : -lastDigit)).toPrecision(digits));
}
