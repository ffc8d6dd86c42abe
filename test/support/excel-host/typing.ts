import { parseNumber, parseValue } from "numfmt";
import { invalidArgument } from "./errors";
import type { StoredCell } from "./sheet";

const ERRORS = ["#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#DIV/0!"];
const LONGEST_TEXT = 32_767;
const LONGEST_FORMULA = 8_192;

/** Puts an entry in a cell as Excel does: a string is read as if it were typed. */
export function enter(cell: StoredCell, entry: string | number | boolean): void {
  delete cell.formula;
  if (typeof entry === "object") invalidArgument(entry);
  const isTextCell = cell.style?.numberFormat === "@";
  if (typeof entry !== "string") cell.value = isTextCell ? String(entry) : entry;
  else if (entry.length > LONGEST_TEXT) invalidArgument(`a text of ${entry.length} characters`);
  else if (entry === "") cell.value = null;
  else if (entry.startsWith("'")) cell.value = entry.slice(1);
  else if (isTextCell) cell.value = entry;
  else interpret(cell, entry);
}

function interpret(cell: StoredCell, text: string): void {
  const parsed = parseValue(text);
  if (parsed) {
    cell.value = parsed.value;
    const isDate = !parseNumber(text) && typeof parsed.value === "number";
    if (isDate && !cell.style?.numberFormat) cell.style = { ...cell.style, numberFormat: "yyyy-mm-dd" };
  } else if (/^[=+\-@]./.test(text)) {
    cell.formula = checkFormula(text.replace(/^=/, ""));
    cell.value = 0;
  } else {
    cell.value = ERRORS.includes(text.toUpperCase()) ? { error: text.toUpperCase() } : text;
  }
}

/** Excel refuses a formula that it cannot parse. This checks its length, quotes and brackets. */
export function checkFormula(formula: string): string {
  const bare = formula.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'/g, (quoted) =>
    quoted.startsWith('"') && quoted.replaceAll('""', '"').length > 257 ? '"' : "",
  );
  const isBalanced = bare.split("(").length === bare.split(")").length;
  if (formula.length >= LONGEST_FORMULA || !isBalanced || /"|_xl(fn|ws)\./.test(bare)) invalidArgument(formula);
  return formula;
}
