// A formula is stored a little differently from how Excel shows it.
import { WorkbookError } from "../../workbook";
import { fromOfficeText, toOfficeText } from "../xml/escapes";
import { TEXT_LITERAL } from "./references";

const LONGEST_FORMULA = 8192;
const LONGEST_TEXT = 255;

/** Functions of Excel 2010 to 2019. Without their `_xlfn.` Excel shows #NAME?. */
const NEWER_FUNCTIONS = `CONCAT TEXTJOIN IFS SWITCH MAXIFS MINIFS IFNA XOR UNICODE UNICHAR NUMBERVALUE DAYS ISFORMULA
  FORMULATEXT SHEET SHEETS BITAND BITOR BITXOR BASE DECIMAL RANK.EQ RANK.AVG STDEV.S STDEV.P VAR.S VAR.P
  PERCENTILE.INC PERCENTILE.EXC CEILING.MATH FLOOR.MATH`.split(/\s+/);

const LITERAL = `${TEXT_LITERAL}|'(?:[^']|'')*'`;
const LITERALS = new RegExp(LITERAL, "g");
const NEWER_CALL = String.raw`(?<![\w.])(${NEWER_FUNCTIONS.join("|").replaceAll(".", "\\.")})\(`;
const MAY_CALL_NEWER = new RegExp(NEWER_CALL, "i");
const NEWER_CALLS = new RegExp(`${LITERAL}|${NEWER_CALL}`, "gi");
const STORAGE_MARK = new RegExp(String.raw`${LITERAL}|(_xl(?:fn|ws|pm)\.|\[\])`, "g");

export function toStoredFormula(formula: string): string {
  checkLengths(formula);
  if (!MAY_CALL_NEWER.test(formula)) return toOfficeText(formula);
  return toOfficeText(formula.replace(NEWER_CALLS, (token, name?: string) => (name ? `_xlfn.${token}` : token)));
}

/** Excel would call the whole file damaged. */
function checkLengths(formula: string): void {
  if (formula.length <= LONGEST_TEXT) return;
  const isLongText = (literal: string): boolean => literal.slice(1, -1).replaceAll('""', '"').length > LONGEST_TEXT;
  if (formula.length <= LONGEST_FORMULA && !(formula.includes('"') && formula.match(LITERALS)?.some(isLongText)))
    return;
  throw new WorkbookError(
    "tooLarge",
    "A formula would pass Excel's limit of 8,192 characters, or of 255 for a text in it. Use shorter names.",
  );
}

export function fromStoredFormula(stored: string): string {
  return fromOfficeText(stored)
    .replace(/^=/, "")
    .replace(STORAGE_MARK, (token, mark?: string) => (mark ? "" : token));
}
