// Finds the budgets that stand above, below or beside a user's table.
import { labelOf, wordsOf } from "../../read/labels";
import { isAmbiguous, likelyNumber, parseNumberText } from "../../read/number-text";
import { clip, contains, type CellRef } from "../../workbook/address";
import { valueAt, type Grid } from "../../workbook/grid";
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
  const [words, figure] = label.split(/[:=]\s*/);
  const amount = figure ? amountOf(figure) : null;
  if (amount !== null) return { label: words, budgets: [{ amount, cell, isNumberCell: false }] };
  const isLevelWithHeadings = table.shape.onItsSide && cell.row === table.area.row;
  const beside = isLevelWithHeadings ? [] : numbersAfter(table, cell, "rows");
  const below = numbersAfter(table, cell, "columns").filter(
    (budget) => isLevelWithHeadings || budget.cell.row === cell.row + 1,
  );
  return { label, budgets: beside.length > 0 ? beside : below };
}

/** The one column whose heading shares most words with the text; null if none does, or several do alike. */
function columnNamedIn(text: string, columns: readonly UserColumn[]): UserColumn | null {
  const words = wordsOf(text)
    .split(" ")
    .filter((word) => word.length > 1 || /\d/.test(word));
  const shared = columns.map(
    ({ heading }) =>
      wordsOf(heading)
        .split(" ")
        .filter((word) => words.includes(word)).length,
  );
  const most = Math.max(1, ...shared);
  const best = columns.filter((_, index) => shared[index] === most);
  return best.length === 1 ? best[0] : null;
}

function columnFor(
  table: UserTable,
  { label, budgets }: Labelled,
  budget: Budget,
  columns: readonly UserColumn[],
): UserColumn | null {
  const { cell } = budget;
  const level = columns.find(({ position }) => position === indexOn(table.shape.onItsSide ? "rows" : "columns", cell));
  if (budgets.length > 1) {
    const above = { ...cell, row: cell.row - 1 };
    const ownHeading = contains(table.area, above) ? null : labelOf(valueAt(table.found.grid, above));
    return (
      columns.find(
        ({ heading }) => ownHeading !== null && ` ${wordsOf(heading)} `.includes(` ${wordsOf(ownHeading)} `),
      ) ??
      level ??
      null
    );
  }
  const alike = columns.filter(
    ({ heading }) => meaningOf(heading) === (meaningOf(label) === "resource" ? "resource" : "cost"),
  );
  const isLevelAndAlike = level && (alike.length === 0 || alike.includes(level));
  return columnNamedIn(label, columns) ?? (alike.length === 1 ? alike[0] : isLevelAndAlike ? level : null);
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
      if (column && !chosen.has(column)) chosen.set(column, budget);
    }
  }
  return chosen;
}
