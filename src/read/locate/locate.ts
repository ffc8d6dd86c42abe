import { addressOf, type Area } from "../../workbook/address";
import type { Grid } from "../../workbook/grid";
import type { Outline, Workbook } from "../../workbook/workbook";
import { NAMES } from "../messages/names";
import { Notes } from "../notes";
import { findNames, type FoundName } from "./find-names";
import { UnresolvedName, type ReferenceFault } from "./reference";
import { resolveName, type Target } from "./resolve";

export interface LocatedName extends FoundName {
  /** Null if the name is at fault, which is noted. */
  readonly target: Target | null;
}

/** Interrupts working out a name until these cells have been read. */
class CellsNeeded extends Error {
  constructor(readonly area: Area) {
    super(addressOf(area));
  }
}

function attempt(name: FoundName, outline: Outline, grids: Map<string, Grid>): Target | ReferenceFault | CellsNeeded {
  try {
    return resolveName(name, outline, (area) => {
      const grid = grids.get(addressOf(area));
      if (!grid) throw new CellsNeeded(area);
      return grid;
    });
  } catch (error) {
    if (error instanceof UnresolvedName) return error.fault;
    if (error instanceof CellsNeeded) return error;
    throw error;
  }
}

/** Where each of our names points. It reads cells only for a name whose extent depends on them. */
export async function locateNames(workbook: Workbook, outline: Outline, notes = new Notes()): Promise<LocatedName[]> {
  const names = findNames(outline, notes);
  const grids = new Map<string, Grid>();
  for (;;) {
    const outcomes = names.map((name) => (name.isUnique ? attempt(name, outline, grids) : null));
    const needed = outcomes.flatMap((outcome) => (outcome instanceof CellsNeeded ? [outcome.area] : []));
    if (needed.length === 0) {
      return names.map((name, index) => {
        const outcome = outcomes[index];
        if (typeof outcome === "string") notes.problems.add(null, NAMES.unresolved, { ...name, fault: outcome });
        return { ...name, target: typeof outcome === "string" || outcome instanceof CellsNeeded ? null : outcome };
      });
    }
    const read = await workbook.read(needed, { formulas: true });
    needed.forEach((area, index) => grids.set(addressOf(area), read[index]));
  }
}
