// What a second set-up finds of the first model: the names that it does not itself point elsewhere.
import { exactKey } from "../../read/labels";
import { roleOf } from "../../read/locate/find-names";
import { INPUT_NAMES } from "../../read/names";
import type { Change } from "../../workbook/changes";
import type { Outline } from "../../workbook/workbook";
import { refuseIf } from "../edit-error";

export const SET_UP_NAMES: readonly string[] = [INPUT_NAMES.projects, INPUT_NAMES.limits, INPUT_NAMES.settings];

function isOtherInput(name: string, renewed: readonly string[]): boolean {
  return roleOf(name) !== null && ![...SET_UP_NAMES, ...renewed].some((ours) => exactKey(ours) === exactKey(name));
}

export function hasOtherInputs({ names, tables }: Outline): boolean {
  return [...names, ...tables].some(({ name }) => isOtherInput(name, []));
}

/** Only the names go, never their cells. Those in `renewed` stay, as they are about to be pointed elsewhere. */
export function dropOtherInputs({ names, tables }: Outline, renewed: readonly string[]): Change[] {
  const table = tables.find(({ name }) => isOtherInput(name, renewed));
  refuseIf(table ? `The Excel table ${table.name} would stay part of the model. Rename it, then try again.` : null);
  return names
    .filter(({ name }) => isOtherInput(name, renewed))
    .map(({ name, scope }) => ({ kind: "removeName", name, scope: scope ?? undefined }));
}
