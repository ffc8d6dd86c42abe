// Linear pictures of the requirements, by which the sampling is steered.
import type { Model } from "../compile/compile";
import type { Terms } from "../compile/formula";
import { FREE, IN, OUT } from "../region";

/** min ≤ Σ weight · z ≤ max, over the free projects. */
export interface LinearRule {
  readonly weights: ReadonlyMap<number, number>;
  readonly min: number;
  readonly max: number;
}

export interface Sketch extends LinearRule {
  /** A position in `Model.requirements`. */
  readonly requirement: number;
  /** False if interactions were smoothed over. */
  readonly isExact: boolean;
}

/** The size first; then those that some selection might break. */
export function sketchesOf(model: Model, states: Uint8Array): Sketch[] {
  return [...model.requirements.keys()]
    .map((requirement) => sketchOf(model, states, requirement))
    .filter((sketch, index) => index === 0 || !sketch.isExact || canBreak(sketch));
}

function canBreak({ weights, min, max }: LinearRule): boolean {
  const values = [...weights.values()];
  const least = values.reduce((sum, value) => sum + Math.min(0, value), 0);
  const most = values.reduce((sum, value) => sum + Math.max(0, value), 0);
  return least < min || most > max;
}

/** A chance counts as it is alone, and a pair of free projects half for each. */
function sketchOf({ problem, requirements }: Model, states: Uint8Array, requirement: number): Sketch {
  const { formula, min, max } = requirements[requirement];
  const weights = new Map<number, number>();
  let settled = 0;
  const add = (project: number, value: number): void => {
    if (states[project] === FREE) weights.set(project, (weights.get(project) ?? 0) + value);
    else if (states[project] === IN) settled += value;
  };
  const addTerms = (
    { projects, values, first, second, effects }: Terms,
    factorOf: (project: number) => number,
  ): void => {
    values.forEach((value, term) => add(projects[term], value * factorOf(projects[term])));
    effects.forEach((effect, term) => {
      const [one, other] = [first[term], second[term]];
      if (states[one] === OUT || states[other] === OUT) return;
      const value = effect * factorOf(one) * factorOf(other);
      add(one, states[other] === IN ? value : value / 2);
      add(other, states[one] === IN ? value : value / 2);
    });
  };
  addTerms(formula.inFlags, () => 1);
  if (formula.inChances) addTerms(formula.inChances, (project) => problem.projects[project].probability);
  const rounding = 2 * formula.gross * formula.precision;
  const isExact = formula.inChances === null && formula.inFlags.effects.length === 0;
  return { requirement, weights, min: min - settled - rounding, max: max - settled + rounding, isExact };
}
