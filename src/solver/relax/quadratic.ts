// Collects a formula's terms as a quadratic in the free projects.
import type { Terms } from "../compile/formula";
import type { PairTable } from "../compile/pair-table";
import { FREE, IN, OUT } from "../domain";

/** A sum over numbered items, most of which get nothing. */
export class SparseSum {
  /** In the order in which they were first added to. */
  readonly items: number[] = [];
  readonly values: number[] = [];
  private readonly positions: number[] = [];

  add(item: number, value: number): void {
    const { items, positions } = this;
    while (positions.length <= item) positions.push(0);
    const position = positions[item];
    if (position < items.length && items[position] === item) {
      this.values[position] += value;
    } else {
      positions[item] = items.length;
      items.push(item);
      this.values.push(value);
    }
  }
}

export class Quadratic {
  constant = 0;
  /** The sum of the sizes of all that was added: the scale of its rounding error. */
  gross = 0;
  /** How far it may overstate the formula. */
  excess = 0;
  /** By project. Every project of a pair is listed here too, if only with 0. */
  readonly singles = new SparseSum();
  /** By the number that `edges` gives a pair. */
  readonly pairs = new SparseSum();

  constructor(
    readonly states: Uint8Array,
    private readonly edges: PairTable,
  ) {}

  addTerms({ projects, values, first, second, effects }: Terms): void {
    for (let term = 0; term < values.length; term++) this.addSingle(projects[term], values[term]);
    for (let term = 0; term < effects.length; term++) this.addPair(first[term], second[term], effects[term]);
  }

  /** Adds value · z. */
  addSingle(project: number, value: number): void {
    const state = this.states[project];
    if (state === OUT) return;
    this.gross += Math.abs(value);
    if (state === FREE) this.singles.add(project, value);
    else this.constant += value;
  }

  /** Adds value · z · z. */
  addPair(one: number, other: number, value: number): void {
    const { states } = this;
    if (states[one] === OUT || states[other] === OUT || value === 0) return;
    if (states[one] === IN || one === other) return this.addSingle(other, value);
    if (states[other] === IN) return this.addSingle(one, value);
    this.gross += Math.abs(value);
    this.pairs.add(this.edges.numberOf(one, other), value);
    this.singles.add(one, 0);
    this.singles.add(other, 0);
  }
}
