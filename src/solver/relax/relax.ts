// Model → Subproblem: no portfolio of the domain is lost, and none earns more than the subproblem says.
import type { Model, Requirement } from "../compile/compile";
import type { Formula } from "../compile/formula";
import { PairTable } from "../compile/pair-table";
import { FREE } from "../domain";
import { ChanceRelaxer, chancesAround, type Chances } from "./chances";
import { Quadratic } from "./quadratic";
import { EXCLUSIVE, FIRST_NEEDS_SECOND, SECOND_NEEDS_FIRST, Subproblem } from "./subproblem";

/** What an earlier bound has learnt. It can make the next one tighter and quicker, never invalid. */
export interface Hints {
  /** IN or OUT for each project. The relaxation is exact there. */
  readonly guess?: Uint8Array;
  /** Its prices and shares are taken over. */
  readonly earlier?: Subproblem;
}

/** The result must be folded before use. */
export function relax(model: Model, states: Uint8Array, { guess, earlier }: Hints = {}): Subproblem {
  const edges = new PairTable();
  let chances: Chances | undefined;
  const quadraticOf = ({ inFlags, inChances }: Formula): Quadratic => {
    const sum = new Quadratic(states, edges);
    sum.addTerms(inFlags);
    if (inChances)
      new ChanceRelaxer(
        (chances ??= chancesAround(model.problem, states, guess ?? new Uint8Array(states.length))),
        sum,
      ).addTerms(inChances);
    return sum;
  };
  const revenue = quadraticOf(model.revenue);
  const totals = model.requirements.map(({ formula }) => quadraticOf(formula));
  const links = model.links.filter(
    ({ project, other }) => project !== other && states[project] === FREE && states[other] === FREE,
  );
  const linkEdges = links.map(({ project, other }) => edges.numberOf(project, other));

  const { subproblem, columnOf } = layOut(states, edges, totals);
  writeRevenue(subproblem, revenue, columnOf);
  subproblem.rounding = revenue.gross * model.revenue.precision;
  subproblem.isApproximate = revenue.excess > 0 || totals.some(({ excess }) => excess > 0);
  totals.forEach((total, index) => appendRow(subproblem, { total, columnOf, ...model.requirements[index] }));
  links.forEach(({ kind, project, other }, index) => {
    const needs = project < other ? FIRST_NEEDS_SECOND : SECOND_NEEDS_FIRST;
    subproblem.rules[linkEdges[index]] |= kind === "excludes" ? EXCLUSIVE : needs;
  });
  if (earlier) takeOverMultipliers(subproblem, earlier, edges);
  return subproblem;
}

function layOut(
  states: Uint8Array,
  edges: PairTable,
  totals: readonly Quadratic[],
): { subproblem: Subproblem; columnOf: Int32Array } {
  const columnOf = new Int32Array(states.length);
  const free: number[] = [];
  for (let project = 0; project < states.length; project++) {
    if (states[project] === FREE) columnOf[project] = free.push(project) - 1;
  }
  const subproblem = new Subproblem({
    columnCount: free.length,
    edgeCount: edges.count,
    rowCount: totals.length,
    entryCount: totals.reduce((count, { singles }) => count + singles.items.length, 0),
    pairEntryCount: totals.reduce((count, { pairs }) => count + pairs.items.length, 0),
  });
  subproblem.columnCount = subproblem.relaxedColumns = free.length;
  subproblem.project.set(free);
  subproblem.edgeCount = edges.count;
  for (let edge = 0; edge < edges.count; edge++) {
    subproblem.first[edge] = columnOf[edges.first[edge]];
    subproblem.second[edge] = columnOf[edges.second[edge]];
  }
  return { subproblem, columnOf };
}

function writeRevenue(subproblem: Subproblem, { constant, singles, pairs }: Quadratic, columnOf: Int32Array): void {
  subproblem.constant = constant;
  singles.items.forEach((project, index) => (subproblem.gain[columnOf[project]] = singles.values[index]));
  pairs.items.forEach((edge, index) => (subproblem.edgeGain[edge] = pairs.values[index]));
}

interface RowSource extends Requirement {
  readonly total: Quadratic;
  readonly columnOf: Int32Array;
}

function appendRow(subproblem: Subproblem, { total, columnOf, formula, min, max, doubt }: RowSource): void {
  const { singles, pairs, constant } = total;
  const row = subproblem.rows[subproblem.rowCount];
  row.requirement = subproblem.rowCount++;
  row.rounding = total.gross * formula.precision;
  row.min = min - constant - row.rounding;
  row.max = max - constant + row.rounding;
  row.doubt = total.excess + doubt;
  row.price = 0;
  row.start = subproblem.entryCount;
  row.end = subproblem.entryCount += singles.items.length;
  singles.items.forEach((project, index) => (subproblem.entryColumn[row.start + index] = columnOf[project]));
  subproblem.entryValue.set(singles.values, row.start);
  row.pairStart = subproblem.pairEntryCount;
  row.pairEnd = subproblem.pairEntryCount += pairs.items.length;
  subproblem.pairEdge.set(pairs.items, row.pairStart);
  subproblem.pairValue.set(pairs.values, row.pairStart);
}

function takeOverMultipliers(subproblem: Subproblem, earlier: Subproblem, edges: PairTable): void {
  for (let index = 0; index < earlier.rowCount; index++) {
    const { requirement, price, isActive } = earlier.rows[index];
    subproblem.rows[requirement].price = price;
    subproblem.rows[requirement].isActive = isActive;
  }
  for (let edge = 0; edge < earlier.edgeCount; edge++) {
    const same = edges.find(earlier.project[earlier.first[edge]], earlier.project[earlier.second[edge]]);
    if (same >= 0) subproblem.share[same] = earlier.share[edge];
  }
}
