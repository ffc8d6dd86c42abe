// Exact counting: branch and propagate, and add up at once wherever nothing but the size can fail any more.
import type { Model } from "../compile/compile";
import { Domain, FREE, IN, OUT, wholeRegion } from "../domain";
import { propagate } from "../propagate";
import { Folder } from "../relax/fold";
import { relax } from "../relax/relax";
import { SubproblemStack, type Subproblem } from "../relax/subproblem";
import { BLOCK_COLUMNS, BlockCounter } from "./block";

/** Folding costs about this many times as much per number as tabulating does. */
const FOLD_COST = 8;
/** Deeper than this there are too many portfolios to count one by one, and the call stack is short. */
const MOST_LEVELS = 500;

/** Null if it would take more than the given work, in numbers handled. Past 2^53 the count is rounded. */
export function countExactly(model: Model, mostWork: number): number | null {
  return new ExactCounter(model, mostWork).countAll();
}

class ExactCounter {
  readonly domain: Domain;
  readonly folder: Folder;
  private readonly blocks: BlockCounter;
  private readonly buffers = new SubproblemStack();
  private readonly influence: Float64Array;
  private work = 0;
  private hasGivenUp = false;

  constructor(
    private readonly model: Model,
    private readonly mostWork: number,
  ) {
    this.domain = new Domain(model);
    this.folder = new Folder(this.domain);
    this.blocks = new BlockCounter(model, this.domain);
    this.influence = new Float64Array(model.projectCount);
  }

  countAll(): number | null {
    if (!this.domain.enter(wholeRegion(this.model))) return 0;
    const count = this.count(relax(this.model, this.domain.states), 0);
    return this.hasGivenUp ? null : count;
  }

  private count(source: Subproblem, level: number): number {
    this.work += FOLD_COST * (source.edgeCount + source.entryCount + source.pairEntryCount);
    this.hasGivenUp ||= this.work + this.blocks.work > this.mostWork || level > MOST_LEVELS;
    if (this.hasGivenUp) return 0;
    const subproblem = this.buffers.at(level, source);
    if (!propagate(this, source, subproblem)) return 0;
    if (isWorthRelaxing(subproblem)) {
      this.work += FOLD_COST * this.model.termCount;
      return this.count(relax(this.model, this.domain.states), level);
    }
    const project = this.mostInfluential(subproblem);
    if (project === null) return this.countBySize(subproblem.columnCount);
    if (subproblem.columnCount <= BLOCK_COLUMNS) return this.blocks.count(subproblem);
    const mark = this.domain.mark();
    let count = 0;
    for (const state of [IN, OUT]) {
      if (this.domain.decide(project, state)) count += this.count(subproblem, level + 1);
      this.domain.undo(mark);
    }
    return count;
  }

  /** Null if no project matters to anything but the size. */
  private mostInfluential(subproblem: Subproblem): number | null {
    const { columnCount, edgeCount, rowCount, project, first, second, rules, entryColumn, entryValue } = subproblem;
    const { influence, domain } = this;
    const limited = this.model.projectSizes.find(
      ({ project: candidate, min, max }) =>
        domain.states[candidate] === FREE && (min > domain.minSize || max < domain.maxSize),
    );
    if (limited) return limited.project;
    influence.fill(0, 0, columnCount);
    for (let edge = 0; edge < edgeCount; edge++) {
      if (rules[edge] === 0) continue;
      influence[first[edge]]++;
      influence[second[edge]]++;
    }
    // Row 0 is the size.
    for (let index = 1; index < rowCount; index++) {
      const { start, end, largest } = subproblem.rows[index];
      for (let entry = start; entry < end; entry++)
        influence[entryColumn[entry]] += Math.abs(entryValue[entry]) / (largest || 1);
    }
    let best = 0;
    for (let column = 1; column < columnCount; column++) if (influence[column] > influence[best]) best = column;
    return rowCount > 1 || (columnCount > 0 && influence[best] > 0) ? project[best] : null;
  }

  private countBySize(free: number): number {
    const { minSize, maxSize, included } = this.domain;
    let count = 0n;
    let ways = 1n;
    for (let taken = 0; taken <= maxSize - included; taken++) {
      if (taken >= minSize - included) count += ways;
      ways = (ways * BigInt(free - taken)) / BigInt(taken + 1);
    }
    return Number(count);
  }
}

/** Terms in the chances are overestimated less with every project decided, but relaxing again is dear. */
function isWorthRelaxing({ isApproximate, columnCount, relaxedColumns, rows, rowCount }: Subproblem): boolean {
  if (!isApproximate || columnCount >= 0.85 * relaxedColumns) return false;
  return rows.some(({ doubt }, index) => index < rowCount && doubt > 0);
}
