// Works out one whole selection. Search and counting ask too often for the plain formulas to keep up.
import { isFeasible } from "./host";
import { Formula, model } from "./model";

let size = 0;

/** Takes up the selection in the exchange. The other functions then speak of it. */
export function loadSelection(): void {
  size = 0;
  for (let index = 0; index < model.projects.length; index++) {
    const project = model.projects.at(index);
    size += model.exchange[index];
    project.flag = f64(model.exchange[index]);
    project.chanceOfSuccess = project.flag * project.probability;
  }
  const effects = model.chanceEffects;
  for (let index = 0, count = effects.length; index < count; index++) {
    const effect = effects.at(index);
    effect.first.chanceOfSuccess += effect.first.flag * effect.second.flag * effect.value;
  }
}

export function totalOf(formula: Formula): f64 {
  let total: f64 = 0;
  for (let index = 0, terms = formula.flagSingles; index < terms.length; index++) {
    const term = terms.at(index);
    total += term.value * term.first.flag;
  }
  for (let index = 0, terms = formula.flagPairs; index < terms.length; index++) {
    const term = terms.at(index);
    total += term.value * term.first.flag * term.second.flag;
  }
  for (let index = 0, terms = formula.chanceSingles; index < terms.length; index++) {
    const term = terms.at(index);
    total += term.value * term.first.chanceOfSuccess;
  }
  for (let index = 0, terms = formula.chancePairs; index < terms.length; index++) {
    const term = terms.at(index);
    total += term.value * term.first.chanceOfSuccess * term.second.chanceOfSuccess;
  }
  return total;
}

/** How far the selection is inside the requirement, with rounding in its favour. Below 0 it surely breaks it. */
export function spareOf(requirement: Formula): f64 {
  const total = totalOf(requirement);
  return min(total - requirement.min, requirement.max - total) + requirement.gross * requirement.precision;
}

export function keepsSizesAndLinks(): bool {
  if (size < model.minSize || size > model.maxSize) return false;
  for (let index = 0; index < model.sizedCount; index++) {
    const project = model.sized[index];
    if (project.flag === 1 && (size < project.minSize || size > project.maxSize)) return false;
  }
  for (let index = 0; index < model.links.length; index++) {
    const link = model.links.at(index);
    if (link.project.flag === 1 && link.other.flag !== f64(link.needed)) return false;
  }
  return true;
}

/** Where rounding could decide, the plain formulas have the last word. Forced projects are not checked. */
export function isSelectionFeasible(): bool {
  if (!keepsSizesAndLinks()) return false;
  let isSure = true;
  for (let index = 2; index < model.formulas.length; index++) {
    const requirement = model.formulas.at(index);
    const spare = spareOf(requirement);
    if (spare < 0) return false;
    if (spare < requirement.doubt) isSure = false;
  }
  return isSure || isFeasible();
}
