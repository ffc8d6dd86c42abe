import { useMemo, useState } from "react";
import type { FoundTable } from "../../edit/setup/find-table";
import { COLUMN_ROLES, guessRoles } from "../../edit/setup/guess-roles";
import type { Setup } from "../../edit/setup/setup";
import { understandSideTable, type SideUse } from "../../edit/setup/side-table";
import type { UserTable } from "../../edit/setup/user-table";
import { clip } from "../../workbook/address";
import { choiceOf, draftOf, withDraft, type ColumnDraft } from "./column-drafts";
import { linkDraftOf, linkOf, type LinkDraft } from "./link-drafts";

interface Drafts {
  readonly columns: readonly ColumnDraft[];
  readonly links: readonly LinkDraft[];
}

export interface SetupState extends Drafts {
  /** The columns, those guessed to be costs and values first. A correction moves none. */
  readonly inOrderShown: readonly ColumnDraft[];
  /** What a matrix or a score table could be, given the columns' roles. */
  readonly uses: readonly SideUse[];
  readonly setup: Setup;
  readonly changeColumn: (draft: ColumnDraft) => void;
  readonly changeLink: (draft: LinkDraft) => void;
}

function usesFor(columns: readonly ColumnDraft[]): SideUse[] {
  const ofColumns = columns.flatMap(({ role, column }): SideUse[] =>
    role === "cost" || role === "value"
      ? [{ kind: role === "cost" ? "input" : "output", measure: column.heading }]
      : [],
  );
  return [...ofColumns, { kind: "probability" }, { kind: "scores" }];
}

function guessDrafts(table: UserTable, onSheets: readonly FoundTable[]): Drafts {
  const columns = guessRoles(table).map(draftOf);
  const others = onSheets.filter(({ region }) => region.sheet !== table.area.sheet || !clip(region, table.area));
  const sideTables = others.flatMap((found) => understandSideTable(found, table.projects) ?? []);
  const guesses = sideTables.map((side) => linkDraftOf(side, usesFor(columns)));
  const isFirst = (guess: LinkDraft): boolean => guesses.find(({ use }) => use === guess.use) === guess;
  return { columns, links: guesses.map((guess) => (isFirst(guess) ? guess : { ...guess, use: "" })) };
}

/** The guesses for a table, with the user's corrections. Another table, or another shape of it, starts afresh. */
export function useSetup(table: UserTable, onSheets: readonly FoundTable[]): SetupState {
  const guessed = useMemo(() => guessDrafts(table, onSheets), [table, onSheets]);
  const [corrected, setCorrected] = useState({ guessed, drafts: guessed });
  const drafts = corrected.guessed === guessed ? corrected.drafts : guessed;
  const { columns, links } = drafts;
  const change = (changes: Partial<Drafts>): void => setCorrected({ guessed, drafts: { ...drafts, ...changes } });
  const uses = usesFor(columns);
  const placeOf = (draft: ColumnDraft): number => COLUMN_ROLES.indexOf(guessed.columns[columns.indexOf(draft)].role);
  return {
    columns,
    inOrderShown: [...columns].sort((one, another) => placeOf(one) - placeOf(another)),
    links,
    uses,
    setup: { table, choices: columns.map(choiceOf), links: links.flatMap((link) => linkOf(link, uses) ?? []) },
    changeColumn: (draft) => change({ columns: withDraft(columns, draft) }),
    changeLink: (draft) => change({ links: links.map((link) => (link.table === draft.table ? draft : link)) }),
  };
}
