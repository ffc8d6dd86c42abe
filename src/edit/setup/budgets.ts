// Finds the budgets that stand above, below or beside a user's table.
import { labelOf, splitBracket, wordsOf } from "../../read/labels";
import { isAmbiguous, likelyNumber, parseNumberText } from "../../read/number-text";
import { scaleOf } from "../../read/units";
import { clip, contains, type CellRef } from "../../workbook/address";
import { formulaAt, valueAt, type Grid } from "../../workbook/grid";
import { across, cellOn, cellsOf, indexOn, type Axis } from "../grow/axis";
import { isBudgetLabel, meaningOf } from "./heading-words";
import type { UserColumn, UserTable } from "./user-table";

export interface Budget {
  readonly amount: number;
  readonly cell: CellRef;
  /** Whether the cell holds just that number, so that a formula can follow it. */
  readonly isNumberCell: boolean;
}

interface Labelled {
  readonly label: string;
  readonly budgets: readonly Budget[];
}

/** How far from the table a budget is looked for. */
const REACH = 12;

function budgetIn(grid: Grid, cell: CellRef): Budget | null {
  const value = valueAt(grid, cell);
  if (typeof value === "number") return { amount: value, cell, isNumberCell: true };
  const amount = typeof value === "string" ? amountOf(value) : null;
  return amount === null ? null : { amount, cell, isNumberCell: false };
}

/** Null too for 1,200, which could be two numbers, and for 2m, which may not be in the table's unit. */
function amountOf(text: string): number | null {
  const parsed = parseNumberText(text);
  return parsed?.multiplier === null && !isAmbiguous(parsed.readings) ? likelyNumber(text) : null;
}

/** The numbers that follow a label on its line, up to the next label. Signs such as <= are passed over. */
function numbersAfter(table: UserTable, label: CellRef, axis: Axis): Budget[] {
  const { grid } = table.found;
  const side = across(axis);
  const line = { sheet: label.sheet, axis, index: indexOn(axis, label) };
  const budgets: Budget[] = [];
  for (let position = indexOn(side, label) + 1; position < indexOn(side, grid.area) + grid.area[side]; position++) {
    const cell = cellOn(line, position);
    const budget = budgetIn(grid, cell);
    const isWords = budget === null && /\p{L}{3}/u.test(labelOf(valueAt(grid, cell)) ?? "");
    if (isWords || contains(table.area, cell)) break;
    if (budget) budgets.push(budget);
  }
  return budgets;
}

function labelledAt(table: UserTable, cell: CellRef): Labelled | null {
  const { grid } = table.found;
  const label = labelOf(valueAt(grid, cell));
  if (label === null || contains(table.area, cell) || !isBudgetLabel(label)) return null;
  // The largest figure of a column may be labelled Max too.
  if (/^MAX\(/i.test(formulaAt(grid, { ...cell, column: cell.column + 1 }) ?? "")) return null;
  const [words, figure] = label.split(/[:=]\s*/);
  const amount = figure ? amountOf(figure) : null;
  if (amount !== null) return { label: words, budgets: [{ amount, cell, isNumberCell: false }] };
  const isLevelWithHeadings = table.shape.onItsSide && cell.row === table.area.row;
  const beside = isLevelWithHeadings ? [] : numbersAfter(table, cell, "rows");
  const below = numbersAfter(table, cell, "columns").filter(
    (budget) => isLevelWithHeadings || budget.cell.row === cell.row + 1,
  );
  const isYearOfTable = ({ amount }: Budget): boolean =>
    amount > 1900 && table.columns.some(({ heading }) => wordsIn(heading).includes(String(amount)));
  return { label, budgets: (beside.length > 0 ? beside : below).filter((budget) => !isYearOfTable(budget)) };
}

function wordsIn(text: string): string[] {
  return wordsOf(splitBracket(text).stem).split(" ");
}

/** The one column whose heading shares most words with the text; null if none does, or several do alike. */
function columnNamedIn(text: string, columns: readonly UserColumn[]): UserColumn | null {
  const words = wordsIn(text);
  const shared = columns.map(({ heading }) => wordsIn(heading).filter((word) => words.includes(word)).length);
  const most = Math.max(1, ...shared);
  const best = columns.filter((_, index) => shared[index] === most);
  return best.length === 1 ? best[0] : null;
}

/** One of a line of budgets goes by a heading of its own, or else by the column that it is level with. */
function columnFor(
  table: UserTable,
  { label, budgets }: Labelled,
  { cell }: Budget,
  columns: readonly UserColumn[],
): UserColumn | null {
  const position = indexOn(table.shape.onItsSide ? "rows" : "columns", cell);
  const level = columns.find((column) => column.position === position) ?? null;
  if (budgets.length > 1) {
    const above = { ...cell, row: cell.row - 1 };
    const ownHeading = contains(table.area, above) ? null : labelOf(valueAt(table.found.grid, above));
    return columnNamedIn(ownHeading ?? "", columns) ?? level;
  }
  const meaning = meaningOf(label) === "resource" ? "resource" : "cost";
  const alike = columns.filter(({ heading }) => meaningOf(heading) === meaning);
  const isLevelAndAlike = level && (alike.length === 0 || alike.includes(level));
  return columnNamedIn(label, columns) ?? (alike.length === 1 ? alike[0] : isLevelAndAlike ? level : null);
}

/** A budget in M€ for a column in k€. */
function inUnitOf({ heading }: UserColumn, label: string, budget: Budget): Budget {
  const [from, to] = [scaleOf(label), scaleOf(heading)];
  return from && to && from !== to ? { ...budget, amount: (budget.amount * from) / to, isNumberCell: false } : budget;
}

/** The budget of each of these columns that has one. */
export function findBudgets(table: UserTable, columns: readonly UserColumn[]): Map<UserColumn, Budget> {
  const { area, found } = table;
  const wider = {
    ...area,
    row: area.row - REACH,
    column: area.column - REACH,
    rows: area.rows + 2 * REACH,
    columns: area.columns + 2 * REACH,
  };
  const near = clip(wider, found.grid.area);
  const labels = (near ? cellsOf(near) : []).flatMap((cell) => labelledAt(table, cell) ?? []);
  const chosen = new Map<UserColumn, Budget>();
  for (const labelled of labels) {
    for (const budget of labelled.budgets) {
      const column = columnFor(table, labelled, budget, columns);
      if (column && !chosen.has(column)) chosen.set(column, inUnitOf(column, labelled.label, budget));
    }
  }
  return chosen;
}
