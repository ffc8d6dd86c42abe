// The best portfolios found so far. Nothing gets on it without passing the model's own formulas.
import { isFeasible } from "../../model/constraints";
import { evaluate } from "../../model/evaluate";
import type { Problem, Selection } from "../../model/problem";
import type { RevenueScale } from "./scale";
import type { Goal } from "./goal";
import { compareEntries, entryOf, type Entry } from "./order";

export class Shortlist implements Goal {
  cutoff: number;
  /** The best `top`, and after them those that tie for the last place, up to the capacity. */
  readonly entries: Entry[] = [];
  readonly capacity: number;
  private readonly listed = new Set<string>();

  constructor(
    private readonly problem: Problem,
    private readonly scale: RevenueScale,
    readonly top: number,
  ) {
    this.cutoff = scale.floor;
    this.capacity = top + Math.min(top + 8, 1000);
  }

  /** Whether so many tie for the last place that the search has stopped collecting them. */
  get overflows(): boolean {
    return this.entries.length === this.capacity;
  }

  offer(selection: Selection): boolean {
    const { problem } = this;
    const key = keyOf(selection);
    if (this.listed.has(key)) return true;
    const portfolio = evaluate(problem, selection);
    if (portfolio.revenue < this.cutoff || !isFeasible(problem, selection)) return false;
    this.insert(entryOf(problem, portfolio), key);
    return true;
  }

  /** Takes entries from another shortlist, which has checked them. */
  adopt(entries: readonly Entry[]): void {
    for (const entry of entries) {
      const key = keyOf(entry.portfolio.projects);
      if (entry.portfolio.revenue >= this.cutoff && !this.listed.has(key)) this.insert(entry, key);
    }
  }

  private insert(entry: Entry, key: string): void {
    const { entries, top } = this;
    entries.splice(this.placeOf(entry), 0, entry);
    this.listed.add(key);
    if (entries.length < top) return;
    const last = entries[top - 1];
    while (entries.length > this.capacity || entries[entries.length - 1].revenue < last.revenue) {
      this.listed.delete(keyOf(entries[entries.length - 1].portfolio.projects));
      entries.pop();
    }
    this.cutoff = Math.max(
      this.cutoff,
      last.revenue + (this.overflows ? this.scale.leastImprovement : -last.resolution),
    );
  }

  private placeOf(entry: Entry): number {
    let low = 0;
    let high = this.entries.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareEntries(this.entries[middle], entry) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Sixteen projects to a character. */
function keyOf(selection: Selection): string {
  const codes = new Array<number>(((selection.at(-1) ?? 0) >> 4) + 1).fill(0);
  for (const project of selection) codes[project >> 4] |= 1 << (project & 15);
  return String.fromCharCode(...codes);
}
