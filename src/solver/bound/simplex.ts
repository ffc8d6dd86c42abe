// A dense dual simplex for: maximise cost · z, with 0 ≤ z ≤ 1 and each row's total in a finite range.
// It only suggests prices. The bound is worked out from them elsewhere, so an error here cannot make it invalid.

const FEASIBILITY = 1e-9;
const SMALLEST_PIVOT = 1e-9;

/** Variables 0 to columns - 1 are the z; variable columns + i is the total of row i. */
export class Simplex {
  /** Row i gives its basic variable as a sum of the nonbasic ones, which fill `columns` slots. */
  tableau = new Float64Array(0);
  /** By slot: the cost on loading, the reduced cost afterwards. */
  readonly cost: Float64Array;
  /** By variable. */
  readonly value: Float64Array;
  /** By row, after solving. */
  readonly price: Float64Array;
  private columns = 0;
  private rows = 0;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly basic: Int32Array;
  private readonly nonbasic: Int32Array;
  private readonly candidates: Int32Array;
  private readonly ratios: Float64Array;

  constructor(mostColumns: number, mostRows: number) {
    this.cost = new Float64Array(mostColumns);
    this.value = new Float64Array(mostColumns + mostRows);
    this.price = new Float64Array(mostRows);
    this.lower = new Float64Array(mostColumns + mostRows);
    this.upper = new Float64Array(mostColumns + mostRows);
    this.basic = new Int32Array(mostRows);
    this.nonbasic = new Int32Array(mostColumns);
    this.candidates = new Int32Array(mostColumns);
    this.ratios = new Float64Array(mostColumns);
  }

  /** Afterwards the caller fills in `cost` and `tableau`, and sets each row's range. */
  reset(columns: number, rows: number): void {
    this.columns = columns;
    this.rows = rows;
    if (this.tableau.length < columns * rows) this.tableau = new Float64Array(2 * columns * rows);
    const { tableau, nonbasic, lower, upper } = this;
    for (let cell = 0; cell < columns * rows; cell++) tableau[cell] = 0;
    for (let slot = 0; slot < columns; slot++) {
      nonbasic[slot] = slot;
      lower[slot] = 0;
      upper[slot] = 1;
    }
  }

  setRange(row: number, min: number, max: number): void {
    this.basic[row] = this.columns + row;
    this.lower[this.columns + row] = min;
    this.upper[this.columns + row] = max;
  }

  /** A warm start: makes the row tight, against the column that was nearest to breaking even. */
  tighten(row: number, earlierReducedCost: Float64Array): void {
    const { columns, tableau, nonbasic } = this;
    let best = -1;
    let bestRatio = Infinity;
    for (let slot = 0; slot < columns; slot++) {
      const size = Math.abs(tableau[row * columns + slot]);
      if (size < 1e-3 || nonbasic[slot] >= columns || Math.abs(earlierReducedCost[slot]) >= bestRatio * size) continue;
      best = slot;
      bestRatio = Math.abs(earlierReducedCost[slot]) / size;
    }
    if (best >= 0) this.pivot(row, best);
  }

  /** Returns false if the rows cannot hold; the prices then lower the bound by `drop` or more. */
  solve(drop: number): boolean {
    this.placeVariables();
    for (let pivots = 0; pivots < 20 + 4 * this.rows; pivots++) {
      const row = this.mostBrokenRow();
      if (row < 0) break;
      if (!this.repair(row, drop)) return false;
    }
    this.readPrices();
    return true;
  }

  /** With every variable boxed, any basis is dual feasible once each nonbasic one sits at its better end. */
  private placeVariables(): void {
    const { columns, rows, tableau, cost, value, nonbasic, ratios: slotValue } = this;
    for (let slot = 0; slot < columns; slot++) {
      const variable = nonbasic[slot];
      slotValue[slot] = value[variable] = cost[slot] > 0 ? this.upper[variable] : this.lower[variable];
    }
    for (let row = 0; row < rows; row++) {
      let total = 0;
      for (let slot = 0; slot < columns; slot++) total += tableau[row * columns + slot] * slotValue[slot];
      value[this.basic[row]] = total;
    }
  }

