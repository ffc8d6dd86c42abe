// The host builds the model through these, in this order.
import { isTally } from "./bound/tallies";
import { domain } from "./domain";
import { create, List, listOf, resetMemory, vectorOf } from "./memory";
import { Consequence, Formula, FREE, IN, Link, model, OUT, Project, Term } from "./model";
import { Chance } from "./relax/chances";
import { prepareRelaxing } from "./relax/relax";
import { prepareSearch } from "./search/search";

/** Returns the address of the exchange. */
export function beginModel(projects: i32, links: i32, chanceEffects: i32, formulas: i32): usize {
  resetMemory();
  model.projects = listOf<Project>(projects);
  model.sized = vectorOf<Project>(projects);
  model.sizedCount = model.wakings = 0;
  model.links = listOf<Link>(links);
  model.chanceEffects = listOf<Term>(chanceEffects);
  model.formulas = listOf<Formula>(formulas);
  model.exchange = vectorOf<u8>(projects);
  return changetype<usize>(model.exchange);
}

export function addProject(probability: f64): void {
  const project = model.projects.add();
  project.index = model.projects.length - 1;
  project.state = FREE;
  project.guess = OUT;
  project.minSize = 0;
  project.maxSize = i32.MAX_VALUE;
  project.ifIn = null;
  project.ifOut = null;
  project.chance = create<Chance>();
  project.probability = probability;
}

export function limitSize(index: i32, min: f64, max: f64): void {
  const project = model.projects.at(index);
  project.minSize = i32(min);
  project.maxSize = i32(max);
  model.sized[model.sizedCount++] = project;
}

export function addLink(project: i32, other: i32, needed: i32): void {
  const link = model.links.add();
  link.project = model.projects.at(project);
  link.other = model.projects.at(other);
  link.needed = needed;
  addConsequence(link.project, IN, link.other, needed);
  addConsequence(link.other, 1 - needed, link.project, OUT);
}

function addConsequence(cause: Project, causeState: i32, project: Project, state: i32): void {
  const consequence = create<Consequence>();
  consequence.project = project;
  consequence.state = state;
  consequence.next = causeState === IN ? cause.ifIn : cause.ifOut;
  if (causeState === IN) cause.ifIn = consequence;
  else cause.ifOut = consequence;
}

export function addChanceEffect(affected: i32, cause: i32, effect: f64): void {
  addTermTo(model.chanceEffects, affected, cause, effect);
}

export function addFormula(min: f64, max: f64, doubt: f64, gross: f64, precision: f64): void {
  const formula = model.formulas.add();
  formula.min = min;
  formula.max = max;
  formula.doubt = doubt;
  formula.gross = gross;
  formula.precision = precision;
  formula.isAwake = true;
}

let singles = changetype<List<Term>>(0);
let pairs = changetype<List<Term>>(0);

/** Twice for each formula: for its terms in the flags, and for those in the chances. */
export function beginTerms(areInChances: bool, singleCount: i32, pairCount: i32): void {
  const formula = model.formulas.at(model.formulas.length - 1);
  singles = listOf<Term>(singleCount);
  pairs = listOf<Term>(pairCount);
  if (areInChances) {
    formula.chanceSingles = singles;
    formula.chancePairs = pairs;
  } else {
    formula.flagSingles = singles;
    formula.flagPairs = pairs;
  }
}

export function addSingle(project: i32, value: f64): void {
  addTermTo(singles, project, project, value);
}

export function addPair(first: i32, second: i32, value: f64): void {
  addTermTo(pairs, first, second, value);
}

function addTermTo(terms: List<Term>, first: i32, second: i32, value: f64): void {
  const term = terms.add();
  term.first = model.projects.at(first);
  term.second = model.projects.at(second);
  term.value = value;
}

export function endModel(minSize: f64, maxSize: f64, termCount: i32): void {
  model.minSize = i32(minSize);
  model.maxSize = i32(maxSize);
  model.termCount = termCount;
  for (let index = 0; index < model.formulas.length; index++) {
    model.formulas.at(index).isTally = index > 1 && isTally(model.formulas.at(index));
  }
  domain.prepare();
  prepareRelaxing();
  prepareSearch();
}
