// Finishes a small subproblem by trying every selection.
import { domain } from "../domain";
import { refold } from "../relax/fold";
import { relax } from "../relax/relax";
import { Subproblem } from "../relax/subproblem";
import {
  keepLinked,
  keepWithin,
  selections,
  tabulateRevenue,
  tabulateRow,
  totals,
  writeSelection,
} from "../relax/tabulate";
import { goal } from "./goal";

/** With more candidates than this, relaxing afresh is cheaper than working each out to find it overestimated. */
const MANY_CANDIDATES = 6;

export function offerAll(subproblem: Subproblem): void {
  const columns = subproblem.columns.length;
  let count = 1 << columns;
  for (let selection = 0; selection < count; selection++) selections[selection] = selection;
  tabulateRevenue(subproblem);
  count = keepLinked(subproblem, keepWithin(count, goal.threshold - subproblem.rounding, Infinity));
  for (let index = 0; index < subproblem.rows.length && count > 0; index++) {
    const row = subproblem.rows.at(index);
    if (row.least >= row.min && row.most <= row.max) continue;
    tabulateRow(row, columns);
    count = keepWithin(count, row.min, row.max);
  }
  if (count > MANY_CANDIDATES && subproblem.isApproximate && subproblem.relaxedColumns > 1.5 * columns) {
    const tighter = relax(null);
    refold(tighter);
    offerAll(tighter);
  } else if (count > 0) offerBestFirst(subproblem, count);
}

/** Checking a portfolio is dear, and the best ones raise the cutoff past the rest. */
function offerBestFirst(subproblem: Subproblem, count: i32): void {
  tabulateRevenue(subproblem);
  for (; count > 0; count--) {
    let best = 0;
    for (let index = 1; index < count; index++) if (totals[selections[index]] > totals[selections[best]]) best = index;
    if (totals[selections[best]] + subproblem.rounding < goal.threshold) return;
    domain.write();
    writeSelection(subproblem, selections[best]);
    goal.consider();
    selections[best] = selections[count - 1];
  }
}
