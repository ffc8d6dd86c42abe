// Once few projects are free, trying all their selections at once is quicker than branching.
// A selection is a number whose bit c says whether column c is in.
import { EXCLUSIVE, FIRST_NEEDS_SECOND, SECOND_NEEDS_FIRST, type Row, type Subproblem } from "./subproblem";

export class Tabulator {
  /** By selection. */
  readonly totals: Float64Array;
  /** Cell (c, c) is what column c adds alone; cell (c, b) for b < c is what it adds with column b. */
  private readonly matrix: Float64Array;

  constructor(private readonly mostColumns: number) {
    this.totals = new Float64Array(2 ** mostColumns);
    this.matrix = new Float64Array(mostColumns ** 2);
  }

  tabulateRevenue({ columnCount, edgeCount, gain, first, second, edgeGain, constant }: Subproblem): void {
    const { matrix, mostColumns } = this;
    matrix.fill(0);
    for (let column = 0; column < columnCount; column++) matrix[column * mostColumns + column] = gain[column];
    for (let edge = 0; edge < edgeCount; edge++) matrix[second[edge] * mostColumns + first[edge]] = edgeGain[edge];
    this.sumMatrix(columnCount, constant);
  }

  tabulateRow(
    { columnCount, first, second, entryColumn, entryValue, pairEdge, pairValue }: Subproblem,
    row: Row,
  ): void {
    const { matrix, mostColumns } = this;
    matrix.fill(0);
    for (let entry = row.start; entry < row.end; entry++)
      matrix[entryColumn[entry] * (mostColumns + 1)] = entryValue[entry];
    for (let entry = row.pairStart; entry < row.pairEnd; entry++) {
      matrix[second[pairEdge[entry]] * mostColumns + first[pairEdge[entry]]] = pairValue[entry];
    }
    this.sumMatrix(columnCount, 0);
  }

  /** Each column doubles the table: first with what it adds to every earlier selection, then with their totals. */
  private sumMatrix(columnCount: number, constant: number): void {
    const { totals, matrix, mostColumns } = this;
    totals[0] = constant;
    for (let column = 0; column < columnCount; column++) {
      const half = 1 << column;
      totals[half] = matrix[column * mostColumns + column];
      for (let earlier = 0; earlier < column; earlier++) {
        const together = matrix[column * mostColumns + earlier];
        const span = 1 << earlier;
        for (let index = half; index < half + span; index++) totals[index + span] = totals[index] + together;
      }
      for (let index = 0; index < half; index++) totals[half + index] += totals[index];
    }
  }
}

/** Keeps, at the front of the list, the selections that break no two-project rule; returns how many. */
export function keepLinked(
  { edgeCount, first, second, rules }: Subproblem,
  selections: Int32Array,
  count: number,
): number {
  let kept = count;
  for (let edge = 0; edge < edgeCount; edge++) {
    if (rules[edge] === 0) continue;
    const before = kept;
    kept = 0;
    for (let index = 0; index < before; index++) {
      const corner = ((selections[index] >> first[edge]) & 1) + 2 * ((selections[index] >> second[edge]) & 1);
      if ((rules[edge] & RULE_AGAINST_CORNER[corner]) === 0) selections[kept++] = selections[index];
    }
  }
  return kept;
}

const RULE_AGAINST_CORNER = [0, FIRST_NEEDS_SECOND, SECOND_NEEDS_FIRST, EXCLUSIVE];
