import { isBlank, labelOf } from "./labels";
import type { Notes } from "./notes";
import { reportFault, type NumberReader } from "./numbers";
import type { Entry } from "./view";

/** What every part of one reading shares. */
export interface Context {
  readonly notes: Notes;
  readonly numbers: NumberReader;
}

/** Null for a blank, and for a cell that shows an error, which it notes. */
export function readLabel(entry: Entry | null, { notes }: Context): string | null {
  return entry === null || reportFault(entry, notes) ? null : labelOf(entry.value);
}

export function isFilled(entry: Entry | null): entry is Entry {
  return entry !== null && !isBlank(entry.value);
}
