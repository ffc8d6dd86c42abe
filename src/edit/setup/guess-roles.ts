// Guesses what each column of a user's table is for, from its heading and its figures.
import { exactKey, labelOf } from "../../read/labels";
import { likelyNumber } from "../../read/number-text";
import { forceOf, mandatoryOf } from "../../read/vocabulary";
import { findBudgets, type Budget } from "./budgets";
import { isPeriod, meaningOf } from "./heading-words";
import type { UserColumn, UserTable } from "./user-table";

export const COLUMN_ROLES = ["cost", "value", "score", "probability", "category", "force", "ignored"] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

export interface ColumnGuess {
  readonly column: UserColumn;
  readonly role: ColumnRole;
  /** For a cost: false if it is only a budget, as when the value is already net of it, or it is not money. */
  readonly isSubtracted: boolean;
  readonly budget: Budget | null;
}

/** A table has at most one column in each of these roles. */
export const SINGLE_ROLES = ["probability", "category", "force"] as const;

function labelsOf({ values }: UserColumn): string[] {
  return values.flatMap((value) => labelOf(value) ?? []);
}

function numbersOf({ values }: UserColumn): number[] {
  return values.map((value) => likelyNumber(value) ?? 0);
}

/** Costs typed as negative numbers, as in a cash flow. A budget for them is a Min, and their weight is turned round. */
export function isOutflow(column: UserColumn): boolean {
  const numbers = numbersOf(column);
  return numbers.every((number) => number <= 0) && numbers.some((number) => number < 0);
}

/** As Excel's Solver leaves its decisions: 0 or 1, give or take its tolerance. */
function isBinary(column: UserColumn): boolean {
  return numbersOf(column).every((number) => Math.min(Math.abs(number), Math.abs(number - 1)) < 1e-5);
}

function looksLikeCategories(column: UserColumn): boolean {
  const labels = labelsOf(column);
  const distinct = new Set(labels.map(exactKey)).size;
  return distinct > 1 && distinct < labels.length && labels.length * 2 > column.values.length;
}

function roleByHeading(column: UserColumn): ColumnRole | null {
  const meaning = meaningOf(column.heading);
  const isAnswer = (label: string): boolean => forceOf(label) !== "unknown" || mandatoryOf(label) !== null;
  if (meaning === "mandatory") return labelsOf(column).every(isAnswer) ? "force" : "ignored";
  if (!column.holdsNumbers) return meaning === "category" && looksLikeCategories(column) ? "category" : "ignored";
  if (meaning === "probability")
    return numbersOf(column).every((chance) => chance >= 0 && chance <= 100) ? meaning : "ignored";
  if (meaning === "cost" || meaning === "resource") return "cost";
  if (meaning === "value" || meaning === "netValue") return "value";
  if (meaning === "score") return meaning;
  return meaning === null && !isBinary(column) ? null : "ignored";
}

/** A column that adds up the others of its role would count them twice. */
function totalsAmong(columns: readonly UserColumn[]): UserColumn[] {
  return columns.filter((column) => addsUpOthers(column, columns));
}

function addsUpOthers(total: UserColumn, all: readonly UserColumn[]): boolean {
  const columns = all.filter((other) => other !== total).map(numbersOf);
  const sumAt = (project: number): number => columns.reduce((sum, numbers) => sum + numbers[project], 0);
  return (
    columns.length > 1 &&
    numbersOf(total).every((number, project) => Math.abs(number - sumAt(project)) <= 1e-6 * Math.abs(number))
  );
}

/**
 * For columns whose headings say nothing: periods and budgeted columns are costs, and a model needs a cost and a value.
 * In a cash flow, where spending is negative, the other periods are values.
 */
function fillUnknown(roles: Map<UserColumn, ColumnRole | null>, budgets: ReadonlyMap<UserColumn, Budget>): void {
  const having = (role: ColumnRole | null): UserColumn[] =>
    [...roles.keys()].filter((column) => roles.get(column) === role);
  const isCashFlow = having(null).some((column) => isPeriod(column.heading) && isOutflow(column));
  for (const column of having(null)) {
    const isChance =
      numbersOf(column).every((number) => number > 0 && number <= 1) && /success|%/i.test(column.heading);
    if (isCashFlow && isPeriod(column.heading)) roles.set(column, isOutflow(column) ? "cost" : "value");
    else if (isPeriod(column.heading) || budgets.has(column)) roles.set(column, "cost");
    else if (isChance) roles.set(column, "probability");
  }
  const [firstUnknown] = having(null);
  if (
    having("cost").length === 0 &&
    firstUnknown &&
    having(null).length + having("value").length + having("score").length > 1
  )
    roles.set(firstUnknown, "cost");
  const totalScore = having("score").find(({ heading }) => /\b(total|overall|weighted)\b/i.test(heading));
  const standIn = totalScore ?? having(null).at(-1) ?? having("score").at(-1);
  if (having("value").length === 0 && standIn) roles.set(standIn, "value");
}

function dropDoubles(roles: Map<UserColumn, ColumnRole | null>, budgets: ReadonlyMap<UserColumn, Budget>): void {
  const having = (role: ColumnRole): UserColumn[] => [...roles.keys()].filter((column) => roles.get(column) === role);
  const ignore = (columns: readonly UserColumn[]): void => columns.forEach((column) => roles.set(column, "ignored"));
  const net = having("value").filter(({ heading }) => meaningOf(heading) === "netValue");
  if (net.length > 0) ignore(having("value").filter((column) => column !== net[net.length - 1]));
  ignore(totalsAmong(having("value")));
  ignore(totalCosts(having("cost")).filter((column) => !budgets.has(column)));
  for (const role of SINGLE_ROLES) ignore(having(role).slice(1));
}

function totalCosts(costs: readonly UserColumn[]): UserColumn[] {
  return totalsAmong(costs.filter(({ heading }) => meaningOf(heading) !== "resource"));
}

/** A guess for each column but the project names. */
export function guessRoles(table: UserTable): ColumnGuess[] {
  const columns = table.columns.filter(({ position }) => position !== table.shape.projectPosition);
  const roles = new Map(columns.map((column) => [column, roleByHeading(column)]));
  const budgets = findBudgets(
    table,
    columns.filter((column) => [null, "cost"].includes(roles.get(column) ?? null)),
  );
  fillUnknown(roles, budgets);
  dropDoubles(roles, budgets);
  const meanings = columns.filter((column) => roles.get(column) === "value").map(({ heading }) => meaningOf(heading));
  const isGross = meanings.every((meaning) => meaning !== "netValue" && meaning !== "score");
  const totals = totalCosts(columns.filter((column) => roles.get(column) === "cost"));
  return columns.map((column) => ({
    column,
    role: roles.get(column) ?? "ignored",
    isSubtracted: isGross && meaningOf(column.heading) !== "resource" && !totals.includes(column),
    budget: budgets.get(column) ?? null,
  }));
}
