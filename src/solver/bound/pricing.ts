// Finds the best prices for the present shares. With each product replaced by its plane, that is a linear program.
import { EXCLUSIVE, FIRST_NEEDS_SECOND, type Row, type Subproblem } from "../relax/subproblem";
import { attracts, type Lagrangian } from "./lagrangian";
import { Simplex } from "./simplex";

/** Leaving rows out weakens the bound but keeps it valid, and keeps one pivot short. */
const MOST_CELLS = 400_000;
const BROKEN = 1e-7;

export class Pricing {
  /** By column: the linear program's solution, from 0 to 1. */
  readonly point: Float64Array;
  private readonly simplex: Simplex;
  private readonly active: Row[] = [];
  private activeCount = 0;
  /** By edge: z · z' is taken as slope · z + otherSlope · z' + intercept. */
  private slope = new Float64Array(0);
  private otherSlope = new Float64Array(0);

  constructor(
    private readonly lagrangian: Lagrangian,
    mostRows: number,
  ) {
    this.simplex = new Simplex(lagrangian.reducedGain.length, mostRows);
    this.point = this.simplex.value;
  }

  /** Sets new prices and brings the Lagrangian up to date. False if the rows seem unable to hold. */
  reprice(subproblem: Subproblem, drop: number): boolean {
    this.layPlanes(subproblem);
    let isFeasible: boolean;
    do {
      this.load(subproblem);
      isFeasible = this.simplex.solve(drop);
    } while (isFeasible && this.activateBrokenRows(subproblem));
    for (let index = 0; index < this.activeCount; index++) {
      const row = this.active[index];
      const price = this.simplex.price[index] / scaleOf(row);
      row.price = Number.isFinite(price * (price > 0 ? row.max : row.min)) ? price : 0;
    }
    this.followPrices(subproblem);
    return isFeasible;
  }

  private layPlanes({ edgeCount, rules, share }: Subproblem): void {
    if (this.slope.length < edgeCount) {
      this.slope = new Float64Array(2 * edgeCount);
      this.otherSlope = new Float64Array(2 * edgeCount);
    }
    const { slope, otherSlope } = this;
    const { edgeValue } = this.lagrangian;
    for (let edge = 0; edge < edgeCount; edge++) {
      const value = edgeValue[edge];
      // Under a rule the product is exactly 0, or exactly the flag of the project that needs the other.
      if (rules[edge] !== 0)
        slope[edge] = (rules[edge] & (EXCLUSIVE | FIRST_NEEDS_SECOND)) === FIRST_NEEDS_SECOND ? 1 : 0;
      else slope[edge] = value === 0 ? 0.5 : share[edge] / value;
      otherSlope[edge] = attracts(rules[edge], value) ? 1 - slope[edge] : slope[edge];
    }
  }

  /** The shares move with the edges' values, so that the planes stay as the linear program saw them. */
  private followPrices(subproblem: Subproblem): void {
    const { edgeCount, share } = subproblem;
    const { lagrangian, slope } = this;
    const { edgeValue } = lagrangian;
    for (let edge = 0; edge < edgeCount; edge++) share[edge] -= slope[edge] * edgeValue[edge];
    lagrangian.chargeRows(subproblem);
    for (let edge = 0; edge < edgeCount; edge++) share[edge] += slope[edge] * edgeValue[edge];
    lagrangian.splitEdges(subproblem);
  }

  private load(subproblem: Subproblem): void {
    const { simplex, active } = this;
    const { columnCount, rowCount, rows } = subproblem;
    const { reducedGain } = this.lagrangian;
    let count = 0;
    for (let index = 0; index < rowCount; index++) if (rows[index].isActive) active[count++] = rows[index];
    this.activeCount = count;
    simplex.reset(columnCount, count);
    for (let column = 0; column < columnCount; column++) simplex.cost[column] = reducedGain[column];
    for (let index = 0; index < count; index++) this.loadRow(subproblem, index);
    for (let index = 0; index < count; index++) if (active[index].price !== 0) simplex.tighten(index, reducedGain);
  }

  private loadRow(
    { columnCount, first, second, entryColumn, entryValue, pairEdge, pairValue }: Subproblem,
    index: number,
  ): void {
    const { slope, otherSlope, simplex } = this;
    const { tableau, cost } = simplex;
    const row = this.active[index];
    const offset = index * columnCount;
    const scale = 1 / scaleOf(row);
    let intercept = 0;
    for (let entry = row.start; entry < row.end; entry++)
      tableau[offset + entryColumn[entry]] = scale * entryValue[entry];
    for (let entry = row.pairStart; entry < row.pairEnd; entry++) {
      const edge = pairEdge[entry];
      const value = scale * pairValue[entry];
      tableau[offset + first[edge]] += value * slope[edge];
      tableau[offset + second[edge]] += value * otherSlope[edge];
      intercept += value * this.interceptOf(edge);
    }
    const price = row.price / scale;
    if (price !== 0)
      for (let column = 0; column < columnCount; column++) cost[column] += price * tableau[offset + column];
    // A missing side becomes one that cannot be reached.
    const outOfReach = 2 * scale * (row.most - row.least) + 1;
    simplex.setRange(
      index,
      Math.max(scale * row.min - intercept, -outOfReach),
      Math.min(scale * row.max - intercept, outOfReach),
    );
  }

  private interceptOf(edge: number): number {
    return this.slope[edge] === this.otherSlope[edge] && this.lagrangian.edgeValue[edge] < 0 ? -this.slope[edge] : 0;
  }

  private activateBrokenRows(subproblem: Subproblem): boolean {
    let count = this.activeCount;
    for (let index = 0; index < subproblem.rowCount && count * subproblem.columnCount < MOST_CELLS; index++) {
      const row = subproblem.rows[index];
      if (row.isActive) continue;
      const total = this.totalAtPoint(subproblem, row);
      row.isActive = Math.max(row.min - total, total - row.max) > BROKEN * scaleOf(row);
      if (row.isActive) count++;
    }
    return count > this.activeCount;
  }

  private totalAtPoint({ first, second, entryColumn, entryValue, pairEdge, pairValue }: Subproblem, row: Row): number {
    const { point } = this;
    let total = 0;
    for (let entry = row.start; entry < row.end; entry++) total += entryValue[entry] * point[entryColumn[entry]];
    for (let entry = row.pairStart; entry < row.pairEnd; entry++) {
      total += pairValue[entry] * point[first[pairEdge[entry]]] * point[second[pairEdge[entry]]];
    }
    return total;
  }
}

/** Rows are scaled so that their entries are about 1 at most. */
function scaleOf({ largest, least, most, start, end }: Row): number {
  return Math.max(largest, (most - least) / (end - start + 1)) || 1;
}
