// What the user has chosen so far for each column of their table.
import type { ColumnGuess, ColumnRole } from "../../edit/setup/guess-roles";
import { SINGLE_ROLES } from "../../edit/setup/guess-roles";
import type { ColumnChoice } from "../../edit/setup/setup";
import { formatExactly, listNames } from "../../model/words";
import { asTyped, readNumber } from "../forms/typed-number";

export interface ColumnDraft extends ColumnGuess {
  /** As typed: a cost's budget, and a score's least total. */
  readonly max: string;
  readonly min: string;
}

const NAMED_IN_SENTENCE = 2;

export function draftOf(guess: ColumnGuess): ColumnDraft {
  return { ...guess, max: asTyped(guess.budget?.amount ?? null), min: "" };
}

/** Giving a column a role that only one may have takes it from the other. */
export function withDraft(drafts: readonly ColumnDraft[], changed: ColumnDraft): ColumnDraft[] {
  const isSingle = SINGLE_ROLES.some((role) => role === changed.role);
  return drafts.map((draft) => {
    if (draft.column === changed.column) return changed;
    return isSingle && draft.role === changed.role ? { ...draft, role: "ignored" } : draft;
  });
}

/** The budget follows the cell that it was found in, unless the user types another. */
export function choiceOf({ column, role, isSubtracted, budget, max, min }: ColumnDraft): ColumnChoice {
  const isAsFound = budget !== null && max === asTyped(budget.amount);
  const limit = role === "score" ? readNumber(min).value : isAsFound ? budget.amount : readNumber(max).value;
  return { column, role, isSubtracted, limit, limitCell: isAsFound && budget.isNumberCell ? budget.cell : null };
}

/** `Most NPV, with Cost at most 500.` Null while there is no value to seek. */
export function describeGoal(choices: readonly ColumnChoice[]): string | null {
  const having = (role: ColumnRole): ColumnChoice[] => choices.filter((choice) => choice.role === role);
  const sum = (terms: readonly ColumnChoice[], sign: string, noun: string): string =>
    terms.length > NAMED_IN_SENTENCE ? `${terms.length} ${noun}` : terms.map(({ column }) => column.heading).join(sign);
  if (having("value").length === 0) return null;
  const subtracted = having("cost").filter(({ isSubtracted }) => isSubtracted);
  const budgets = having("cost").flatMap(({ limit }) => (limit === null ? [] : [formatExactly(limit)]));
  const goal =
    sum(having("value"), " plus ", "values") +
    (subtracted.length > 0 ? ` less ${sum(subtracted, " and ", "costs")}` : "");
  if (budgets.length === 0) return `Seeks the most ${goal}, with no budget yet.`;
  const within = budgets.length === 1 ? "a budget of" : "budgets of";
  return `Seeks the most ${goal}, within ${within} ${listNames(budgets, 3)}.`;
}
