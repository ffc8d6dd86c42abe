// Prices for the small counted rules. Hundreds of them would swamp the linear program, and each is easy on its own.
import { Vector } from "../memory";
import { Formula } from "../model";
import { Row, Subproblem } from "../relax/subproblem";
import { movePrice } from "./lagrangian";

const MOST_TALLIED = 32;
/** In rows times columns. Below this the linear program, which finds better prices, takes the tallies too. */
const CROWDED = 15_000;

/** For each entry, the price at which its column breaks even; the highest first. */
const breakEven = changetype<Vector<f64>>(memory.data(8 * MOST_TALLIED, 16));

export function isTally(formula: Formula): bool {
  const terms = formula.flagSingles;
  if (formula.hasChances || formula.flagPairs.length > 0 || terms.length > MOST_TALLIED) return false;
  for (let index = 0; index < terms.length; index++) if (abs(terms.at(index).value) !== 1) return false;
  return true;
}

/** Moves the tallies out of the linear program or back in. Returns whether they are out. */
export function placeTallies(subproblem: Subproblem): bool {
  const areOut = isCrowded(subproblem);
  let count = 0;
  for (let index = 1; index < subproblem.rows.length; index++) {
    const row = subproblem.rows.at(index);
    if (!row.requirement.isTally) continue;
    row.isActive = !areOut && (row.isActive || row.price !== 0);
    count++;
  }
  return areOut && count > 0;
}

export function isCrowded(subproblem: Subproblem): bool {
  return subproblem.rows.length * subproblem.columns.length > CROWDED;
}

/** Sets each such price in turn to the best for the present reduced gains. */
export function balanceTallies(subproblem: Subproblem): void {
  for (let index = 1; index < subproblem.rows.length; index++) {
    const row = subproblem.rows.at(index);
    if (row.requirement.isTally) movePrice(row, bestPrice(row));
  }
}

/** Every entry is 1 or −1. So at any price, the bound's total is `least` plus the entries that break even above it. */
function bestPrice(row: Row): f64 {
  const count = row.entries.length;
  for (let index = 0; index < count; index++) {
    const entry = row.entries.at(index);
    const price = row.price + entry.column.reducedGain * entry.value;
    let place = index;
    for (; place > 0 && breakEven[place - 1] < price; place--) breakEven[place] = breakEven[place - 1];
    breakEven[place] = price;
  }
  return (
    max(0, priceLeaving(floor(row.max - row.least), count)) + min(0, priceLeaving(ceil(row.min - row.least), count))
  );
}

/** Midway between two break-even prices, with this many above it. 0 where the side leaves no choice or cannot bind. */
function priceLeaving(above: f64, count: i32): f64 {
  return above >= 1 && above < count ? (breakEven[i32(above) - 1] + breakEven[i32(above)]) * 0.5 : 0;
}
