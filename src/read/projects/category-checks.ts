// A project that misses its category escapes that category's limits, and nothing else would show it.
import { distance } from "fastest-levenshtein";
import type { Limit } from "../../model/problem";
import type { Context } from "../context";
import { looseKey } from "../labels";
import { PROJECTS } from "../messages/projects";
import type { ProjectRow } from "./conditions";

/** Shorter words, such as IT and HR, are all near each other. */
const SHORTEST_WITH_SLIPS = 5;

/** `Netwrok` for `Network`, but not `Region 2` for `Region 1`, nor `Group B` for `Group A`. */
function isSlipFor(category: string, limited: string): boolean {
  const [typed, meant] = [looseKey(category), looseKey(limited)];
  const marks = (key: string): string => (key.match(/\d+|\b(?:\p{L}|[ivx]+)$/gu) ?? []).join();
  if (typed === meant) return true;
  if (meant.length < SHORTEST_WITH_SLIPS || marks(typed) !== marks(meant)) return false;
  const edits = distance(typed, meant);
  return edits === 1 || (edits === 2 && [...typed].sort().join() === [...meant].sort().join());
}

function warnOfSlips(rows: readonly ProjectRow[], limited: readonly string[], { notes }: Context): void {
  const seen = new Set(limited);
  for (const { conditions, cells } of rows) {
    for (const category of conditions.categories.filter((one) => !seen.has(one))) {
      seen.add(category);
      const parts = category.split(/[,/]/);
      const meant = limited.find((one) => parts.some((part) => isSlipFor(part, one)));
      if (meant !== undefined) notes.warnings.add(cells.category, PROJECTS.nearCategory, { category, meant });
    }
  }
}

/** Each category typed once, with blanks after it, is how merged cells look. Only the first of them holds a value. */
function warnOfMerging(rows: readonly ProjectRow[], limited: readonly string[], { notes }: Context): void {
  const typed = rows.flatMap(({ conditions }) => conditions.categories);
  if (rows[0].conditions.categories.length === 0 || new Set(typed).size < typed.length) return;
  rows.slice(1).forEach(({ conditions, cells }, before) => {
    const above = rows[before].conditions.categories.find((category) => limited.includes(category));
    if (above !== undefined && conditions.categories.length === 0) {
      notes.warnings.add(cells.category, PROJECTS.blankCategory, above);
    }
  });
}

export function checkCategories(rows: readonly ProjectRow[], limits: readonly Limit[], context: Context): void {
  const limited = [...new Set(limits.flatMap(({ category }) => category ?? []))];
  warnOfSlips(rows, limited, context);
  warnOfMerging(rows, limited, context);
}
