// Works out which cells a name covers. We do it ourselves, so that Excel and a file give the same answer.
import { parseRectangle, type Area } from "../../workbook/address";
import { valueAt } from "../../workbook/grid";
import type { DefinedName, ExcelTable, Outline } from "../../workbook/workbook";
import { asArea, asNumber, callFunction, span, type GridOf, type Operand } from "./functions";
import { parseReference, UnresolvedName, type Expression } from "./reference";
import { columnsIn, headedArea, narrowToColumns, rowsIn } from "./table-parts";

export interface Target {
  readonly area: Area;
  readonly table: string | null;
  readonly dynamic: boolean;
}

/** Names may refer to each other in a circle, or fan out without end. */
const MOST_STEPS = 500;

const ARITHMETIC: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
};

function isSame(first: string | null, second: string | null): boolean {
  return first?.toLowerCase() === second?.toLowerCase();
}

class Resolver {
  private steps = 0;
  private table: ExcelTable | null = null;
  private dynamic = false;

  constructor(
    private readonly outline: Outline,
    private readonly gridOf: GridOf,
  ) {}

  target({ formula, scope }: DefinedName): Target {
    const area = this.evaluate(parseReference(formula), scope);
    if (typeof area !== "object" || area === null) throw new UnresolvedName("constant");
    if (this.dynamic || !this.table) return { area, table: null, dynamic: this.dynamic };
    const { row, rows } = headedArea(this.table);
    return { area: { ...area, row, rows }, table: this.table.name, dynamic: false };
  }

  private evaluate(expression: Expression, scope: string | null): Operand {
    if (++this.steps > MOST_STEPS) throw new UnresolvedName("formula");
    switch (expression.kind) {
      case "missing":
        return null;
      case "number":
        return expression.value;
      case "reference":
        return this.follow(expression.text, expression.sheet ?? scope);
      case "table":
        return this.tableArea(expression.table, expression.parts);
      case "call": {
        this.dynamic = true;
        const operands = expression.operands.map((operand) => this.evaluate(operand, scope));
        return callFunction(expression.name, operands, this.gridOf);
      }
      case "operation": {
        const [left, right] = [expression.left, expression.right].map((side) => this.evaluate(side, scope));
        if (expression.operator === ":") return span(asArea(left), asArea(right));
        return ARITHMETIC[expression.operator](asNumber(left, this.gridOf), asNumber(right, this.gridOf));
      }
    }
  }

  private follow(text: string, sheetName: string | null): Operand {
    const rectangle = parseRectangle(text);
    if (rectangle) {
      const sheet = this.outline.sheets.find(({ name }) => isSame(name, sheetName));
      if (!sheet) throw new UnresolvedName("unknownTarget");
      return { sheet: sheet.name, ...rectangle };
    }
    const alike = this.outline.names.filter(({ name }) => isSame(name, text));
    const name = alike.find(({ scope }) => isSame(scope, sheetName)) ?? alike.find(({ scope }) => scope === null);
    return name ? this.evaluate(parseReference(name.formula), name.scope) : this.tableArea(text, "");
  }

  private tableArea(name: string, parts: string): Area {
    const table = this.outline.tables.find((other) => isSame(other.name, name));
    if (!table) throw new UnresolvedName("unknownTarget");
    this.table = table;
    const columns = columnsIn(parts);
    if (columns.length === 0) return rowsIn(table, parts);
    const { row, column, columns: length } = table.area;
    const grid = this.gridOf({ ...table.area, rows: 1 });
    const headings = Array.from({ length }, (_, step) => valueAt(grid, { row, column: column + step }));
    return narrowToColumns(rowsIn(table, parts), columns, headings);
  }
}

/** Throws `UnresolvedName`, and whatever `gridOf` throws. */
export function resolveName(name: DefinedName, outline: Outline, gridOf: GridOf): Target {
  return new Resolver(outline, gridOf).target(name);
}
