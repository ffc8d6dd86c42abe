// Model → Subproblem: no portfolio of the domain is lost, and none earns more than the subproblem says.
import { domain } from "../domain";
import { listOf } from "../memory";
import { Formula, FREE, model, OUT } from "../model";
import { addChanceTerms, describeChances, MOST_CROSS_TERMS, prepareChances } from "./chances";
import { edgeTable } from "./edge-table";
import { foldedCopy } from "./fold";
import { quadratic } from "./quadratic";
import {
  emptySubproblem,
  Entry,
  EXCLUSIVE,
  FIRST_NEEDS_SECOND,
  PairEntry,
  SECOND_NEEDS_FIRST,
  Subproblem,
} from "./subproblem";

/** Has room for any relaxation of the model. */
let draft = changetype<Subproblem>(0);
let mostEdges = 0;

export function prepareRelaxing(): void {
  const projects = model.projects.length;
  prepareChances();
  mostEdges = model.links.length;
  for (let index = 0; index < model.formulas.length; index++) {
    const formula = model.formulas.at(index);
    const pairs = atMostEveryPair(mostPairsOf(formula), projects);
    formula.pairEntries = listOf<PairEntry>(pairs);
    formula.entries = listOf<Entry>(
      min(projects, formula.flagSingles.length + formula.chanceSingles.length + 2 * pairs),
    );
    mostEdges = atMostEveryPair(mostEdges + pairs, projects);
  }
  draft = emptySubproblem(projects, mostEdges, model.formulas.length);
  edgeTable.prepare(draft.edges, mostEdges);
}

function atMostEveryPair(pairs: i32, projects: i32): i32 {
  return i32(min<i64>(pairs, (i64(projects) * projects) / 2));
}

/** Asked while every project is free, when each chance has all its causes. */
function mostPairsOf(formula: Formula): i32 {
  let crossTerms = 0;
  for (let index = 0; index < formula.chancePairs.length && crossTerms < MOST_CROSS_TERMS; index++) {
    const term = formula.chancePairs.at(index);
    crossTerms += max(term.first.chance.causeCount, term.second.chance.causeCount);
  }
  const drifts = formula.hasChances ? model.chanceEffects.length : 0;
  return formula.flagPairs.length + formula.chancePairs.length + drifts + crossTerms;
}

/** Takes over the prices and shares of `earlier`, which can make the bound tighter and quicker, never invalid. */
export function relax(earlier: Subproblem | null): Subproblem {
  listColumns();
  edgeTable.clear(atMostEveryPair(mostEdges, domain.free));
  describeChances();
  draft.relaxedColumns = domain.free;
  draft.wakings = model.wakings;
  draft.isApproximate = false;
  writeRevenue();
  draft.rows.length = 0;
  for (let index = 1; index < model.formulas.length; index++) {
    if (model.formulas.at(index).isAwake) writeRow(model.formulas.at(index));
  }
  writeLinks();
  if (earlier) takeOverMultipliers(earlier);
  return foldedCopy(draft);
}

function listColumns(): void {
  draft.columns.length = 0;
  for (let index = 0; index < model.projects.length; index++) {
    const project = model.projects.at(index);
    if (project.state !== FREE) continue;
    const column = draft.columns.add();
    column.project = project;
    column.index = draft.columns.length - 1;
    column.isListed = false;
    column.gain = column.sum = 0;
    project.column = column;
  }
}

function collect(formula: Formula): void {
  quadratic.begin(formula);
  for (let index = 0, terms = formula.flagSingles; index < terms.length; index++) {
    quadratic.addSingle(terms.at(index).first, terms.at(index).value);
  }
  for (let index = 0, terms = formula.flagPairs; index < terms.length; index++) {
    const term = terms.at(index);
    quadratic.addPair(term.first, term.second, term.value);
  }
  if (formula.hasChances) addChanceTerms(formula);
  quadratic.end();
  if (quadratic.excess > 0) draft.isApproximate = true;
}

function writeRevenue(): void {
  const revenue = model.revenue;
  collect(revenue);
  draft.constant = quadratic.constant;
  draft.rounding = quadratic.gross * revenue.precision;
  for (let index = 0, entries = revenue.entries; index < entries.length; index++) {
    entries.at(index).column.gain = entries.at(index).value;
  }
  for (let index = 0, entries = revenue.pairEntries; index < entries.length; index++) {
    entries.at(index).edge.gain = entries.at(index).value;
  }
}

function writeRow(requirement: Formula): void {
  collect(requirement);
  const row = draft.rows.add();
  row.requirement = requirement;
  row.entries = requirement.entries;
  row.pairEntries = requirement.pairEntries;
  row.rounding = quadratic.gross * requirement.precision;
  row.min = requirement.min - quadratic.constant - row.rounding;
  row.max = requirement.max - quadratic.constant + row.rounding;
  row.doubt = quadratic.excess + requirement.doubt;
  row.price = 0;
  row.isActive = false;
}

function writeLinks(): void {
  for (let index = 0; index < model.links.length; index++) {
    const link = model.links.at(index);
    if (link.project === link.other || link.project.state !== FREE || link.other.state !== FREE) continue;
    const needs = link.project.index < link.other.index ? FIRST_NEEDS_SECOND : SECOND_NEEDS_FIRST;
    edgeTable.between(link.project.column, link.other.column).rules |= link.needed === OUT ? EXCLUSIVE : needs;
  }
}

function takeOverMultipliers(earlier: Subproblem): void {
  // Both lists of rows are in the model's order, and a requirement that has woken never sleeps again.
  for (let index = 0, place = 0; index < draft.rows.length && place < earlier.rows.length; index++) {
    const row = draft.rows.at(index);
    if (row.requirement !== earlier.rows.at(place).requirement) continue;
    row.price = earlier.rows.at(place).price;
    row.isActive = earlier.rows.at(place++).isActive;
  }
  for (let index = 0; index < earlier.edges.length; index++) {
    const edge = earlier.edges.at(index);
    if (edge.first.project.state !== FREE || edge.second.project.state !== FREE) continue;
    const same = edgeTable.find(edge.first.project.column, edge.second.project.column);
    if (same) same.share = edge.share;
  }
}
