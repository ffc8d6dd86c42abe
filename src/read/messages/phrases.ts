// The catalogue of messages is this folder, a file per topic. Each says what is wrong, where, and what to do.
// An entry takes `at`, the address of its cell, and then its details.
import { formatExactly } from "../../model/words";
import type { CellValue } from "../../workbook/grid";

const LONGEST_QUOTE = 80;

export function quote(text: string): string {
  const letters = [...text.slice(0, 2 * LONGEST_QUOTE + 1)];
  return `"${letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join("")}…` : text}"`;
}

/** A cell's content, to follow "holds". */
export function show(value: CellValue): string {
  if (typeof value === "string") return quote(value.trim());
  if (typeof value === "number") return formatExactly(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return value?.kind === "date" ? `a date (${value.text})` : "nothing";
}

/** Empty, or a question that begins with a space. */
export function suggest(nearest: string | null): string {
  return nearest === null ? "" : ` Did you mean ${quote(nearest)}?`;
}

export function joinWith(conjunction: "and" | "or", items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export const NAME_MANAGER = "Formulas > Name Manager";
