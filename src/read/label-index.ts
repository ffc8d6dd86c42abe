import { distance } from "fastest-levenshtein";
import { exactKey, looseKey, splitBracket } from "./labels";

export interface Match<Item> {
  /** None if the label is unknown; several if it is ambiguous. */
  readonly items: readonly Item[];
  /** "bracket": one of the two labels has a closing bracket that the other lacks. */
  readonly closeness: "exact" | "loose" | "bracket";
}

const LONGEST_COMPARED = 80;
const MOST_TIES = 3;

/** The candidate that the label is most likely a slip for; null if none is near, or many are equally near. */
export function nearestOf(label: string, candidates: Iterable<string>): string | null {
  const key = exactKey(label).slice(0, LONGEST_COMPARED);
  let least = Math.max(1, Math.floor(key.length * 0.4));
  let nearest: string[] = [];
  for (const candidate of candidates) {
    const slips = slipsBetween(key, exactKey(candidate).slice(0, LONGEST_COMPARED));
    if (slips < least) [least, nearest] = [slips, []];
    if (slips === least) nearest.push(candidate);
  }
  return nearest.length <= MOST_TIES ? (nearest[0] ?? null) : null;
}

/** The edit distance, but a name that is cut short, or has its letters swapped, counts as near. */
function slipsBetween(first: string, second: string): number {
  const edits = distance(first, second);
  if (edits >= Math.max(first.length, second.length)) return Infinity;
  if (edits === 2 && [...first].sort().join() === [...second].sort().join()) return 1;
  const isPart = Math.min(first.length, second.length) >= 4 && (first.includes(second) || second.includes(first));
  return isPart ? Math.min(edits, 2) : edits;
}

/**
 * Finds things by label: exactly if it can, else loosely. Two different brackets never match, so `Cost (2027)` is
 * never taken for `Cost (2028)`.
 */
export class LabelIndex<Item> {
  private readonly exact: Map<string, Item[]>[] = [];
  private readonly loose = new Map<string, Item[]>();
  private readonly stems = new Map<string, Item[]>();
  private readonly spellings: string[] = [];

  /** An item's first label outranks its second, and so on. */
  add(item: Item, labels: readonly (string | null)[]): void {
    labels.forEach((label, rank) => {
      this.exact[rank] ??= new Map();
      if (label === null) return;
      if (rank === 0) this.spellings.push(label);
      file(this.exact[rank], exactKey(label), item);
      file(this.loose, looseKey(label), item);
      const { stem, bracket } = splitBracket(label);
      if (bracket !== null) file(this.stems, looseKey(stem), item);
    });
  }

  find(label: string): Match<Item> {
    const key = exactKey(label);
    for (const items of this.exact.map((rank) => rank.get(key))) if (items) return { items, closeness: "exact" };
    const loose = this.loose.get(looseKey(label));
    if (loose) return { items: loose, closeness: "loose" };
    const { stem, bracket } = splitBracket(label);
    const withBracket = this.stems.get(looseKey(label));
    const without = bracket === null ? undefined : this.loose.get(looseKey(stem));
    return { items: withBracket ?? without ?? [], closeness: "bracket" };
  }

  nearest(label: string): string | null {
    return nearestOf(label, this.spellings);
  }
}

function file<Item>(shelves: Map<string, Item[]>, key: string, item: Item): void {
  const shelf = shelves.get(key);
  if (!shelf) shelves.set(key, [item]);
  else if (shelf.at(-1) !== item) shelf.push(item);
}
