// The solver's inner loops, in AssemblyScript. These are the functions that ../bridge/kernel.ts calls.
import { domain } from "./domain";
import { isSelectionFeasible, loadSelection, totalOf } from "./evaluate";
import { memoryMark, release } from "./memory";
import { model } from "./model";
import { propagate } from "./propagate";
import { relax } from "./relax/relax";

export { countExactly } from "./count/exact";
export * from "./load";
export { explore } from "./search/search";
export { restSlackRequirements, survey, surveyLosses } from "./search/survey";
export { isSelectionFeasible, loadSelection };

/** Makes the region in the exchange the domain. False if it is contradictory. */
export function enter(minSize: f64, maxSize: f64): bool {
  return domain.enter(i32(minSize), i32(maxSize));
}

/** Changes nothing if the decision is contradictory. */
export function tryToDecide(project: i32, state: i32): void {
  const decided = domain.decided;
  const minSize = domain.minSize;
  const maxSize = domain.maxSize;
  if (!domain.decide(model.projects.at(project), state) || !domain.propagateSizes())
    domain.undo(decided, minSize, maxSize);
}

export function propagateDomain(): bool {
  const mark = memoryMark();
  const isPossible = propagate(relax(null));
  release(mark);
  return isPossible;
}

export function writeStates(): void {
  domain.write();
}

export function minSize(): i32 {
  return domain.minSize;
}

export function maxSize(): i32 {
  return domain.maxSize;
}

/** For the loaded selection. Requirements are numbered as in the host's model. */
export function requirementTotal(requirement: i32): f64 {
  return totalOf(model.formulas.at(requirement + 1));
}
