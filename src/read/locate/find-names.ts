// Picks our names out of a workbook's names and tables.
import { distance } from "fastest-levenshtein";
import type { DefinedName, Outline } from "../../workbook/workbook";
import { exactKey } from "../labels";
import { NAMES } from "../messages/names";
import { INPUT_NAMES, MATRIX_PREFIXES } from "../names";
import type { Notes } from "../notes";

export type Role =
  | { readonly kind: keyof typeof INPUT_NAMES }
  /** `measure` is the end of the name, with spaces for its underscores. */
  | { readonly kind: keyof typeof MATRIX_PREFIXES; readonly measure: string };

export interface FoundName extends DefinedName {
  readonly role: Role;
  /** False if several sheets have it and the workbook has none. */
  readonly isUnique: boolean;
}

const MOST_SLIPS = 2;

function keysOf<Key extends string>(record: Readonly<Record<Key, string>>): Key[] {
  return Object.keys(record) as Key[];
}

/** Null for a name that is not ours. */
export function roleOf(name: string): Role | null {
  const key = name.toLowerCase();
  const table = keysOf(INPUT_NAMES).find((kind) => INPUT_NAMES[kind].toLowerCase() === key);
  if (table) return { kind: table };
  const kind = keysOf(MATRIX_PREFIXES).find((prefix) => key.startsWith(MATRIX_PREFIXES[prefix].toLowerCase()));
  const measure = kind && name.slice(MATRIX_PREFIXES[kind].length).replace(/_+/g, " ").trim();
  return kind && measure ? { kind, measure } : null;
}

/** The name of ours that this one is a slip for; null if it looks like the user's own. */
function intendedName(name: string): string | null {
  const slips = (typed: string, ours: string): number => distance(typed.toLowerCase(), ours.toLowerCase());
  const asTables = Object.values(INPUT_NAMES).map((ours) => ({ ours, slips: slips(name.replace(/ies$/i, "y"), ours) }));
  const asMatrices = [...name.matchAll(/_(?=.)/g)].flatMap(({ index }) =>
    Object.values(MATRIX_PREFIXES).map((prefix) => ({
      ours: prefix + name.slice(index + 1),
      slips: slips(name.slice(0, index + 1), prefix),
    })),
  );
  const [nearest] = [...asTables, ...asMatrices].sort((first, second) => first.slips - second.slips);
  return nearest.slips <= MOST_SLIPS ? nearest.ours : null;
}

export function findNames({ names, tables }: Outline, notes: Notes): FoundName[] {
  const all = [...tables.map(({ name }) => ({ name, scope: null, formula: `${name}[#All]` })), ...names];
  const groups = new Map<string, { role: Role; alike: DefinedName[] }>();
  const strangers = new Set<string>();
  for (const name of all) {
    const role = roleOf(name.name);
    const key = exactKey(name.name);
    if (role) groups.set(key, { role, alike: [...(groups.get(key)?.alike ?? []), name] });
    else strangers.add(name.name);
  }
  for (const name of strangers) {
    const intended = intendedName(name);
    if (intended && !groups.has(exactKey(intended))) notes.warnings.add(null, NAMES.misspelt, { name, intended });
  }
  const found = [...groups.values()].map(({ role, alike }) => {
    const chosen = alike.find(({ scope }) => scope === null) ?? alike[0];
    const isUnique = chosen.scope === null || alike.length === 1;
    const sheets = alike.flatMap(({ scope }) => scope ?? []).sort();
    if (!isUnique) notes.problems.add(null, NAMES.onSeveralSheets, { name: chosen.name, sheets });
    return { ...chosen, role, isUnique };
  });
  // Hosts list names in different orders, and the order of the measures must not depend on that.
  return found.sort((first, second) => first.name.localeCompare(second.name, "en", { numeric: true }));
}
