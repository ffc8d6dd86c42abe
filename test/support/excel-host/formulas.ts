// Enough of a calculation engine for an edit to reach the model through a formula. Any other formula keeps its value.
import { parseArea, parseRectangle } from "../../../src/workbook/address";
import type { Book } from "./book";
import type { Sheet, StoredCell, Value } from "./sheet";

type Operand = Value | Value[];

const TOKEN = /"(?:[^"]|"")*"|\d+\.?\d*(?:E[+-]?\d+)?(?![\d:])|(?:'(?:[^']|'')+'!)?[\p{L}\d_.$!:]+|<[=>]|>=|\S/gu;

/** Thrown for thousands of formulas in a pass, so it is made once. */
const BEYOND_THE_STAND_IN = new Error("The stand-in cannot calculate this.");

class FormulaError extends Error {}

function numberOf(operand: Operand): number {
  if (Array.isArray(operand)) throw BEYOND_THE_STAND_IN;
  if (operand !== null && typeof operand === "object") throw new FormulaError(operand.error);
  if (operand === "" || Number.isNaN(Number(operand))) throw new FormulaError("#VALUE!");
  return Number(operand);
}

const numbersIn = (operands: Operand[]) =>
  operands.flat().flatMap((value) => (value === null || typeof value === "string" ? [] : [numberOf(value)]));

const FUNCTIONS: Partial<Record<string, (operands: Operand[]) => Operand>> = {
  SUM: (operands) => numbersIn(operands).reduce((sum, value) => sum + value, 0),
  MIN: (operands) => Math.min(...numbersIn(operands)),
  MAX: (operands) => Math.max(...numbersIn(operands)),
  IF: ([condition, yes, no = false]) => (numberOf(condition) ? yes : no),
  NA: () => ({ error: "#N/A" }),
};

function divide(left: Operand, right: Operand): number {
  if (numberOf(right) === 0) throw new FormulaError("#DIV/0!");
  return numberOf(left) / numberOf(right);
}

/** From the loosest to the tightest. */
const OPERATORS: Partial<Record<string, (left: Operand, right: Operand) => Operand>>[] = [
  { ">": (left, right) => numberOf(left) > numberOf(right), "<": (left, right) => numberOf(left) < numberOf(right) },
  { "&": (left, right) => `${left ?? ""}${right ?? ""}` },
  { "+": (left, right) => numberOf(left) + numberOf(right), "-": (left, right) => numberOf(left) - numberOf(right) },
  { "*": (left, right) => numberOf(left) * numberOf(right), "/": divide },
];

function evaluate(formula: string, lookUp: (reference: string) => Operand): Operand {
  const tokens = (formula.match(TOKEN) ?? []).reverse();
  const take = (token: string) => tokens.at(-1) === token && tokens.pop() !== undefined;

  function expression(level = 0): Operand {
    if (level === OPERATORS.length) return operand();
    let left = expression(level + 1);
    for (let apply; (apply = OPERATORS[level][tokens.at(-1) ?? ""]);) {
      tokens.pop();
      left = apply(left, expression(level + 1));
    }
    return left;
  }

  function bracketed(): Operand[] {
    const operands = [];
    if (take(")")) return [];
    do operands.push(expression());
    while (take(","));
    if (!take(")")) throw BEYOND_THE_STAND_IN;
    return operands;
  }

  function operand(): Operand {
    const token = tokens.pop() ?? "";
    if (token === "-") return -numberOf(operand());
    if (token === "(") return bracketed()[0];
    if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
    if (!Number.isNaN(Number(token))) return Number(token);
    if (!take("(")) return lookUp(token);
    const call = FUNCTIONS[token.toUpperCase()];
    if (!call) throw BEYOND_THE_STAND_IN;
    return call(bracketed());
  }

  const result = expression();
  if (tokens.length > 0) throw BEYOND_THE_STAND_IN;
  return result;
}

/** One pass over the formulas of `sheets`. A cell of any other sheet gives the value that it has. */
export function calculate(book: Book, sheets: readonly Sheet[] = book.sheets): void {
  const done = new Set<StoredCell>();

  function lookUp(reference: string, home: Sheet): Operand {
    const target = (book.findName(reference, home) ?? book.findName(reference, null))?.formula ?? reference;
    const area = parseArea(target);
    const sheet = area ? book.findSheet(area.sheet) : home;
    const cells = area ?? parseRectangle(target);
    if (!sheet || !cells) throw BEYOND_THE_STAND_IN;
    const values = [...sheet.stored(cells)].map(({ cell }) => valueOf(cell, sheet));
    return cells.rows * cells.columns === 1 ? (values[0] ?? null) : values;
  }

  function valueOf(cell: StoredCell, sheet: Sheet): Value {
    if (cell.formula === undefined || done.has(cell) || !sheets.includes(sheet)) return cell.value;
    done.add(cell);
    try {
      const result = evaluate(cell.formula, (reference) => lookUp(reference, sheet));
      if (!Array.isArray(result)) cell.value = result ?? 0;
    } catch (error) {
      if (error instanceof FormulaError) cell.value = { error: error.message };
      else if (error !== BEYOND_THE_STAND_IN) throw error;
    }
    return cell.value;
  }

  for (const sheet of sheets) {
    let hasFormulas = false;
    for (const cell of sheet.cells.values()) {
      if (cell.formula === undefined) continue;
      hasFormulas = true;
      valueOf(cell, sheet);
    }
    // As with volatile formulas: the worst case for an add-in that must not loop.
    if (hasFormulas) book.events.push({ type: "Calculated", worksheetId: sheet.id });
  }
}
