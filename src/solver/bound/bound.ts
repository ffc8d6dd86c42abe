// Lowers a subproblem's bound by turns: better shares for the prices, then better prices for the shares.
import type { Model } from "../compile/compile";
import type { Subproblem } from "../relax/subproblem";
import { attracts, Lagrangian } from "./lagrangian";
import { Penalties } from "./penalties";
import { Pricing } from "./pricing";
import { T } from "../tune";

export interface Effort {
  readonly rounds: number;
  /** Stop once a round closes less than this share of the room above the cutoff. */
  readonly leastProgress: number;
}

export class Bounder {
  readonly lagrangian: Lagrangian;
  readonly pricing: Pricing;
  readonly penalties: Penalties;

  constructor({ projectCount, requirements }: Model) {
    this.lagrangian = new Lagrangian(projectCount);
    this.pricing = new Pricing(this.lagrangian, requirements.length);
    this.penalties = new Penalties(this.lagrangian);
  }

  /** No feasible portfolio of the subproblem earns more than the result. It stops early below the cutoff. */
  bound(subproblem: Subproblem, cutoff: number, { rounds, leastProgress }: Effort): number {
    const { lagrangian, pricing } = this;
    lagrangian.chargeRows(subproblem);
    lagrangian.splitEdges(subproblem);
    let bound = this.balance(subproblem);
    for (let round = 0; round < rounds && bound >= cutoff; round++) {
      const before = bound;
      if (round > 0 && T.nudge) this.nudge(subproblem, T.rho || Math.min(bound - cutoff, T.cap) * T.nudge);
      const seemsFeasible = pricing.reprice(subproblem, 2 * (bound - cutoff) + 1e6 * subproblem.rounding);
      bound = this.balance(subproblem);
      if (T.log > 1)
        console.log(
          round,
          bound,
          subproblem.rows
            .slice(0, subproblem.rowCount)
            .map((r) => r.price.toFixed(4))
            .join(" "),
        );
      if (!seemsFeasible && !(bound < cutoff)) return this.withoutPrices(subproblem);
      if (subproblem.edgeCount === 0 || Math.abs(before - bound) <= leastProgress * (bound - cutoff)) break;
    }
    return bound;
  }

  private nudge(s: Subproblem, room: number): void {
    const { point } = this.pricing;
    const { edgeValue } = this.lagrangian;
    let norm = 0;
    const g = (e: number): number => {
      const att = attracts(s.rules[e], edgeValue[e]);
      const d = att ? point[s.first[e]] - point[s.second[e]] : point[s.first[e]] + point[s.second[e]] - 1;
      const [lo, hi] = att
        ? [s.rules[e] & 1 ? -Infinity : 0, s.rules[e] & 2 ? Infinity : edgeValue[e]]
        : [s.rules[e] ? -Infinity : edgeValue[e], 0];
      return (d > 0 && s.share[e] <= lo) || (d < 0 && s.share[e] >= hi) ? 0 : d;
    };
    for (let e = 0; e < s.edgeCount; e++) norm += g(e) ** 2;
    if (norm < 1e-9) return;
    for (let e = 0; e < s.edgeCount; e++) s.share[e] -= (room / norm) * g(e);
    this.lagrangian.chargeRows(s);
    this.lagrangian.splitEdges(s);
  }

  private balance(subproblem: Subproblem): number {
    for (let sweep = 0; sweep < T.sweeps; sweep++) this.lagrangian.balanceShares(subproblem);
    return this.lagrangian.bound(subproblem);
  }

  /** Prices that failed to prove the rows contradictory are too large to go on with. */
  private withoutPrices(subproblem: Subproblem): number {
    for (let index = 0; index < subproblem.rowCount; index++) subproblem.rows[index].price = 0;
    subproblem.share.fill(0);
    this.lagrangian.chargeRows(subproblem);
    this.lagrangian.splitEdges(subproblem);
    return this.balance(subproblem);
  }
}
