import { addressOf, type CellRef } from "../../workbook/address";
import type { NamedInput } from "../model";
import { joinWith, NAME_MANAGER, quote } from "./phrases";

function howToExtend({ name, table, dynamic }: Pick<NamedInput, "name" | "table" | "dynamic">): string {
  if (table !== null) return `drag the corner of the table ${table} over it`;
  if (dynamic) return `check the formula of ${name} under ${NAME_MANAGER}: a blank cell makes COUNTA fall short`;
  return `extend ${name} under ${NAME_MANAGER}`;
}

export const TABLES = {
  missingHeadings: (at: string, { name, missing }: { name: string; missing: readonly string[] }): string =>
    `${name} has no ${missing.length > 1 ? "headings" : "heading"} ${joinWith("and", missing.map(quote))}. Add ` +
    `${missing.length > 1 ? "them" : "it"} to the row of ${at}, or extend the name to take in its headings.`,
  misspeltHeading: (at: string, { heading, field }: { heading: string; field: string }): string =>
    `${at} holds the heading ${quote(heading)}. Did you mean ${quote(field)}? Correct it, or give the column a ` +
    `different heading if it is your own.`,
  doubledHeading: (at: string, { field, first }: { field: string; first: CellRef }): string =>
    `${at} and ${addressOf(first)} both head a ${field} column. Rename or remove one of them.`,
  faultyHeading: (at: string): string =>
    `The heading at ${at} shows an error or has no stored value, so its column is not read. Type the heading again.`,
  incomplete: (at: string, fields: readonly string[]): string =>
    `${at} is blank, in a row that is partly filled in. Fill in ${joinWith("and", fields)}, or clear the row.`,
  remark: (at: string, label: string): string =>
    `${at} holds ${quote(label)} with nothing beside it, so it is taken for a remark and left out. ` +
    `If it belongs to the model, fill in the rest of its row.`,
  stray: (at: string, input: Pick<NamedInput, "name" | "table" | "dynamic">): string =>
    `${at} lies just outside ${input.name}, so it is not read. If it belongs to the model, ${howToExtend(input)}.`,
};