  private mostBrokenRow(): number {
    const { value, lower, upper, basic } = this;
    let worst = -1;
    let worstAmount = FEASIBILITY;
    for (let row = 0; row < this.rows; row++) {
      const variable = basic[row];
      const amount = Math.max(lower[variable] - value[variable], value[variable] - upper[variable]);
      if (amount <= worstAmount) continue;
      worst = row;
      worstAmount = amount;
    }
    return worst;
  }

  /** The bound-flipping ratio test: moves the cheapest variables to their other end until the row's variable is in range. */
  private repair(row: number, drop: number): boolean {
    const { columns, tableau, value, lower, upper, nonbasic, candidates, ratios } = this;
    const leaving = this.basic[row];
    const direction = value[leaving] < lower[leaving] ? 1 : -1;
    const target = direction > 0 ? lower[leaving] : upper[leaving];
    let ratio = 0;
    for (let count = this.listCandidates(row, direction); count > 0;) {
      let cheapest = 0;
      for (let index = 1; index < count; index++) if (ratios[index] < ratios[cheapest]) cheapest = index;
      const slot = candidates[cheapest];
      ratio = ratios[cheapest];
      candidates[cheapest] = candidates[--count];
      ratios[cheapest] = ratios[count];
      const variable = nonbasic[slot];
      const needed = (target - value[leaving]) / tableau[row * columns + slot];
      const otherEnd = value[variable] === lower[variable] ? upper[variable] : lower[variable];
      if (Math.abs(needed) <= upper[variable] - lower[variable] + FEASIBILITY) {
        this.move(slot, value[variable] + needed);
        value[leaving] = target;
        this.pivot(row, slot);
        return true;
      }
      this.move(slot, otherEnd);
    }
    this.priceAlongRay(row, -direction * (ratio + drop / Math.max(FEASIBILITY, Math.abs(target - value[leaving]))));
    return false;
  }

  /** The nonbasic variables that can move the row in this direction, each with its cost per unit. */
  private listCandidates(row: number, direction: number): number {
    const { columns, tableau, cost, value, lower, upper, nonbasic, candidates, ratios } = this;
    let count = 0;
    for (let slot = 0; slot < columns; slot++) {
      const variable = nonbasic[slot];
      const reach = direction * tableau[row * columns + slot] * (value[variable] === lower[variable] ? 1 : -1);
      if (reach < SMALLEST_PIVOT || lower[variable] === upper[variable]) continue;
      candidates[count] = slot;
      ratios[count++] = Math.abs(cost[slot]) / reach;
    }
    return count;
  }

  private move(slot: number, to: number): void {
    const { columns, tableau, value, basic } = this;
    const change = to - value[this.nonbasic[slot]];
    value[this.nonbasic[slot]] = to;
    for (let row = 0; row < this.rows; row++) value[basic[row]] += tableau[row * columns + slot] * change;
  }

  private pivot(row: number, slot: number): void {
    const { columns, tableau, cost } = this;
    const start = row * columns;
    const scale = -1 / tableau[start + slot];
    const slotCost = cost[slot];
    tableau[start + slot] = -1;
    cost[slot] = 0;
    for (let index = 0; index < columns; index++) cost[index] += slotCost * (tableau[start + index] *= scale);
    for (let other = 0; other < this.rows * columns; other += columns) {
      const factor = tableau[other + slot];
      if (other === start || factor === 0) continue;
      tableau[other + slot] = 0;
      for (let index = 0; index < columns; index++) tableau[other + index] += factor * tableau[start + index];
    }
    const leaving = this.basic[row];
    this.basic[row] = this.nonbasic[slot];
    this.nonbasic[slot] = leaving;
  }

  private priceAlongRay(row: number, step: number): void {
    const { columns, tableau, cost } = this;
    for (let slot = 0; slot < columns; slot++) cost[slot] -= step * tableau[row * columns + slot];
    this.readPrices();
    if (this.basic[row] >= columns) this.price[this.basic[row] - columns] = step;
  }

  private readPrices(): void {
    const { columns, price, nonbasic } = this;
    for (let row = 0; row < this.rows; row++) price[row] = 0;
    for (let slot = 0; slot < columns; slot++)
      if (nonbasic[slot] >= columns) price[nonbasic[slot] - columns] = this.cost[slot];
  }
}
