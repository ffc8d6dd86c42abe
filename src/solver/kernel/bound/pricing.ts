// Finds the best prices for the present shares. With each product replaced by its plane, that is a linear program.
import { memoryMark, release } from "../memory";
import { addMultiple } from "../numbers";
import { Edge, EXCLUSIVE, FIRST_NEEDS_SECOND, Row, Subproblem } from "../relax/subproblem";
import { applyMultipliers, attraction } from "./lagrangian";
import { simplex } from "./simplex";
import { isCrowded } from "./tallies";

/** Leaving rows out weakens the bound but keeps it valid, and keeps one pivot short. */
const MOST_CELLS = 400_000;
const BROKEN = 1e-7;

/** Sets new prices, and each column's point. False if the rows seem unable to hold; the bound then falls by `drop`. */
export function reprice(subproblem: Subproblem, drop: f64): bool {
  const mark = memoryMark();
  let isFeasible: bool;
  do {
    release(mark);
    load(subproblem);
    isFeasible = simplex.solve(drop);
    for (let index = 0, columns = subproblem.columns; index < columns.length; index++) {
      columns.at(index).point = simplex.value[index];
    }
  } while (isFeasible && activateBrokenRows(subproblem));
  for (let index = 0, place = 0; index < subproblem.rows.length; index++) {
    const row = subproblem.rows.at(index);
    if (row.isActive) setPrice(row, simplex.price[place++] / scaleOf(row));
  }
  release(mark);
  applyMultipliers(subproblem);
  return isFeasible;
}

/** The shares move with the edges' values, so that the planes stay as the linear program saw them. */
function setPrice(row: Row, suggested: f64): void {
  const price = isFinite(suggested * (suggested > 0 ? row.max : row.min)) ? suggested : 0;
  const rise = price - row.price;
  row.price = price;
  for (let index = 0, entries = row.pairEntries; rise !== 0 && index < entries.length; index++) {
    const entry = entries.at(index);
    entry.edge.share -= entry.edge.slope * rise * entry.value;
  }
}

function countActive(subproblem: Subproblem): i32 {
  let count = 0;
  for (let index = 0; index < subproblem.rows.length; index++) count += i32(subproblem.rows.at(index).isActive);
  return count;
}

function load(subproblem: Subproblem): void {
  const columns = subproblem.columns;
  simplex.reset(columns.length, countActive(subproblem));
  for (let index = 0; index < columns.length; index++) {
    simplex.cost[index] = simplex.earlierCost[index] = columns.at(index).reducedGain;
  }
  for (let index = 0, place = 0; index < subproblem.rows.length; index++) {
    if (subproblem.rows.at(index).isActive) loadRow(subproblem.rows.at(index), place++, columns.length);
  }
  for (let index = 0, place = 0; index < subproblem.rows.length; index++) {
    const row = subproblem.rows.at(index);
    if (row.isActive && row.price !== 0) simplex.tighten(place);
    place += i32(row.isActive);
  }
}

/** z · z' is taken as slope · z + (1 − slope) · z' where the edge attracts, and slope · (z + z' − 1) where it repels. */
function slopeOf(edge: Edge): f64 {
  // Under a rule the product is exactly 0, or exactly the flag of the project that needs the other.
  if (edge.rules !== 0) return (edge.rules & (EXCLUSIVE | FIRST_NEEDS_SECOND)) === FIRST_NEEDS_SECOND ? 1 : 0;
  return edge.value === 0 ? 0.5 : edge.share / edge.value;
}

function loadRow(row: Row, place: i32, columns: i32): void {
  const cells = simplex.cellsOf(place);
  const scale = 1 / scaleOf(row);
  let intercept: f64 = 0;
  for (let index = 0, entries = row.entries; index < entries.length; index++) {
    cells[entries.at(index).column.index] = scale * entries.at(index).value;
  }
  for (let index = 0, entries = row.pairEntries; index < entries.length; index++) {
    const edge = entries.at(index).edge;
    const value = scale * entries.at(index).value;
    const slope = slopeOf(edge);
    const attracts = (1 + attraction(edge)) * 0.5;
    edge.slope = slope;
    cells[edge.first.index] += value * slope;
    cells[edge.second.index] += value * (slope + attracts * (1 - 2 * slope));
    intercept -= value * slope * (1 - attracts);
  }
  if (row.price !== 0) addMultiple(simplex.cost, cells, row.price / scale, columns);
  // A missing side becomes one that cannot be reached.
  const outOfReach = 2 * scale * (row.most - row.least) + 1;
  simplex.setRange(place, max(scale * row.min - intercept, -outOfReach), min(scale * row.max - intercept, outOfReach));
}

function activateBrokenRows(subproblem: Subproblem): bool {
  const before = countActive(subproblem);
  let count = before;
  for (let index = 0; index < subproblem.rows.length && count * subproblem.columns.length < MOST_CELLS; index++) {
    const row = subproblem.rows.at(index);
    if (row.isActive || (row.requirement.isTally && isCrowded(subproblem))) continue;
    const total = totalAtPoint(row);
    row.isActive = max(row.min - total, total - row.max) > BROKEN * scaleOf(row);
    count += i32(row.isActive);
  }
  return count > before;
}

function totalAtPoint(row: Row): f64 {
  let total: f64 = 0;
  for (let index = 0, entries = row.entries; index < entries.length; index++) {
    total += entries.at(index).value * entries.at(index).column.point;
  }
  for (let index = 0, entries = row.pairEntries; index < entries.length; index++) {
    const entry = entries.at(index);
    total += entry.value * entry.edge.first.point * entry.edge.second.point;
  }
  return total;
}

/** Rows are scaled so that their entries are about 1 at most. */
function scaleOf(row: Row): f64 {
  const scale = max(row.largest, (row.most - row.least) / (row.entries.length + 1));
  return scale > 0 ? scale : 1;
}
