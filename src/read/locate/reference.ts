// Parses the formula of a defined name: references, names, tables, calls and arithmetic.
export type Expression =
  | { readonly kind: "number"; readonly value: number }
  /** An argument that is left out. */
  | { readonly kind: "missing" }
  /** Cells, or the name of something else. */
  | { readonly kind: "reference"; readonly sheet: string | null; readonly text: string }
  /** `parts` is what stands between the outer square brackets. */
  | { readonly kind: "table"; readonly table: string; readonly parts: string }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: "operation"; readonly operator: string; readonly left: Expression; readonly right: Expression };

export type ReferenceFault = "deleted" | "severalAreas" | "constant" | "otherWorkbook" | "unknownTarget" | "formula";

export class UnresolvedName extends Error {
  constructor(readonly fault: ReferenceFault) {
    super(fault);
  }
}

const WORD = String.raw`[\p{L}\p{M}\p{N}_.\\]+`;
const SHEET = String.raw`(?:'(?<quoted>(?:[^']|'')+)'|(?<sheet>[^\s'!(),;:+*/[\]-]+))!`;
const CELLS = String.raw`\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+(?![\w!]))?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+`;
const BRACKETS = String.raw`\[(?<parts>(?:'.|[^'[\]]|\[(?:'.|[^'[\]])*\])*)\]`;
const OPERAND = new RegExp(
  String.raw`(?<call>${WORD})\(|(?:${SHEET})?(?:(?<table>${WORD})${BRACKETS}|(?<text>(?:${CELLS})(?![\p{L}\p{N}_.])|${WORD}))`,
  "iuy",
);
/** From the loosest binding to the tightest. */
const OPERATORS = [["+", "-"], ["*", "/"], [":"]];
const DEEPEST_NESTING = 64;

class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly formula: string) {}

  whole(): Expression {
    const expression = this.operation(0);
    if (this.at < this.formula.length) this.fail();
    return expression;
  }

  private operation(level: number): Expression {
    if (level === OPERATORS.length) return this.operand();
    let left = this.operation(level + 1);
    for (let operator; (operator = OPERATORS[level].find((sign) => this.take(sign)));) {
      left = { kind: "operation", operator, left, right: this.operation(level + 1) };
    }
    return left;
  }

  private operand(): Expression {
    if (this.take("(")) {
      const [inner, ...more] = this.operands();
      if (more.length > 0) throw new UnresolvedName("severalAreas");
      return inner;
    }
    OPERAND.lastIndex = this.at;
    const found = OPERAND.exec(this.formula)?.groups;
    if (!found) return /[-+,;)]/.test(this.formula[this.at] ?? "") ? { kind: "missing" } : this.fail();
    this.at = OPERAND.lastIndex;
    if (found.call) return { kind: "call", name: found.call.toUpperCase(), operands: this.operands() };
    if (found.table) return { kind: "table", table: found.table, parts: found.parts };
    const sheet = found.quoted?.replaceAll("''", "'") ?? found.sheet ?? null;
    if (sheet === null && /^\d+(\.\d+)?$/.test(found.text)) return { kind: "number", value: Number(found.text) };
    return { kind: "reference", sheet, text: found.text };
  }

  private operands(): Expression[] {
    if (++this.depth > DEEPEST_NESTING) this.fail();
    const operands = [this.operation(0)];
    while (this.take(",") || this.take(";")) operands.push(this.operation(0));
    if (!this.take(")")) throw new UnresolvedName("formula");
    this.depth--;
    return operands;
  }

  private take(sign: string): boolean {
    while (/\s/.test(this.formula[this.at] ?? "")) this.at++;
    if (this.formula[this.at] !== sign) return false;
    this.at++;
    return true;
  }

  private fail(): never {
    const isUnion = this.depth === 0 && /[,;]/.test(this.formula[this.at] ?? "");
    throw new UnresolvedName(isUnion ? "severalAreas" : "formula");
  }
}

/** Throws `UnresolvedName`. */
export function parseReference(formula: string): Expression {
  const text = formula.trim().replace(/^=/, "");
  if (text.includes("#REF!")) throw new UnresolvedName("deleted");
  if (/^["{]|^(TRUE|FALSE|)$/i.test(text)) throw new UnresolvedName("constant");
  if (/^\[|^'[^']*\[/.test(text)) throw new UnresolvedName("otherWorkbook");
  return new Parser(text).whole();
}
