// Decides the projects that the limits and counted rules leave no choice about.
import { domain } from "./domain";
import { IN, OUT } from "./model";
import { refold } from "./relax/fold";
import { Row, Subproblem } from "./relax/subproblem";

/** Brings the subproblem up to date with the domain, until nothing more follows. False if no portfolio is left. */
export function propagate(subproblem: Subproblem): bool {
  do {
    if (!domain.propagateSizes()) return false;
    refold(subproblem);
    for (let index = 0, rows = subproblem.rows; index < rows.length; index++) {
      if (!propagateRow(rows.at(index))) return false;
    }
  } while (subproblem.columns.length > domain.free);
  return true;
}

/** A project is decided if, even with all else at its most favourable, its other state would break the row. */
function propagateRow(row: Row): bool {
  const roomAbove = row.max - row.least;
  const roomBelow = row.most - row.min;
  if (roomAbove < 0 || roomBelow < 0 || row.min > row.max) return false;
  if (row.largest <= roomAbove && row.largest <= roomBelow) return true;
  for (let index = 0, entries = row.entries; index < entries.length; index++) {
    const entry = entries.at(index);
    const raising = entry.value > 0 ? IN : OUT;
    if (abs(entry.value) > roomAbove && !domain.decide(entry.column.project, 1 - raising)) return false;
    if (abs(entry.value) > roomBelow && !domain.decide(entry.column.project, raising)) return false;
  }
  return true;
}
