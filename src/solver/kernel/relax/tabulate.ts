// Once few projects are free, trying all their selections at once is quicker than branching.
// A selection is a number whose bit c says whether column c is in.
import { Vector } from "../memory";
import { model } from "../model";
import { addMultiple } from "../numbers";
import { EXCLUSIVE, FIRST_NEEDS_SECOND, Row, SECOND_NEEDS_FIRST, Subproblem } from "./subproblem";

export const MOST_COLUMNS = 11;
export const MOST_SELECTIONS = 1 << MOST_COLUMNS;

/** By selection. */
export const totals = changetype<Vector<f64>>(memory.data(8 * MOST_SELECTIONS, 16));
/** The selections still in the running. */
export const selections = changetype<Vector<i32>>(memory.data(4 * MOST_SELECTIONS, 16));
/** Cell (c, c) is what column c adds alone; cell (c, b) for b < c is what it adds with column b. */
const matrix = changetype<Vector<f64>>(memory.data(8 * MOST_COLUMNS * MOST_COLUMNS, 16));

export function tabulateRevenue(subproblem: Subproblem): void {
  const columns = subproblem.columns.length;
  matrix.clear(columns * columns);
  for (let index = 0; index < columns; index++) matrix[index * columns + index] = subproblem.columns.at(index).gain;
  for (let index = 0; index < subproblem.edges.length; index++) {
    const edge = subproblem.edges.at(index);
    matrix[edge.second.index * columns + edge.first.index] = edge.gain;
  }
  sumMatrix(columns, subproblem.constant);
}

export function tabulateRow(row: Row, columns: i32): void {
  matrix.clear(columns * columns);
  for (let index = 0; index < row.entries.length; index++) {
    const entry = row.entries.at(index);
    matrix[entry.column.index * (columns + 1)] = entry.value;
  }
  for (let index = 0; index < row.pairEntries.length; index++) {
    const entry = row.pairEntries.at(index);
    matrix[entry.edge.second.index * columns + entry.edge.first.index] = entry.value;
  }
  sumMatrix(columns, 0);
}

/** Each column doubles the table: first with what it adds to every earlier selection, then with their totals. */
function sumMatrix(columns: i32, constant: f64): void {
  totals[0] = constant;
  for (let column = 0; column < columns; column++) {
    const withColumn = totals.from(1 << column);
    withColumn[0] = matrix[column * columns + column];
    for (let earlier = 0; earlier < column; earlier++) {
      const together = matrix[column * columns + earlier];
      const span = 1 << earlier;
      for (let index = 0; index < span; index++) withColumn[span + index] = withColumn[index] + together;
    }
    addMultiple(withColumn, totals, 1, 1 << column);
  }
}

/** Keeps, at the front of `selections`, those that break no two-project rule; returns how many. */
export function keepLinked(subproblem: Subproblem, count: i32): i32 {
  for (let index = 0; index < subproblem.edges.length; index++) {
    const edge = subproblem.edges.at(index);
    const first = 1 << edge.first.index;
    const second = 1 << edge.second.index;
    if (edge.rules & FIRST_NEEDS_SECOND) count = dropMatching(count, first | second, first);
    if (edge.rules & SECOND_NEEDS_FIRST) count = dropMatching(count, first | second, second);
    if (edge.rules & EXCLUSIVE) count = dropMatching(count, first | second, first | second);
  }
  return count;
}

function dropMatching(count: i32, mask: i32, pattern: i32): i32 {
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const selection = selections[index];
    selections[kept] = selection;
    kept += i32((selection & mask) !== pattern);
  }
  return kept;
}

/** Keeps those whose entry in `totals` is in the range. */
export function keepWithin(count: i32, min: f64, max: f64): i32 {
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const selection = selections[index];
    selections[kept] = selection;
    kept += i32(totals[selection] >= min) & i32(totals[selection] <= max);
  }
  return kept;
}

/** Completes the decided projects' states, which must be in the exchange already. */
export function writeSelection(subproblem: Subproblem, selection: i32): void {
  for (let index = 0; index < subproblem.columns.length; index++) {
    model.exchange[subproblem.columns.at(index).project.index] = u8((selection >> index) & 1);
  }
}
