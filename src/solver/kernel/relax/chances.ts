// Overestimates terms in the chances by a quadratic that is exact at one guess of the best portfolio.
//
// A running project's chance is q = a + D. `a` is its chance at the guess; the drift D is what the free projects add by
// departing from the guess. Products are multiplied out as far as they stay quadratic, and the rest is bounded.
import { List, listOf } from "../memory";
import { Formula, FREE, IN, model, OUT, Project } from "../model";
import { greater } from "../numbers";
import { quadratic } from "./quadratic";

/** With full matrices a pair times a drift makes a cubic number of terms. Past this many they are bounded instead. */
export const MOST_CROSS_TERMS = 200_000;

/** A free project that affects a chance, and what it adds by departing from the guess. */
@unmanaged
class Cause {
  project: Project;
  next: Cause | null;
  shift: f64;
}

@unmanaged
export class Chance {
  causes: Cause | null;
  causeCount: i32;
  atGuess: f64;
  leastDrift: f64;
  mostDrift: f64;
  /** What is still to be added for each unit of its drift, and besides for each unit up and each unit down. */
  perDrift: f64;
  perRise: f64;
  perFall: f64;
}

let causes = changetype<List<Cause>>(0);
let crossTerms = 0;

export function prepareChances(): void {
  causes = listOf<Cause>(model.chanceEffects.length);
  describeChances();
}

/** Sets every project's `chance` for the present guess. */
export function describeChances(): void {
  causes.length = 0;
  for (let index = 0; index < model.projects.length; index++) {
    const project = model.projects.at(index);
    if (project.state !== FREE) project.guess = project.state;
    const chance = project.chance;
    chance.causes = null;
    chance.causeCount = 0;
    chance.atGuess = project.probability;
    chance.leastDrift = chance.mostDrift = chance.perDrift = chance.perRise = chance.perFall = 0;
  }
  for (let index = 0, effects = model.chanceEffects; index < effects.length; index++) {
    const effect = effects.at(index);
    if (effect.first.state === OUT) continue;
    const chance = effect.first.chance;
    chance.atGuess += f64(effect.second.guess) * effect.value;
    if (effect.second.state !== FREE) continue;
    const cause = causes.add();
    cause.project = effect.second;
    cause.shift = effect.second.guess === IN ? -effect.value : effect.value;
    cause.next = chance.causes;
    chance.causes = cause;
    chance.causeCount++;
    if (cause.shift > 0) chance.mostDrift += cause.shift;
    else chance.leastDrift += cause.shift;
  }
}

export function addChanceTerms(formula: Formula): void {
  crossTerms = 0;
  for (let index = 0, terms = formula.chanceSingles; index < terms.length; index++) {
    const term = terms.at(index);
    quadratic.addSingle(term.first, term.value * term.first.chance.atGuess);
    term.first.chance.perDrift += term.value;
  }
  for (let index = 0, terms = formula.chancePairs; index < terms.length; index++) {
    const term = terms.at(index);
    if (term.first.state === OUT || term.second.state === OUT) continue;
    if (term.second.state === IN) addChancePair(term.second, term.first, term.value);
    else addChancePair(term.first, term.second, term.value);
  }
  for (let index = 0; index < model.projects.length; index++) {
    const project = model.projects.at(index);
    const chance = project.chance;
    addDrift(chance, project, chance.perDrift + chance.perRise, chance.perDrift - chance.perFall);
    chance.perDrift = chance.perRise = chance.perFall = 0;
  }
}

/** v · q · q' = v · (a · a' + a · D' + D · (a' + D')) · z · z'. If either project is in, `one` is. */
function addChancePair(one: Project, other: Project, effect: f64): void {
  const timesOne = effect * one.chance.atGuess;
  quadratic.addPair(one, other, timesOne * other.chance.atGuess);
  if (one.state === IN) other.chance.perDrift += timesOne;
  else boundDrift(other, one, timesOne, timesOne);
  if (one.chance.causeCount === 0) return;

  let unplaced = effect * other.chance.atGuess;
  if (other.state === IN) {
    one.chance.perDrift += unplaced;
    unplaced = 0;
  } else if (one.state === IN && crossTerms + one.chance.causeCount <= MOST_CROSS_TERMS) {
    crossTerms += one.chance.causeCount;
    addDrift(one.chance, other, unplaced, unplaced);
    unplaced = 0;
  }
  boundDrift(one, other, unplaced + effect * other.chance.leastDrift, unplaced + effect * other.chance.mostDrift);
}

/** Adds the project's flag times the drift, its upward and its downward shifts each at their own rate. */
function addDrift(chance: Chance, project: Project, upwardRate: f64, downwardRate: f64): void {
  let cause = chance.causes;
  while (cause) {
    const value = cause.shift * (cause.shift > 0 ? upwardRate : downwardRate);
    const departsByLeaving = cause.project.guess === IN;
    if (departsByLeaving) quadratic.addSingle(project, value);
    quadratic.addPair(project, cause.project, departsByLeaving ? -value : value);
    cause = cause.next;
  }
}

/** Overestimates x · D · z · z', for any x between the two ends, by something that is 0 at the guess. */
function boundDrift(project: Project, partner: Project, end: f64, otherEnd: f64): void {
  const chance = project.chance;
  if (chance.leastDrift === chance.mostDrift) return;
  const positive = greater(0, greater(end, otherEnd));
  const negative = greater(0, greater(-end, -otherEnd));
  if (project.guess === IN && partner.guess === IN) {
    chance.perRise += positive;
    chance.perFall += negative;
  } else {
    quadratic.addPair(project, partner, greater(positive * chance.mostDrift, -negative * chance.leastDrift));
  }
  quadratic.excess += (positive + negative) * (chance.mostDrift - chance.leastDrift);
}
