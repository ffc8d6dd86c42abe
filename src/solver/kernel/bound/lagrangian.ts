// The bound. For any prices and any shares in their ranges, every feasible portfolio of the subproblem earns at most
//
//     base + Σ reducedGain · z,   and so at most   base + Σ max(0, reducedGain).
//
// Prices move the rows into the revenue. Shares replace each product of two flags by a plane that lies above it.
import { greater, lesser } from "../numbers";
import { Edge, EXCLUSIVE, FIRST_NEEDS_SECOND, Row, SECOND_NEEDS_FIRST, Subproblem } from "../relax/subproblem";

/** Includes an allowance for rounding. */
let base: f64 = 0;

/**
 * An edge of value c that attracts (1) is replaced by t · z + (c − t) · z'; one that repels (−1), by t · (z + z' − 1).
 * Here t is the share.
 */
export function attraction(edge: Edge): f64 {
  if (edge.rules === 0) return copysign<f64>(1, edge.value);
  return edge.rules & EXCLUSIVE ? -1 : 1;
}

/** A share lies between 0 and c. A rule forbids one corner, and so lifts the end of that range which the corner set. */
function clampShare(edge: Edge, share: f64): f64 {
  if (edge.rules === 0) return lesser(greater(share, lesser(edge.value, 0)), greater(edge.value, 0));
  return clampRuledShare(edge, share);
}

function clampRuledShare(edge: Edge, share: f64): f64 {
  if (edge.rules & EXCLUSIVE) return lesser(share, 0);
  if (!(edge.rules & FIRST_NEEDS_SECOND)) return greater(share, 0);
  return edge.rules & SECOND_NEEDS_FIRST ? share : lesser(share, edge.value);
}

/** Works out the reduced gains afresh from the prices and the shares. */
export function applyMultipliers(subproblem: Subproblem): void {
  for (let index = 0, columns = subproblem.columns, count = columns.length; index < count; index++) {
    columns.at(index).reducedGain = columns.at(index).gain;
  }
  for (let index = 0, edges = subproblem.edges, count = edges.length; index < count; index++) {
    edges.at(index).value = edges.at(index).gain;
  }
  base = subproblem.constant + subproblem.rounding;
  for (let index = 0; index < subproblem.rows.length; index++) {
    if (subproblem.rows.at(index).price !== 0) chargeRow(subproblem.rows.at(index));
  }
  splitEdges(subproblem);
}

/** What a row's allowance is worth at a price. */
function worthOf(row: Row, price: f64): f64 {
  return price === 0 ? 0 : price * (price > 0 ? row.max : row.min) + abs(price) * row.rounding;
}

/** For a row without pair entries. */
export function movePrice(row: Row, price: f64): void {
  const rise = price - row.price;
  base += worthOf(row, price) - worthOf(row, row.price);
  row.price = price;
  for (let index = 0, entries = row.entries; index < entries.length; index++) {
    entries.at(index).column.reducedGain -= rise * entries.at(index).value;
  }
}

function chargeRow(row: Row): void {
  const price = row.price;
  base += worthOf(row, price);
  for (let index = 0, entries = row.entries, count = entries.length; index < count; index++) {
    const entry = entries.at(index);
    entry.column.reducedGain -= price * entry.value;
  }
  for (let index = 0, entries = row.pairEntries, count = entries.length; index < count; index++) {
    const entry = entries.at(index);
    entry.edge.value -= price * entry.value;
  }
}

/** Hands each edge's value to its columns, by its share. */
function splitEdges(subproblem: Subproblem): void {
  let repelling: f64 = 0;
  for (let index = 0, edges = subproblem.edges, count = edges.length; index < count; index++) {
    const edge = edges.at(index);
    const share = clampShare(edge, edge.share);
    const attracts = (1 + attraction(edge)) * 0.5;
    const repels = 1 - attracts;
    edge.share = share;
    edge.first.reducedGain += share;
    edge.second.reducedGain += attracts * (edge.value - share) + repels * share;
    repelling += repels * share;
  }
  base -= repelling;
}

/**
 * Moves each share in turn to where it evens out its two columns. That never raises the bound; and as it is
 * coordinate descent on the smooth Σ reducedGain², it does not stall at a kink as descent on the bound itself would.
 */
export function balanceShares(subproblem: Subproblem): void {
  let repelling: f64 = 0;
  for (let index = 0, edges = subproblem.edges, count = edges.length; index < count; index++) {
    const edge = edges.at(index);
    const sign = attraction(edge);
    const first = edge.first.reducedGain;
    const second = edge.second.reducedGain;
    const share = clampShare(edge, edge.share + (sign * second - first) * 0.5);
    const change = share - edge.share;
    edge.share = share;
    edge.first.reducedGain = first + change;
    edge.second.reducedGain = second - sign * change;
    repelling += (1 - sign) * 0.5 * change;
  }
  base -= repelling;
}

export function presentBound(subproblem: Subproblem): f64 {
  let gains: f64 = 0;
  for (let index = 0, columns = subproblem.columns, count = columns.length; index < count; index++) {
    gains += greater(columns.at(index).reducedGain, 0);
  }
  return base + gains;
}
