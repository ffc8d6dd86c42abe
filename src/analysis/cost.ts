// What "cost" means where a model has several inputs.
import type { Problem } from "../model/problem";

export function costMeasuresOf({ measures }: Problem): number[] {
  const inputs = [...measures.keys()].filter((measure) => measures[measure].kind === "input");
  const paid = inputs.filter((measure) => measures[measure].weight > 0);
  return paid.length > 0 ? paid : inputs.slice(0, 1);
}

/** A single input keeps its own unit; several are brought to one by their weights. */
export function costOf(problem: Problem, amountOf: (measure: number) => number): number {
  const measures = costMeasuresOf(problem);
  if (measures.length === 1) return amountOf(measures[0]);
  return measures.reduce((sum, measure) => sum + problem.measures[measure].weight * amountOf(measure), 0);
}
