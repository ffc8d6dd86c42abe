// Counts the feasible selections of a small subproblem by trying them all at once.
import { SIZE_REQUIREMENT, type Model } from "../compile/compile";
import type { Domain } from "../domain";
import type { Row, Subproblem } from "../relax/subproblem";
import { keepLinked, Tabulator } from "../relax/tabulate";
import { Checker } from "./checker";

export const BLOCK_COLUMNS = 11;

export class BlockCounter {
  /** Roughly, the numbers handled so far. */
  work = 0;
  private readonly tabulator = new Tabulator(BLOCK_COLUMNS);
  private readonly selections = new Int32Array(2 ** BLOCK_COLUMNS);
  private readonly isDoubtful = new Uint8Array(2 ** BLOCK_COLUMNS);
  private readonly sizes = new Uint8Array(2 ** BLOCK_COLUMNS);
  private readonly checker: Checker;

  constructor(
    private readonly model: Model,
    private readonly domain: Domain,
  ) {
    this.checker = new Checker(model);
    for (let selection = 1; selection < this.sizes.length; selection++) {
      this.sizes[selection] = this.sizes[selection >> 1] + (selection & 1);
    }
  }

  count(subproblem: Subproblem): number {
    this.isDoubtful.fill(0);
    let count = keepLinked(subproblem, this.selections, this.listWithinSizes(subproblem));
    for (let index = 0; index < subproblem.rowCount && count > 0; index++) {
      const row = subproblem.rows[index];
      if (row.requirement !== SIZE_REQUIREMENT) count = this.keepWithinRow(subproblem, row, count);
    }
    this.work += subproblem.rowCount * 2 ** subproblem.columnCount;
    return count - this.countFalseHopes(subproblem, count);
  }

  private listWithinSizes({ columnCount, project }: Subproblem): number {
    const { selections, sizes, domain } = this;
    const columns = project.subarray(0, columnCount);
    // For each number of free projects taken, the columns that a portfolio of that size may not hold.
    const barred = new Int32Array(columnCount + 1);
    for (const { project: limited, min, max } of this.model.projectSizes) {
      const column = columns.indexOf(limited);
      for (let taken = 0; column >= 0 && taken <= columnCount; taken++) {
        if (domain.included + taken < min || domain.included + taken > max) barred[taken] |= 1 << column;
      }
    }
    const least = domain.minSize - domain.included;
    const most = domain.maxSize - domain.included;
    let count = 0;
    for (let selection = 0; selection < 1 << columnCount; selection++) {
      const taken = sizes[selection];
      if (taken >= least && taken <= most && (selection & barred[taken]) === 0) selections[count++] = selection;
    }
    return count;
  }

  private keepWithinRow(subproblem: Subproblem, row: Row, count: number): number {
    const { selections, isDoubtful, tabulator } = this;
    const { totals } = tabulator;
    const { min, max, doubt } = row;
    tabulator.tabulateRow(subproblem, row);
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const selection = selections[index];
      const total = totals[selection];
      if (total < min || total > max) continue;
      selections[kept++] = selection;
      if (total < min + doubt || total > max - doubt) isDoubtful[selection] = 1;
    }
    return kept;
  }

  /** How many of the selections kept turn out infeasible when worked out in full. */
  private countFalseHopes({ columnCount, project }: Subproblem, count: number): number {
    const { selections, isDoubtful, checker } = this;
    let states: Uint8Array | undefined;
    let infeasible = 0;
    for (let index = 0; index < count; index++) {
      if (!isDoubtful[selections[index]]) continue;
      states ??= this.domain.states.slice();
      for (let column = 0; column < columnCount; column++) states[project[column]] = (selections[index] >> column) & 1;
      checker.load(states);
      if (!checker.isFeasible()) infeasible++;
      this.work += this.model.termCount;
    }
    return infeasible;
  }
}
