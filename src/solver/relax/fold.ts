// Subproblem → smaller Subproblem: puts in the values of the projects decided since, and drops what no longer matters.
import { SIZE_REQUIREMENT } from "../compile/compile";
import { FREE, type Domain } from "../domain";
import type { Row, Subproblem } from "./subproblem";

/** In place of a new position: a column that is out or an edge that is 0; one that is 1; an edge with one end in. */
const ZERO = -1;
const ONE = -2;
const EQUALS_COLUMN = -3;

export class Folder {
  /** For each old column and edge, its new position or what became of it. */
  private readonly newColumn: Int32Array;
  private newEdge = new Int32Array(0);
  /** One row's entries by new column, while its pairs fold into them. */
  private readonly inherited: Float64Array;

  constructor(private readonly domain: Domain) {
    this.newColumn = new Int32Array(domain.states.length);
    this.inherited = new Float64Array(domain.states.length);
  }

  /** The target may be the source itself, as nothing is written ahead of where it is read. */
  fold(source: Subproblem, target: Subproblem): void {
    const { rowCount } = source;
    target.rounding = source.rounding;
    target.relaxedColumns = source.relaxedColumns;
    target.isApproximate = source.isApproximate;
    this.foldColumns(source, target);
    this.foldEdges(source, target);
    target.rowCount = target.entryCount = target.pairEntryCount = 0;
    for (let index = 0; index < rowCount; index++) this.foldRow(source, source.rows[index], target);
  }

  private foldColumns({ columnCount, project, gain, constant }: Subproblem, target: Subproblem): void {
    const { newColumn } = this;
    const { states } = this.domain;
    let count = 0;
    for (let column = 0; column < columnCount; column++) {
      const state = states[project[column]];
      if (state === FREE) {
        target.project[count] = project[column];
        target.gain[count] = gain[column];
        newColumn[column] = count++;
      } else {
        constant += state * gain[column];
        newColumn[column] = ZERO - state;
      }
    }
    target.columnCount = count;
    target.constant = constant;
  }

  private foldEdges({ edgeCount, first, second, edgeGain, rules, share }: Subproblem, target: Subproblem): void {
    if (this.newEdge.length < edgeCount) this.newEdge = new Int32Array(2 * edgeCount);
    const { newColumn, newEdge } = this;
    let count = 0;
    for (let edge = 0; edge < edgeCount; edge++) {
      const one = newColumn[first[edge]];
      const other = newColumn[second[edge]];
      if ((one | other) >= 0) {
        target.first[count] = one;
        target.second[count] = other;
        target.edgeGain[count] = edgeGain[edge];
        target.rules[count] = rules[edge];
        target.share[count] = share[edge];
        newEdge[edge] = count++;
      } else if (one === ZERO || other === ZERO) {
        newEdge[edge] = ZERO;
      } else if (one === other) {
        target.constant += edgeGain[edge];
        newEdge[edge] = ONE;
      } else {
        const column = one === ONE ? other : one;
        target.gain[column] += edgeGain[edge];
        newEdge[edge] = EQUALS_COLUMN - column;
      }
    }
    target.edgeCount = count;
  }

  private foldRow(source: Subproblem, row: Row, target: Subproblem): void {
    const folded = target.rows[target.rowCount];
    const settled = this.foldPairEntries(source, row, target) + this.foldEntries(source, row, target);
    const isSize = row.requirement === SIZE_REQUIREMENT;
    const { domain } = this;
    folded.min = isSize ? domain.minSize - domain.included : row.min - settled;
    folded.max = isSize ? domain.maxSize - domain.included : row.max - settled;
    // The size row always stays, since its range can still narrow.
    if (!isSize && folded.least - row.doubt >= folded.min && folded.most + row.doubt <= folded.max) return;
    folded.requirement = row.requirement;
    folded.doubt = row.doubt;
    folded.rounding = row.rounding;
    folded.price = row.price;
    folded.isActive = row.isActive;
    target.rowCount++;
    target.entryCount = folded.end;
    target.pairEntryCount = folded.pairEnd;
  }

  /** Returns the part that is now settled. */
  private foldPairEntries(
    { pairEdge, pairValue }: Subproblem,
    { pairStart, pairEnd }: Row,
    target: Subproblem,
  ): number {
    const { newEdge, inherited } = this;
    const folded = target.rows[target.rowCount];
    let count = target.pairEntryCount;
    let settled = 0;
    let sum = 0;
    let gross = 0;
    for (let entry = pairStart; entry < pairEnd; entry++) {
      const edge = newEdge[pairEdge[entry]];
      const value = pairValue[entry];
      if (edge >= 0) {
        target.pairEdge[count] = edge;
        target.pairValue[count++] = value;
        sum += value < 0 ? value : 0;
        gross += value > 0 ? value : 0;
      } else if (edge === ONE) settled += value;
      else if (edge !== ZERO) inherited[EQUALS_COLUMN - edge] += value;
    }
    folded.pairStart = target.pairEntryCount;
    folded.pairEnd = count;
    folded.least = sum;
    folded.most = gross;
    return settled;
  }

  /** Returns the part that is now settled. */
  private foldEntries({ entryColumn, entryValue }: Subproblem, { start, end }: Row, target: Subproblem): number {
    const { newColumn, inherited } = this;
    const folded = target.rows[target.rowCount];
    let { least, most } = folded;
    let count = target.entryCount;
    let settled = 0;
    let largest = 0;
    for (let entry = start; entry < end; entry++) {
      const column = newColumn[entryColumn[entry]];
      if (column >= 0) {
        const value = entryValue[entry] + inherited[column];
        inherited[column] = 0;
        target.entryColumn[count] = column;
        target.entryValue[count++] = value;
        if (value < 0) least += value;
        else most += value;
        if (Math.abs(value) > largest) largest = Math.abs(value);
      } else if (column === ONE) settled += entryValue[entry];
    }
    folded.start = target.entryCount;
    folded.end = count;
    folded.least = least;
    folded.most = most;
    folded.largest = largest;
    return settled;
  }
}
