// Chooses how to split a node in two.
import type { Bounder } from "../bound/bound";
import type { Model } from "../compile/compile";
import { FREE, IN, OUT, type Domain } from "../domain";
import type { Subproblem } from "../relax/subproblem";
import { T } from "../tune";

export type Decision =
  | { readonly kind: "project"; readonly project: number; readonly state: number }
  | { readonly kind: "size"; readonly min: number; readonly max: number };

export interface Split {
  readonly first: Decision;
  readonly second: Decision;
}

export function apply(decision: Decision, domain: Domain): boolean {
  return decision.kind === "size"
    ? domain.narrowSize(decision.min, decision.max)
    : domain.decide(decision.project, decision.state);
}

export class Brancher {
  private readonly pointOf: Float64Array;
  private readonly weight: Float64Array;
  private readonly err: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly domain: Domain,
    private readonly bounder: Bounder,
  ) {
    this.pointOf = new Float64Array(model.projectCount);
    this.weight = new Float64Array(model.projectCount);
    this.err = new Float64Array(model.projectCount);
  }

  split(subproblem: Subproblem, room: number): Split {
    return this.splitSize(subproblem) ?? this.splitProject(subproblem, room);
  }

  private splitSize({ columnCount, project }: Subproblem): Split | null {
    const { domain, pointOf } = this;
    if (domain.minSize === domain.maxSize) return null;
    const { point } = this.bounder.pricing;
    let size = domain.included;
    for (let column = 0; column < columnCount; column++) size += pointOf[project[column]] = point[column];
    const splitAbove = (last: number): Split | null => {
      if (!(last >= domain.minSize && last < domain.maxSize)) return null;
      const smaller: Decision = { kind: "size", min: 0, max: last };
      const larger: Decision = { kind: "size", min: last + 1, max: domain.maxSize };
      return size < last + 0.5 ? { first: smaller, second: larger } : { first: larger, second: smaller };
    };
    for (const limited of this.model.projectSizes) {
      if (domain.states[limited.project] !== FREE || pointOf[limited.project] < 1e-6) continue;
      if (size > limited.max + 1e-6) return splitAbove(limited.max);
      if (size < limited.min - 1e-6) return splitAbove(limited.min - 1);
    }
    if (T.size && Math.abs(size - Math.round(size)) > T.sizeFrac) return splitAbove(Math.floor(size));
    return null;
  }

  private splitProject(subproblem: Subproblem, room: number): Split {
    const { columnCount, project, edgeCount, first, second, entryColumn, entryValue } = subproblem;
    const { point } = this.bounder.pricing;
    const { ifIn, ifOut } = this.bounder.penalties;
    const { edgeValue, reducedGain } = this.bounder.lagrangian;
    const { weight, err } = this;
    for (let column = 0; column < columnCount; column++) weight[column] = err[column] = 0;
    for (let index = 0; index < subproblem.rowCount; index++) {
      const row = subproblem.rows[index];
      if (row.price === 0 || row.requirement === 0) continue;
      for (let entry = row.start; entry < row.end; entry++)
        weight[entryColumn[entry]] += Math.abs(row.price * entryValue[entry]);
    }
    for (let edge = 0; edge < edgeCount; edge++) {
      const a = first[edge],
        b = second[edge];
      const v = subproblem.rules[edge] ? Math.abs(subproblem.share[edge]) : Math.abs(edgeValue[edge]);
      err[a] += v / (1 + (T.near * Math.abs(reducedGain[b])) / (v + 1e-300));
      err[b] += v / (1 + (T.near * Math.abs(reducedGain[a])) / (v + 1e-300));
    }
    let best = 0;
    let bestScore = -1;
    for (let column = 0; column < columnCount; column++) {
      if (this.domain.states[project[column]] !== FREE) continue;
      const p = Math.max(0, Math.min(1, point[column]));
      const frac = Math.min(p, 1 - p) > 1e-6 ? 1 : 0;
      const r = Math.abs(reducedGain[column]);
      const e = T.err * err[column];
      const w = T.w * weight[column];
      const soft = (e * e) / (e + T.rr * r + 1e-300);
      const up = ifIn[column] + soft + frac * w * (T.f0 + 1 - p) + 1e-6 * room;
      const down = ifOut[column] + soft + frac * w * (T.f0 + p) + 1e-6 * room;
      const score = up * down;
      if (score > bestScore) {
        best = column;
        bestScore = score;
      }
    }
    const state = point[best] >= 0.5 ? IN : OUT;
    return {
      first: { kind: "project", project: project[best], state },
      second: { kind: "project", project: project[best], state: 1 - state },
    };
  }
}
