// Collects one formula's terms as a quadratic in the free projects, in that formula's entries.
import { List } from "../memory";
import { Formula, FREE, IN, OUT, Project } from "../model";
import { edgeTable } from "./edge-table";
import { Column, Entry, PairEntry } from "./subproblem";

@unmanaged
class Quadratic {
  constant: f64;
  /** The sum of the sizes of all that was added: the scale of its rounding error. */
  gross: f64;
  /** How far it may overstate the formula. */
  excess: f64;
  private entries: List<Entry>;
  private pairEntries: List<PairEntry>;

  begin(formula: Formula): void {
    this.constant = this.gross = this.excess = 0;
    this.entries = formula.entries;
    this.pairEntries = formula.pairEntries;
    this.entries.length = this.pairEntries.length = 0;
  }

  /** Adds value · z. */
  addSingle(project: Project, value: f64): void {
    if (project.state === OUT) return;
    this.gross += abs(value);
    if (project.state === FREE) this.listed(project.column).sum += value;
    else this.constant += value;
  }

  /** Adds value · z · z'. */
  addPair(one: Project, other: Project, value: f64): void {
    if (one.state === OUT || other.state === OUT || value === 0) return;
    if (one.state === IN || one === other) return this.addSingle(other, value);
    if (other.state === IN) return this.addSingle(one, value);
    this.gross += abs(value);
    const edge = edgeTable.between(this.listed(one.column), this.listed(other.column));
    if (!edge.isListed) this.pairEntries.add().edge = edge;
    edge.isListed = true;
    edge.value += value;
  }

  end(): void {
    for (let index = 0, entries = this.entries; index < entries.length; index++) {
      const entry = entries.at(index);
      entry.value = entry.column.sum;
      entry.column.sum = 0;
      entry.column.isListed = false;
    }
    for (let index = 0, entries = this.pairEntries; index < entries.length; index++) {
      const entry = entries.at(index);
      entry.value = entry.edge.value;
      entry.edge.value = 0;
      entry.edge.isListed = false;
    }
  }

  @inline private listed(column: Column): Column {
    if (!column.isListed) this.entries.add().column = column;
    column.isListed = true;
    return column;
  }
}

export const quadratic = changetype<Quadratic>(memory.data(offsetof<Quadratic>(), 16));
