import { tableAt } from "../../../src/edit/setup/find-table";
import { guessRoles } from "../../../src/edit/setup/guess-roles";
import type { Setup } from "../../../src/edit/setup/setup";
import { understandTable, type TableShape } from "../../../src/edit/setup/user-table";
import { choiceOf, draftOf } from "../../../src/taskpane/setup/column-drafts";
import { parseArea } from "../../../src/workbook/address";
import type { Workbook } from "../../../src/workbook/workbook";

/** What the pane proposes with these cells selected. */
export async function guessAt(workbook: Workbook, address: string, shape?: TableShape): Promise<Setup> {
  const table = understandTable((await tableAt(workbook, parseArea(address)!))!, shape)!;
  return { table, choices: guessRoles(table).map((guess) => choiceOf(draftOf(guess))), links: [] };
}

/** Such as `{ Capex: "cost ≤ 500", Staff: "limit", NPV: "value" }`. A limit is a cost that is not subtracted. */
export function rolesOf({ choices }: Setup) {
  const used = choices.filter(({ role }) => role !== "ignored");
  return Object.fromEntries(
    used.map(({ column, role, isSubtracted, limit }) => [
      column.heading,
      (role === "cost" && !isSubtracted ? "limit" : role) + (role === "cost" && limit !== null ? ` ≤ ${limit}` : ""),
    ]),
  );
}
