// A dense dual simplex for: maximise cost · z, with 0 ≤ z ≤ 1 and each row's total in a finite range.
// It only suggests prices. The bound is worked out from them elsewhere, so an error here cannot make it invalid.
import { Vector, vectorOf } from "../memory";
import { addMultiple, dot, greater, placeOfLeast } from "../numbers";

const FEASIBILITY = 1e-9;
const SMALLEST_PIVOT = 1e-9;
const SMALLEST_WARM_PIVOT = 1e-3;

/** Variables 0 to columns - 1 are the z; variable columns + i is the total of row i. The nonbasic ones fill the slots. */
@unmanaged
class Simplex {
  /** By slot: the cost on loading, the reduced cost afterwards; and the reduced cost at the earlier prices. */
  cost: Vector<f64>;
  earlierCost: Vector<f64>;
  /** By variable. */
  value: Vector<f64>;
  /** By row, after solving. */
  price: Vector<f64>;
  private columns: i32;
  private rows: i32;
  /** Row i gives its basic variable as a sum over the slots. */
  private tableau: Vector<f64>;
  private lower: Vector<f64>;
  private upper: Vector<f64>;
  private basic: Vector<i32>;
  private nonbasic: Vector<i32>;
  /** By slot: 1 if its variable is at its lower end, -1 if at its upper. */
  private heading: Vector<f64>;
  private candidates: Vector<i32>;
  private ratios: Vector<f64>;

  /** Allocates. Afterwards the caller fills in the costs and the cells, and sets each row's range. */
  reset(columns: i32, rows: i32): void {
    this.columns = columns;
    this.rows = rows;
    this.cost = vectorOf<f64>(columns);
    this.earlierCost = vectorOf<f64>(columns);
    this.value = vectorOf<f64>(columns + rows);
    this.price = vectorOf<f64>(rows);
    this.tableau = vectorOf<f64>(columns * rows);
    this.lower = vectorOf<f64>(columns + rows);
    this.upper = vectorOf<f64>(columns + rows);
    this.basic = vectorOf<i32>(rows);
    this.nonbasic = vectorOf<i32>(columns);
    this.heading = vectorOf<f64>(columns);
    this.candidates = vectorOf<i32>(columns + 1);
    this.ratios = vectorOf<f64>(columns + 1);
    this.tableau.clear(columns * rows);
    for (let slot = 0; slot < columns; slot++) {
      this.nonbasic[slot] = slot;
      this.lower[slot] = 0;
      this.upper[slot] = 1;
    }
  }

  @inline cellsOf(row: i32): Vector<f64> {
    return this.tableau.from(row * this.columns);
  }

  setRange(row: i32, min: f64, max: f64): void {
    this.basic[row] = this.columns + row;
    this.lower[this.columns + row] = min;
    this.upper[this.columns + row] = max;
  }

  /** A warm start: makes the row tight, against the column that was nearest to breaking even. */
  tighten(row: i32): void {
    const cells = this.cellsOf(row);
    let best = -1;
    let bestRatio = Infinity;
    for (let slot = 0; slot < this.columns; slot++) {
      const size = abs(cells[slot]);
      if (!(abs(this.earlierCost[slot]) < bestRatio * size)) continue;
      if (size < SMALLEST_WARM_PIVOT || this.nonbasic[slot] >= this.columns) continue;
      best = slot;
      bestRatio = abs(this.earlierCost[slot]) / size;
    }
    if (best >= 0) this.pivot(row, best);
  }

  /** Returns false if the rows cannot hold; the prices then lower the bound by `drop` or more. */
  solve(drop: f64): bool {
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
    const slotValues = this.ratios;
    for (let slot = 0; slot < this.columns; slot++) {
      const variable = this.nonbasic[slot];
      const isWanted = this.cost[slot] > 0;
      slotValues[slot] = this.value[variable] = select(this.upper, this.lower, isWanted)[variable];
      this.heading[slot] = f64(1 - 2 * i32(isWanted));
    }
    for (let row = 0; row < this.rows; row++)
      this.value[this.basic[row]] = dot(this.cellsOf(row), slotValues, this.columns);
  }

