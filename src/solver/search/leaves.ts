// Finishes a small subproblem by trying every selection.
import type { Model } from "../compile/compile";
import { selectionOf, type Domain } from "../domain";
import type { Subproblem } from "../relax/subproblem";
import { keepLinked, Tabulator } from "../relax/tabulate";
import type { Goal } from "./goal";
import { offerWithTwins } from "./twins";
import { T } from "../tune";

export const LEAF_COLUMNS = T.leaf;

export class Leaves {
  private readonly tabulator = new Tabulator(LEAF_COLUMNS);
  private readonly selections = new Int32Array(2 ** LEAF_COLUMNS);

  constructor(
    private readonly model: Model,
    private readonly domain: Domain,
  ) {}

  offerAll(subproblem: Subproblem, goal: Goal): void {
    const { tabulator, selections } = this;
    const { totals } = tabulator;
    const least = goal.cutoff - subproblem.rounding;
    tabulator.tabulateRevenue(subproblem);
    let count = 0;
    for (let selection = 0; selection < 1 << subproblem.columnCount; selection++) {
      if (totals[selection] >= least) selections[count++] = selection;
    }
    count = keepLinked(subproblem, selections, this.keepWithinRows(subproblem, count));
    if (count > 0) this.offerBestFirst(subproblem, count, goal);
  }

  private keepWithinRows(subproblem: Subproblem, count: number): number {
    const { tabulator, selections } = this;
    const { totals } = tabulator;
    let kept = count;
    for (let index = 0; index < subproblem.rowCount && kept > 0; index++) {
      const row = subproblem.rows[index];
      if (row.least >= row.min && row.most <= row.max) continue;
      tabulator.tabulateRow(subproblem, row);
      const before = kept;
      kept = 0;
      for (let position = 0; position < before; position++) {
        const total = totals[selections[position]];
        if (total >= row.min && total <= row.max) selections[kept++] = selections[position];
      }
    }
    return kept;
  }

  /** Checking a portfolio is dear, and the best ones raise the cutoff past the rest. */
  private offerBestFirst(subproblem: Subproblem, count: number, goal: Goal): void {
    const { totals } = this.tabulator;
    this.tabulator.tabulateRevenue(subproblem);
    const states = this.domain.states.slice();
    for (const selection of this.selections.subarray(0, count).sort((one, other) => totals[other] - totals[one])) {
      if (totals[selection] + subproblem.rounding < goal.cutoff) return;
      for (let column = 0; column < subproblem.columnCount; column++)
        states[subproblem.project[column]] = (selection >> column) & 1;
      offerWithTwins(goal, selectionOf(states), this.model.twinClasses);
    }
  }
}
