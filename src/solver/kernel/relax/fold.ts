// Subproblem → smaller Subproblem: puts in the values of the projects decided since, and drops what no longer matters.
import { domain } from "../domain";
import { List, listOf } from "../memory";
import { FREE, IN, model } from "../model";
import { greater, lesser } from "../numbers";
import { Column, Edge, emptySubproblem, Entry, PairEntry, Row, Subproblem } from "./subproblem";

/** These succeed the columns that are in and out. What is added to the first is a constant; to the second, is lost. */
const ONE = changetype<Column>(memory.data(offsetof<Column>(), 16));
const ZERO = changetype<Column>(memory.data(offsetof<Column>(), 16));

/** A new subproblem, for the domain as it is now. */
export function foldedCopy(source: Subproblem): Subproblem {
  const target = emptySubproblem(domain.free, source.edges.length, source.rows.length);
  target.rounding = source.rounding;
  target.relaxedColumns = source.relaxedColumns;
  target.wakings = source.wakings;
  target.isApproximate = source.isApproximate;
  fold(source, target);
  return target;
}

/** The same in place, which is safe as nothing is written ahead of where it is read. */
export function refold(subproblem: Subproblem): void {
  if (subproblem.columns.length > domain.free) fold(subproblem, subproblem);
  const size = subproblem.rows.at(0);
  size.min = domain.minSize - domain.included;
  size.max = domain.maxSize - domain.included;
}

function fold(source: Subproblem, target: Subproblem): void {
  ONE.gain = source.constant;
  foldColumns(source.columns, target.columns);
  foldEdges(source.edges, target.edges);
  target.constant = ONE.gain;
  let count = 0;
  for (let index = 0; index < source.rows.length; index++) {
    const row = source.rows.at(index);
    const folded = target.rows.at(count);
    foldRow(row, folded, source === target);
    const isSureToHold = folded.least - folded.doubt >= folded.min && folded.most + folded.doubt <= folded.max;
    // The size row always stays, since its range can still narrow.
    if (!isSureToHold || folded.requirement === model.size) count++;
  }
  target.rows.length = count;
}

function foldColumns(source: List<Column>, target: List<Column>): void {
  let count = 0;
  for (let index = 0, length = source.length; index < length; index++) {
    const column = source.at(index);
    const project = column.project;
    if (project.state === FREE) {
      const successor = target.at(count);
      successor.project = project;
      successor.index = count++;
      successor.gain = column.gain;
      successor.sum = 0;
      column.successor = successor;
    } else {
      column.successor = project.state === IN ? ONE : ZERO;
      column.successor.gain += column.gain;
    }
  }
  target.length = count;
}

function isDecided(column: Column): bool {
  return column === ONE || column === ZERO;
}

function foldEdges(source: List<Edge>, target: List<Edge>): void {
  let count = 0;
  for (let index = 0, length = source.length; index < length; index++) {
    const edge = source.at(index);
    const first = edge.first.successor;
    const second = edge.second.successor;
    if (isDecided(first) || isDecided(second)) {
      edge.successor = null;
      edge.heir = first === ONE ? second : second === ONE ? first : ZERO;
      edge.heir.gain += edge.gain;
    } else {
      const successor = target.at(count++);
      successor.first = first;
      successor.second = second;
      successor.rules = edge.rules;
      successor.gain = edge.gain;
      successor.share = edge.share;
      edge.successor = successor;
    }
  }
  target.length = count;
}

function foldRow(source: Row, target: Row, isInPlace: bool): void {
  const entries = source.entries;
  const pairEntries = source.pairEntries;
  target.entries = isInPlace ? entries : listOf<Entry>(min(entries.length, domain.free));
  target.pairEntries = isInPlace ? pairEntries : listOf<PairEntry>(pairEntries.length);
  ONE.sum = 0;
  foldPairEntries(pairEntries, target);
  foldEntries(entries, target);
  target.min = source.min - ONE.sum;
  target.max = source.max - ONE.sum;
  target.requirement = source.requirement;
  target.isActive = source.isActive;
  target.doubt = source.doubt;
  target.rounding = source.rounding;
  target.price = source.price;
}

function foldPairEntries(source: List<PairEntry>, row: Row): void {
  const target = row.pairEntries;
  let count = 0;
  let least: f64 = 0;
  let most: f64 = 0;
  for (let index = 0, length = source.length; index < length; index++) {
    const edge = source.at(index).edge;
    const value = source.at(index).value;
    const successor = edge.successor;
    if (successor) {
      const entry = target.at(count++);
      entry.edge = successor;
      entry.value = value;
      least += lesser(value, 0);
      most += greater(value, 0);
    } else edge.heir.sum += value;
  }
  target.length = count;
  row.least = least;
  row.most = most;
}

function foldEntries(source: List<Entry>, row: Row): void {
  const target = row.entries;
  let count = 0;
  let least = row.least;
  let most = row.most;
  let largest: f64 = 0;
  for (let index = 0, length = source.length; index < length; index++) {
    const column = source.at(index).column.successor;
    const value = source.at(index).value + column.sum;
    if (isDecided(column)) {
      column.sum = value;
      continue;
    }
    column.sum = 0;
    const entry = target.at(count++);
    entry.column = column;
    entry.value = value;
    least += lesser(value, 0);
    most += greater(value, 0);
    largest = greater(largest, abs(value));
  }
  target.length = count;
  row.least = least;
  row.most = most;
  row.largest = largest;
}
