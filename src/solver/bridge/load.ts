import type { Model, Requirement } from "../compile/compile";
import type { Terms } from "../compile/formula";
import { IN, OUT } from "../region";
import type { Exports } from "./instance";

/** Replaces whatever the instance held. Returns the address at which states are exchanged. */
export function loadModel(kernel: Exports, model: Model): number {
  const { problem, projectCount, links, revenue, requirements, size } = model;
  const { projects, chanceEffects } = problem;
  // The kernel's sizes are 32-bit; any size out of reach will do for another.
  const inReach = (limit: number): number => Math.max(-1, Math.min(projectCount + 1, limit));
  const exchange = kernel.beginModel(projectCount, links.length, chanceEffects.length, 1 + requirements.length);
  for (const { probability } of projects) kernel.addProject(probability);
  for (const { project, min, max } of model.projectSizes) kernel.limitSize(project, inReach(min), inReach(max));
  for (const { kind, project, other } of links) kernel.addLink(project, other, kind === "requires" ? IN : OUT);
  for (const { affected, cause, effect } of chanceEffects) kernel.addChanceEffect(affected, cause, effect);
  loadFormula(kernel, { formula: revenue, min: -Infinity, max: Infinity, doubt: 0 });
  for (const requirement of requirements) loadFormula(kernel, requirement);
  kernel.endModel(size.min, size.max, model.termCount);
  return exchange;
}

function loadFormula(kernel: Exports, { formula, min, max, doubt }: Requirement): void {
  kernel.addFormula(min, max, doubt, formula.gross, formula.precision);
  loadTerms(kernel, formula.inFlags, false);
  loadTerms(kernel, formula.inChances, true);
}

function loadTerms(kernel: Exports, terms: Terms | null, areInChances: boolean): void {
  if (!terms) return kernel.beginTerms(areInChances, 0, 0);
  const { projects, values, first, second, effects } = terms;
  kernel.beginTerms(areInChances, values.length, effects.length);
  for (let term = 0; term < values.length; term++) kernel.addSingle(projects[term], values[term]);
  for (let term = 0; term < effects.length; term++) kernel.addPair(first[term], second[term], effects[term]);
}