  private mostBrokenRow(): i32 {
    let worst = -1;
    let worstAmount = FEASIBILITY;
    for (let row = 0; row < this.rows; row++) {
      const variable = this.basic[row];
      const amount = greater(this.lower[variable] - this.value[variable], this.value[variable] - this.upper[variable]);
      if (!(amount > worstAmount)) continue;
      worst = row;
      worstAmount = amount;
    }
    return worst;
  }

  /** The bound-flipping ratio test: moves the cheapest variables to their other end until the row's variable is in range. */
  private repair(row: i32, drop: f64): bool {
    const value = this.value;
    const leaving = this.basic[row];
    const direction: f64 = value[leaving] < this.lower[leaving] ? 1 : -1;
    const target = direction > 0 ? this.lower[leaving] : this.upper[leaving];
    let ratio: f64 = 0;
    for (let count = this.listCandidates(row, direction); count > 0; count--) {
      const cheapest = placeOfLeast(this.ratios, count);
      const slot = this.candidates[cheapest];
      ratio = this.ratios[cheapest];
      this.candidates[cheapest] = this.candidates[count - 1];
      this.ratios[cheapest] = this.ratios[count - 1];
      const span = this.upper[this.nonbasic[slot]] - this.lower[this.nonbasic[slot]];
      const needed = (target - value[leaving]) / this.cellsOf(row)[slot];
      if (abs(needed) <= span + FEASIBILITY) {
        this.move(slot, needed);
        value[leaving] = target;
        this.heading[slot] = direction;
        this.pivot(row, slot);
        return true;
      }
      this.move(slot, this.heading[slot] * span);
      this.heading[slot] = -this.heading[slot];
    }
    this.priceAlongRay(row, -direction * (ratio + drop / max(FEASIBILITY, abs(target - value[leaving]))));
    return false;
  }

  /** The slots that can move the row in this direction, each with its cost per unit. */
  private listCandidates(row: i32, direction: f64): i32 {
    const cells = this.cellsOf(row);
    let count = 0;
    for (let slot = 0, columns = this.columns; slot < columns; slot++) {
      const reach = direction * cells[slot] * this.heading[slot];
      this.candidates[count] = slot;
      this.ratios[count] = abs(this.cost[slot]) / reach;
      count += i32(reach >= SMALLEST_PIVOT);
    }
    return count;
  }

  private move(slot: i32, change: f64): void {
    this.value[this.nonbasic[slot]] += change;
    for (let row = 0; row < this.rows; row++) this.value[this.basic[row]] += this.cellsOf(row)[slot] * change;
  }

  private pivot(row: i32, slot: i32): void {
    const cells = this.cellsOf(row);
    const scale = -1 / cells[slot];
    cells[slot] = -1;
    for (let index = 0, columns = this.columns; index < columns; index++) cells[index] *= scale;
    this.substitute(this.cost, cells, slot);
    for (let other = 0; other < this.rows; other++)
      if (other !== row) this.substitute(this.cellsOf(other), cells, slot);
    const leaving = this.basic[row];
    this.basic[row] = this.nonbasic[slot];
    this.nonbasic[slot] = leaving;
  }

  private substitute(target: Vector<f64>, pivotCells: Vector<f64>, slot: i32): void {
    const factor = target[slot];
    target[slot] = 0;
    if (factor !== 0) addMultiple(target, pivotCells, factor, this.columns);
  }

  private priceAlongRay(row: i32, step: f64): void {
    addMultiple(this.cost, this.cellsOf(row), -step, this.columns);
    this.readPrices();
    if (this.basic[row] >= this.columns) this.price[this.basic[row] - this.columns] = step;
  }

  private readPrices(): void {
    for (let row = 0; row < this.rows; row++) this.price[row] = 0;
    for (let slot = 0; slot < this.columns; slot++) {
      if (this.nonbasic[slot] >= this.columns) this.price[this.nonbasic[slot] - this.columns] = this.cost[slot];
    }
  }
}

export const simplex = changetype<Simplex>(memory.data(offsetof<Simplex>(), 16));
