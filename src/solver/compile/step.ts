// Data typed as decimals move in steps: costs of 4, 6 and 10 add up to even numbers only.

const MILLIONTHS = 1e6;

/** The largest step, of six decimals at most, that divides every value seen. */
export class CommonStep {
  private millionths = 0;
  private exists = true;

  /** 0 if there is none; Infinity if every value was 0. */
  get step(): number {
    if (!this.exists) return 0;
    return this.millionths === 0 ? Infinity : this.millionths / MILLIONTHS;
  }

  include(value: number): void {
    if (!this.exists) return;
    const scaled = Math.abs(value) * MILLIONTHS;
    let whole = Math.round(scaled);
    if (!(Math.abs(scaled - whole) <= 4 * Number.EPSILON * scaled)) return this.giveUp();
    while (whole > 0) {
      const remainder = this.millionths % whole;
      this.millionths = whole;
      whole = remainder;
    }
  }

  giveUp(): void {
    this.exists = false;
  }
}

/** The largest total that does not pass the limit, given that totals are multiples of the step. */
export function roundDownToStep(limit: number, step: number): number {
  if (step === 0 || step === Infinity || !Number.isFinite(limit)) return limit;
  return Math.floor((limit + 4 * Number.EPSILON * Math.abs(limit)) / step) * step;
}
