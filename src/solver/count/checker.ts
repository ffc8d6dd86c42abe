// Tests whole selections against the compiled model. Counting asks too often for the plain formulas to keep up.
import { isFeasible } from "../../model/constraints";
import type { Model } from "../compile/compile";
import type { Formula, Terms } from "../compile/formula";
import { IN, selectionOf } from "../domain";

export class Checker {
  private readonly flags: Float64Array;
  private readonly chances: Float64Array;
  private states: Uint8Array = new Uint8Array(0);
  private size = 0;

  constructor(private readonly model: Model) {
    this.flags = new Float64Array(model.projectCount);
    this.chances = new Float64Array(model.projectCount);
  }

  /** No project may be free. */
  load(states: Uint8Array): void {
    const { flags, chances } = this;
    const { projects, chanceEffects } = this.model.problem;
    this.states = states;
    this.size = 0;
    for (let project = 0; project < states.length; project++) {
      this.size += flags[project] = states[project];
      chances[project] = states[project] * projects[project].probability;
    }
    for (const { affected, cause, effect } of chanceEffects)
      chances[affected] += flags[affected] * flags[cause] * effect;
  }

  totalOf({ inFlags, inChances }: Formula): number {
    return sumOf(inFlags, this.flags) + (inChances ? sumOf(inChances, this.chances) : 0);
  }

  isFeasible(): boolean {
    const { states, size, model } = this;
    if (size < model.size.min || size > model.size.max) return false;
    if (model.projectSizes.some(({ project, min, max }) => states[project] === IN && (size < min || size > max)))
      return false;
    for (const { kind, project, other } of model.links) {
      if (states[project] === IN && (states[other] === IN) === (kind === "excludes")) return false;
    }
    let isSure = true;
    for (const { formula, min, max, doubt } of model.requirements) {
      const total = this.totalOf(formula);
      const spare = Math.min(total - min, max - total) + formula.gross * formula.precision;
      if (spare < 0) return false;
      isSure &&= spare >= doubt;
    }
    return isSure || isFeasible(model.problem, selectionOf(states));
  }
}

function sumOf({ projects, values, first, second, effects }: Terms, shares: Float64Array): number {
  let sum = 0;
  for (let term = 0; term < values.length; term++) sum += values[term] * shares[projects[term]];
  for (let term = 0; term < effects.length; term++) sum += effects[term] * shares[first[term]] * shares[second[term]];
  return sum;
}
