// Revenue, every limit and every counted rule have one form: terms in the flags z, plus terms in the chances q.
import type { Measure, Problem } from "../../model/problem";
import { CommonStep } from "./step";

/** Σ value · x_project + Σ effect · x_first · x_second. A project or a pair may stand more than once. */
export interface Terms {
  readonly projects: Int32Array;
  readonly values: Float64Array;
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly effects: Float64Array;
}

export interface Formula {
  readonly inFlags: Terms;
  /** Multiplied out, these would reach the fourth degree in z; they stay factored. Null if there are none. */
  readonly inChances: Terms | null;
  readonly termCount: number;
  /** Every total is a multiple of this; 0 if nothing is known. */
  readonly step: number;
  /** No total is further from 0. */
  readonly gross: number;
  /** The rounding error of a total, as a share of the gross. */
  readonly precision: number;
}

class TermLists {
  readonly projects: number[] = [];
  readonly values: number[] = [];
  readonly first: number[] = [];
  readonly second: number[] = [];
  readonly effects: number[] = [];

  get count(): number {
    return this.values.length + this.effects.length;
  }

  toTerms(): Terms {
    return {
      projects: new Int32Array(this.projects),
      values: new Float64Array(this.values),
      first: new Int32Array(this.first),
      second: new Int32Array(this.second),
      effects: new Float64Array(this.effects),
    };
  }
}

/** What the builder needs to know of each project's chance. */
export interface ChanceFacts {
  readonly isAffected: readonly boolean[];
  /** The furthest that the chance can be from 0. */
  readonly largest: readonly number[];
  readonly alone: readonly number[];
}

export function chanceFactsOf({ projects, chanceEffects }: Problem): ChanceFacts {
  const alone = projects.map(({ probability }) => probability);
  const isAffected = projects.map(() => false);
  const largest = alone.map(Math.abs);
  for (const { affected, effect } of chanceEffects) {
    isAffected[affected] = true;
    largest[affected] += Math.abs(effect);
  }
  return { isAffected, largest, alone };
}

export class FormulaBuilder {
  private readonly inFlags = new TermLists();
  private readonly inChances = new TermLists();
  private readonly commonStep = new CommonStep();
  private gross = 0;

  constructor(private readonly chances: ChanceFacts) {}

  addProject(project: number, value: number): void {
    if (value === 0) return;
    this.inFlags.projects.push(project);
    this.inFlags.values.push(value);
    this.noteExactTerm(value);
  }

  /** Adds `weight` times the measure's total over the projects that count. */
  addMeasure({ kind, own, pairs }: Measure, weight: number, counts: readonly boolean[]): void {
    if (weight === 0) return;
    for (let project = 0; project < own.length; project++) {
      if (!counts[project]) continue;
      if (kind === "output") this.addChance(project, weight * own[project]);
      else this.addProject(project, weight * own[project]);
    }
    for (const { first, second, effect } of pairs) {
      if (!counts[first] || !counts[second] || effect === 0) continue;
      if (kind === "output") this.addChancePair(first, second, weight * effect);
      else this.addPair(first, second, weight * effect);
    }
  }

  get termCount(): number {
    return this.inFlags.count + this.inChances.count;
  }

  build(): Formula {
    const { inFlags, inChances, gross, termCount } = this;
    return {
      inFlags: inFlags.toTerms(),
      inChances: inChances.count > 0 ? inChances.toTerms() : null,
      step: inChances.count > 0 ? 0 : this.commonStep.step,
      gross,
      termCount,
      // The errors of a long sum add up like a random walk.
      precision: Number.EPSILON * (8 + Math.sqrt(termCount)),
    };
  }

  private addPair(first: number, second: number, effect: number): void {
    this.inFlags.first.push(first);
    this.inFlags.second.push(second);
    this.inFlags.effects.push(effect);
    this.noteExactTerm(effect);
  }

  private addChance(project: number, value: number): void {
    const { isAffected, alone, largest } = this.chances;
    if (!isAffected[project] || value === 0) return this.addProject(project, value * alone[project]);
    this.inChances.projects.push(project);
    this.inChances.values.push(value);
    this.gross += Math.abs(value) * largest[project];
  }

  private addChancePair(first: number, second: number, effect: number): void {
    const { isAffected, alone, largest } = this.chances;
    if (!isAffected[first] && !isAffected[second])
      return this.addPair(first, second, effect * alone[first] * alone[second]);
    this.inChances.first.push(first);
    this.inChances.second.push(second);
    this.inChances.effects.push(effect);
    this.gross += Math.abs(effect) * largest[first] * largest[second];
  }

  private noteExactTerm(value: number): void {
    this.gross += Math.abs(value);
    this.commonStep.include(value);
  }
}
