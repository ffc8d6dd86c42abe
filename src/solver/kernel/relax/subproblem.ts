// What is left to decide at a node: a quadratic problem in the free projects alone, which are its columns.
import { create, List, listOf } from "../memory";
import { Formula, Project } from "../model";

/** The rules on an edge, as bits. */
export const FIRST_NEEDS_SECOND = 1;
export const SECOND_NEEDS_FIRST = 2;
export const EXCLUSIVE = 4;

@unmanaged
export class Column {
  project: Project;
  /** Its place in the subproblem. */
  index: i32;
  /** While folding: the column that takes its place. */
  successor: Column;
  /** While relaxing: whether the row being written has an entry for it. */
  isListed: bool;
  gain: f64;
  /** What it adds to the bound if it is in. */
  reducedGain: f64;
  /** Its value in the linear program, from 0 to 1. */
  point: f64;
  /** How far the bound falls, at least, if it is put in or left out. */
  ifIn: f64;
  ifOut: f64;
  /** Working space for a sum by column; 0 between uses. */
  sum: f64;
}

/** Joins two columns that interact or share a rule; `first` comes before `second`. */
@unmanaged
export class Edge {
  first: Column;
  second: Column;
  /** While folding: the edge that takes its place; or, if there is none, the column that its product now equals. */
  successor: Edge | null;
  heir: Column;
  rules: i32;
  /** While relaxing: whether the row being written has an entry for it. */
  isListed: bool;
  gain: f64;
  /** Its gain less the price of what it uses. */
  value: f64;
  /** How the bound splits that value between the two columns. */
  share: f64;
  /** While pricing: how the share moves with the value. */
  slope: f64;
}

@unmanaged
export class Entry {
  column: Column;
  value: f64;
}

@unmanaged
export class PairEntry {
  edge: Edge;
  value: f64;
}

/** min ≤ Σ entries + Σ pair entries ≤ max. The decided projects' part has been taken off both sides. */
@unmanaged
export class Row {
  requirement: Formula;
  /** Every column of a pair entry has an entry, if only of 0. */
  entries: List<Entry>;
  pairEntries: List<PairEntry>;
  /** Rows join the linear program only once it has broken them. */
  isActive: bool;
  min: f64;
  max: f64;
  /** The free projects add no less and no more than these. */
  least: f64;
  most: f64;
  /** The largest size of an entry. */
  largest: f64;
  /** A selection whose total is this near to a side may yet break the requirement. */
  doubt: f64;
  /** How far rounding may move the total. The sides have been widened by this much. */
  rounding: f64;
  /** The Lagrange multiplier λ: above 0 it charges for nearing `max`, below 0 for nearing `min`. */
  price: f64;
}

@unmanaged
export class Subproblem {
  columns: List<Column>;
  edges: List<Edge>;
  /** The first counts the projects. */
  rows: List<Row>;
  /** The number of columns, and `model.wakings`, when the model was last relaxed. */
  relaxedColumns: i32;
  wakings: i32;
  /** Whether revenue or a row may be overstated. */
  isApproximate: bool;
  /** Revenue ≤ constant + Σ gain · z + Σ gain · z · z', give or take `rounding`. */
  constant: f64;
  rounding: f64;

  /** A measure of the work in one pass over it. */
  get termCount(): i32 {
    let count = this.columns.length + this.edges.length;
    for (let index = 0; index < this.rows.length; index++) {
      count += this.rows.at(index).entries.length + this.rows.at(index).pairEntries.length;
    }
    return count;
  }
}

export function emptySubproblem(columns: i32, edges: i32, rows: i32): Subproblem {
  const subproblem = create<Subproblem>();
  subproblem.columns = listOf<Column>(columns);
  subproblem.edges = listOf<Edge>(edges);
  subproblem.rows = listOf<Row>(rows);
  return subproblem;
}
