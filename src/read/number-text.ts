// Numbers stored as text, as accounting systems and other countries write them.
import type { CellValue } from "../workbook/grid";
import { CURRENCY, MULTIPLIERS } from "./units";

export type DecimalMark = "." | ",";

export interface NumberText {
  /** What it is worth with each decimal mark; null where it cannot be read that way. `1,049` has two readings. */
  readonly readings: Readonly<Record<DecimalMark, number | null>>;
  readonly isPercent: boolean;
  /** 1,000 for `250k`; the readings include it. Null without such a suffix. */
  readonly multiplier: number | null;
}

const LONGEST_NUMBER = 60;
const SUFFIX = Object.keys(MULTIPLIERS).join("|");
const DECORATED = new RegExp(
  `^(?:(?<before>${CURRENCY}) ?)?(?<sign>[-+])? ?(?:(?<inside>${CURRENCY}) ?)?` +
    `(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?)[.,]?(?<exponent>e[-+]?\\d{1,3})?` +
    `(?: ?(?<suffix>${SUFFIX})\\.?)?(?: ?(?<after>${CURRENCY}|%))? ?(?<minus>-)?$`,
  "i",
);
const IN_BRACKETS = /^([^()\d-]*)\(([^()-]+)\)([^()\d-]*)$/;
const LONE_DASH = new RegExp(`^(?:${CURRENCY})? ?-{1,3} ?(?:${CURRENCY})?$`, "i");
/** Thousands, or the Indian lakhs and crores, parted by one and the same sign. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d{2})+,\d{3}$/;

function tidy(text: string): string {
  return text
    .replace(/[\u200b-\u200f\u202a-\u202e\ufeff]/g, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[’ʼ]/g, "'")
    .replace(/\s+/g, " ")
    .trim();
}

/** The accountant's way to say "nothing". */
export function isDash(value: CellValue): boolean {
  return typeof value === "string" && LONE_DASH.test(tidy(value));
}

/** The digits as JavaScript writes them; null if they do not make a number with this decimal mark. */
function plainDigits(digits: string, mark: DecimalMark): string | null {
  const [whole, fraction = "0", ...more] = digits.split(mark);
  if (more.length > 0 || !/^\d+$/.test(fraction) || !(/^\d*$/.test(whole) || GROUPED.test(whole))) return null;
  return `${whole.replace(/\D/g, "")}.${fraction}`;
}

/** Null if the text is not a number. */
export function parseNumberText(text: string): NumberText | null {
  const tidied = tidy(text);
  if (tidied.length > LONGEST_NUMBER) return null;
  const bracketed = IN_BRACKETS.exec(tidied);
  // Swiss and German prices end in a dash for "and no cents".
  const bare = (bracketed?.slice(1).join("").trim() ?? tidied).replace(/(\d)[.,]-{1,2}$/, "$1");
  const parts = DECORATED.exec(bare)?.groups;
  if (!parts || [bracketed, parts.sign, parts.minus].filter(Boolean).length > 1) return null;
  const isPercent = parts.after === "%";
  const currency = parts.before ?? parts.inside;
  if (isPercent && (currency || parts.suffix)) return null;

  const multiplier = parts.suffix ? MULTIPLIERS[parts.suffix.toLowerCase()] : null;
  const sign = bracketed || parts.minus || parts.sign === "-" ? -1 : 1;
  const power = Number(parts.exponent?.slice(1) ?? 0) + Math.log10(multiplier ?? 1) - (isPercent ? 2 : 0);
  const readWith = (mark: DecimalMark): number | null => {
    const digits = plainDigits(parts.digits, mark);
    const value = digits === null ? Infinity : Number(`${digits}e${Math.round(power)}`);
    return Number.isFinite(value) ? sign * value || 0 : null;
  };
  const readings = { ".": readWith("."), ",": readWith(",") };
  if (readings["."] === null && readings[","] === null) return null;
  if (isAmbiguous(readings)) {
    // Nobody writes a percentage in thousands, or $1,049 for a dollar and a bit.
    if (isPercent) readings[parts.digits.includes(",") ? "." : ","] = null;
    else if (/^(US)?[$£]$/i.test(currency ?? "") && parts.digits.includes(",")) readings[","] = null;
  }
  return { readings, isPercent, multiplier };
}

export function isAmbiguous(readings: NumberText["readings"]): boolean {
  return readings["."] !== null && readings[","] !== null && readings["."] !== readings[","];
}

/** For telling numbers from labels, where an ambiguous comma does not matter. */
export function likelyNumber(value: CellValue): number | null {
  if (typeof value === "number") return value;
  const readings = typeof value === "string" && /[\d\uff10-\uff19]/.test(value) && parseNumberText(value)?.readings;
  return readings ? (readings["."] ?? readings[","]) : null;
}
