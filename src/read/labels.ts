// Labels are compared by keys, so that spelling which nobody would call different does not matter.
import type { CellValue } from "../workbook/grid";

const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\ufe0f/g;
const PLAIN_ASCII = /^[ -~]*$/;
const TIDY_ASCII = /^[!-~]+(?: [!-~]+)*$/;

/** A cell as a label, without stray spaces; null if it is blank or holds an error. */
export function labelOf(value: CellValue): string | null {
  if (value === null) return null;
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "object") return value.kind === "date" ? value.text : null;
  if (TIDY_ASCII.test(value)) return value;
  const label = value.replace(/[\u200b\ufeff]/g, "").replace(/\s+/g, " ");
  return label.replace(INVISIBLE, "").trim() === "" ? null : label.trim();
}

/** Blank, or nothing but spaces. */
export function isBlank(value: CellValue): boolean {
  return value === null || (typeof value === "string" && labelOf(value) === null);
}

/** Labels with one exact key are the same label. It ignores case, encoding, and the style of dashes and quotes. */
export function exactKey(label: string): string {
  const plain = PLAIN_ASCII.test(label)
    ? label
    : label
        .normalize("NFKC")
        .replace(INVISIBLE, "")
        .replace(/[\u2010-\u2015\u2212]/g, "-")
        .replace(/[‘’]/g, "'")
        .replace(/[“”]/g, '"');
  return plain.toLowerCase().replace(/\s+/g, " ").trim();
}

function withoutAccents(key: string): string {
  return PLAIN_ASCII.test(key)
    ? key
    : key
        .normalize("NFD")
        .replace(/[\u0300-\u036f]/g, "")
        .replaceAll("ß", "ss");
}

function withoutClosingMarks(label: string): string {
  let end = label.length;
  while (end > 0 && " ?:.".includes(label[end - 1])) end--;
  return label.slice(0, end);
}

/** Also ignores accents, closing punctuation, the brackets around words, and the zeros that Excel drops from 007. */
export function looseKey(label: string): string {
  const words = withoutAccents(exactKey(label)).replace(/[_()[\] ]+/g, " ");
  const key = withoutClosingMarks(words).trim() || exactKey(label);
  return /^\d+$/.test(key) ? key.replace(/^0+(?=\d)/, "") : key;
}

/** Only the letters and digits, in words: all of a label that a defined name can hold. */
export function wordsOf(label: string): string {
  return (withoutAccents(exactKey(label)).match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join(" ");
}

export interface Bracketed {
  readonly stem: string;
  readonly bracket: string | null;
}

/** `Cost (k€)` has the stem `Cost` and the bracket `k€`. */
export function splitBracket(label: string): Bracketed {
  const closed = withoutClosingMarks(label.normalize("NFKC"));
  const opening = Math.max(closed.lastIndexOf("("), closed.lastIndexOf("["));
  if (opening < 1 || !/[)\]]$/.test(closed)) return { stem: label, bracket: null };
  return { stem: closed.slice(0, opening).trim(), bracket: closed.slice(opening + 1, -1).trim() };
}
