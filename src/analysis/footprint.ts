import type { Problem, Selection } from "../model/problem";

/**
 * The projects and interactions that one portfolio holds. A draw changes numbers but not their places, so the model's
 * formulas need visit only these: a few times fewer projects than there are, and far fewer pairs.
 */
export class Footprint {
  private readonly effects: readonly number[];
  private readonly pairs: readonly (readonly number[])[];

  constructor(
    problem: Problem,
    readonly projects: Selection,
  ) {
    const held = new Set(projects);
    this.effects = problem.chanceEffects.flatMap(({ affected, cause }, place) =>
      held.has(affected) && held.has(cause) ? [place] : [],
    );
    this.pairs = problem.measures.map(({ pairs }) =>
      pairs.flatMap(({ first, second }, place) => (held.has(first) && held.has(second) ? [place] : [])),
    );
  }

  /** Writes the chance of each of its projects, and leaves the other places as they are. */
  fillChances(drawn: Problem, chances: Float64Array): void {
    for (const project of this.projects) chances[project] = drawn.projects[project].probability;
    for (const place of this.effects) chances[drawn.chanceEffects[place].affected] += drawn.chanceEffects[place].effect;
  }

  /** A measure's total when each of its projects counts by its share. */
  totalOf(drawn: Problem, measure: number, shares: Float64Array): number {
    const { own, pairs } = drawn.measures[measure];
    let total = 0;
    for (const project of this.projects) total += shares[project] * own[project];
    for (const place of this.pairs[measure]) {
      const { first, second, effect } = pairs[place];
      total += shares[first] * shares[second] * effect;
    }
    return total;
  }
}
