// Decides the projects that the limits and counted rules leave no choice about.
import { IN, OUT, type Domain } from "./domain";
import type { Folder } from "./relax/fold";
import type { Row, Subproblem } from "./relax/subproblem";

export interface Propagation {
  readonly domain: Domain;
  readonly folder: Folder;
}

/** Folds `source` into `target` and propagates until nothing more follows. False if no portfolio is left. */
export function propagate({ domain, folder }: Propagation, source: Subproblem, target: Subproblem): boolean {
  for (let latest = source; ; latest = target) {
    if (!domain.propagateSizes()) return false;
    folder.fold(latest, target);
    const decidedBefore = domain.decided;
    for (let index = 0; index < target.rowCount; index++) {
      if (!propagateRow(domain, target, target.rows[index])) return false;
    }
    if (domain.decided === decidedBefore) return true;
  }
}

/** A project is decided if, even with all else at its most favourable, its other state would break the row. */
function propagateRow(domain: Domain, { project, entryColumn, entryValue }: Subproblem, row: Row): boolean {
  const roomAbove = row.max - row.least;
  const roomBelow = row.most - row.min;
  if (roomAbove < 0 || roomBelow < 0 || row.min > row.max) return false;
  if (row.largest <= roomAbove && row.largest <= roomBelow) return true;
  for (let entry = row.start; entry < row.end; entry++) {
    const value = entryValue[entry];
    const raising = value > 0 ? IN : OUT;
    if (Math.abs(value) > roomAbove && !domain.decide(project[entryColumn[entry]], 1 - raising)) return false;
    if (Math.abs(value) > roomBelow && !domain.decide(project[entryColumn[entry]], raising)) return false;
  }
  return true;
}
