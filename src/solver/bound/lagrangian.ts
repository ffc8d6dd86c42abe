// The bound. For any prices and any shares in their ranges, every feasible portfolio of the subproblem earns at most
//
//     base + Σ reducedGain · z,   and so at most   base + Σ max(0, reducedGain).
//
// Prices move the rows into the revenue. Shares replace each product of two flags by a plane that lies above it.
import { EXCLUSIVE, FIRST_NEEDS_SECOND, SECOND_NEEDS_FIRST, type Subproblem } from "../relax/subproblem";

/**
 * An edge of value c that attracts is replaced by t · z + (c − t) · z'; one that repels, by t · (z + z' − 1).
 * The share t lies between 0 and c. A rule forbids one corner, and so lifts the end of that range which the corner set.
 */
export function attracts(rules: number, value: number): boolean {
  return rules === 0 ? value >= 0 : (rules & EXCLUSIVE) === 0;
}

function clampAttracting(share: number, rules: number, value: number): number {
  if (share < 0 && (rules & FIRST_NEEDS_SECOND) === 0) return 0;
  return share > value && (rules & SECOND_NEEDS_FIRST) === 0 ? value : share;
}

function clampRepelling(share: number, rules: number, value: number): number {
  if (share > 0) return 0;
  return share < value && rules === 0 ? value : share;
}

export class Lagrangian {
  /** By column. */
  readonly reducedGain: Float64Array;
  /** By edge: its gain less the price of what it uses. */
  edgeValue = new Float64Array(0);
  /** Includes an allowance for rounding. */
  private base = NaN;

  constructor(mostColumns: number) {
    this.reducedGain = new Float64Array(mostColumns);
  }

  /** Charges the columns and the edges for the rows, at the rows' prices. `splitEdges` must follow. */
  chargeRows(subproblem: Subproblem): void {
    const { columnCount, edgeCount, gain, edgeGain, entryColumn, entryValue, pairEdge, pairValue } = subproblem;
    if (this.edgeValue.length < edgeCount) this.edgeValue = new Float64Array(2 * edgeCount);
    const { reducedGain, edgeValue } = this;
    for (let column = 0; column < columnCount; column++) reducedGain[column] = gain[column];
    for (let edge = 0; edge < edgeCount; edge++) edgeValue[edge] = edgeGain[edge];
    let base = subproblem.constant + subproblem.rounding;
    for (let index = 0; index < subproblem.rowCount; index++) {
      const { price, min, max, rounding, start, end, pairStart, pairEnd } = subproblem.rows[index];
      if (price === 0) continue;
      base += price * (price > 0 ? max : min) + Math.abs(price) * rounding;
      for (let entry = start; entry < end; entry++) reducedGain[entryColumn[entry]] -= price * entryValue[entry];
      for (let entry = pairStart; entry < pairEnd; entry++) edgeValue[pairEdge[entry]] -= price * pairValue[entry];
    }
    this.base = base;
  }

  /** Hands each edge's value to its columns, by its share. */
  splitEdges({ edgeCount, first, second, rules, share }: Subproblem): void {
    const { reducedGain, edgeValue } = this;
    let { base } = this;
    for (let edge = 0; edge < edgeCount; edge++) {
      const value = edgeValue[edge];
      if (attracts(rules[edge], value)) {
        share[edge] = clampAttracting(share[edge], rules[edge], value);
        reducedGain[second[edge]] += value - share[edge];
      } else {
        share[edge] = clampRepelling(share[edge], rules[edge], value);
        reducedGain[second[edge]] += share[edge];
        base -= share[edge];
      }
      reducedGain[first[edge]] += share[edge];
    }
    this.base = base;
  }

  /**
   * Moves each share in turn to where it evens out its two columns. That never raises the bound; and as it is
   * coordinate descent on the smooth Σ reducedGain², it does not stall at a kink as descent on the bound itself would.
   */
  balanceShares({ edgeCount, first, second, rules, share }: Subproblem): void {
    const { reducedGain, edgeValue } = this;
    let { base } = this;
    for (let edge = 0; edge < edgeCount; edge++) {
      const one = first[edge];
      const other = second[edge];
      const before = share[edge];
      if (attracts(rules[edge], edgeValue[edge])) {
        share[edge] = clampAttracting(
          before + (reducedGain[other] - reducedGain[one]) / 2,
          rules[edge],
          edgeValue[edge],
        );
        reducedGain[other] -= share[edge] - before;
      } else {
        share[edge] = clampRepelling(
          before - (reducedGain[other] + reducedGain[one]) / 2,
          rules[edge],
          edgeValue[edge],
        );
        reducedGain[other] += share[edge] - before;
        base -= share[edge] - before;
      }
      reducedGain[one] += share[edge] - before;
    }
    this.base = base;
  }

  bound({ columnCount }: Subproblem): number {
    const { reducedGain } = this;
    let gains = 0;
    for (let column = 0; column < columnCount; column++) gains += reducedGain[column] + Math.abs(reducedGain[column]);
    return this.base + gains / 2;
  }
}
