// A message of 200,000 small objects takes tenths of a second to copy, during which the sender cannot even cancel.
// So interactions travel as rows of three numbers in one array.
import type { Measure, Problem } from "../model/problem";

export interface PackedProblem extends Omit<Problem, "measures" | "chanceEffects"> {
  readonly measures: readonly (Omit<Measure, "pairs"> & { readonly pairs: Float64Array })[];
  readonly chanceEffects: Float64Array;
}

export function pack(problem: Problem): PackedProblem {
  return {
    ...problem,
    measures: problem.measures.map((measure) => ({ ...measure, pairs: toRows(measure.pairs, "first", "second") })),
    chanceEffects: toRows(problem.chanceEffects, "affected", "cause"),
  };
}

export function unpack(packed: PackedProblem): Problem {
  return {
    ...packed,
    measures: packed.measures.map((measure) => ({
      ...measure,
      pairs: fromRows(measure.pairs, (first, second, effect) => ({ first, second, effect })),
    })),
    chanceEffects: fromRows(packed.chanceEffects, (affected, cause, effect) => ({ affected, cause, effect })),
  };
}

function toRows<Key extends string>(
  items: readonly Record<Key | "effect", number>[],
  one: Key,
  other: Key,
): Float64Array {
  const rows = new Float64Array(3 * items.length);
  items.forEach((item, index) => {
    rows[3 * index] = item[one];
    rows[3 * index + 1] = item[other];
    rows[3 * index + 2] = item.effect;
  });
  return rows;
}

function fromRows<Item>(rows: Float64Array, make: (one: number, other: number, effect: number) => Item): Item[] {
  // `| 0` makes the positions small integers, which index arrays faster.
  return Array.from({ length: rows.length / 3 }, (_, index) =>
    make(rows[3 * index] | 0, rows[3 * index + 1] | 0, rows[3 * index + 2]),
  );
}
