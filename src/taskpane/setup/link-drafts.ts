// What the user has chosen so far for a matrix or a score table of theirs.
import { nameOfUse, type Link } from "../../edit/setup/link";
import { guessUse, type SideTable, type SideUse } from "../../edit/setup/side-table";
import { counted, listNames } from "../../model/words";
import type { Option } from "../forms/SelectField";
import { readNumber } from "../forms/typed-number";

export const NEW_MEASURES = { "new input": "A new cost", "new output": "A new value" } as const;

export interface LinkDraft {
  readonly table: SideTable;
  /** The name that it would get, a key of `NEW_MEASURES`, or empty if it is not used. */
  readonly use: string;
  /** For a new measure, as typed. */
  readonly name: string;
  readonly max: string;
}

export function linkDraftOf(table: SideTable, uses: readonly SideUse[]): LinkDraft {
  const guess = guessUse(table, uses);
  return { table, use: guess ? nameOfUse(guess) : "", name: table.title, max: "" };
}

export function optionsForUse({ kind }: SideTable, uses: readonly SideUse[]): Option<string>[] {
  const fitting = uses.filter((use) => (use.kind === "scores") === (kind === "scores"));
  const labelOf = (use: SideUse): string =>
    "measure" in use ? use.measure : use.kind === "scores" ? "Scores" : "Probability";
  return [
    ...fitting.map((use) => ({ value: nameOfUse(use), label: labelOf(use) })),
    ...(kind === "matrix" ? Object.entries(NEW_MEASURES).map(([value, label]) => ({ value, label })) : []),
  ];
}

/** Null if the table is not used. */
export function linkOf({ table, use, name, max }: LinkDraft, uses: readonly SideUse[]): Link | null {
  if (use === "new input") return { table, use: { kind: "input", measure: name.trim() }, max: readNumber(max).value };
  if (use === "new output") return { table, use: { kind: "output", measure: name.trim() } };
  const chosen = uses.find((other) => nameOfUse(other) === use);
  return chosen ? { table, use: chosen } : null;
}

export function describeSideTable({ kind, title, objectives }: SideTable): string {
  return kind === "matrix"
    ? `A matrix: ${title}`
    : `${counted(objectives.length, "score")}: ${listNames(objectives, 3)}`;
}
