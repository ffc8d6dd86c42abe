import type { Problem } from "../../model/problem";

export function byMeasure({ measures }: Problem, values: readonly number[]): Record<string, number> {
  return Object.fromEntries(measures.map(({ name }, measure) => [name, values[measure]]));
}
