import { labelOf } from "../read/labels";
import { LAYOUT_LABELS, PROJECT_HEADINGS, SETTING_HEADINGS } from "../read/names";
import { projectFieldOf, SETTINGS } from "../read/vocabulary";
import type { CellRef } from "../workbook/address";
import { cellOn } from "./grow/axis";
import type { Draft } from "./grow/draft";
import type { TableEditor } from "./grow/table-editor";
import { projectHeadings } from "./inputs";

/** The Value cell of a setting; null if the workbook does not have it. */
function settingCell(draft: Draft, label: string): CellRef | null {
  const { settingTable } = draft.model.cells;
  if (!settingTable) return null;
  const { [SETTING_HEADINGS.setting]: labelAt, [SETTING_HEADINGS.value]: valueAt } = settingTable.fields;
  if (labelAt === undefined || valueAt === undefined) return null;
  const axis = settingTable.onItsSide ? "columns" : "rows";
  const cellAt = (index: number, position: number): CellRef =>
    draft.now(cellOn({ sheet: settingTable.input.area.sheet, axis, index }, position));
  const line = settingTable.recordLines.find(
    (index) => SETTINGS.wordFor(labelOf(draft.value(cellAt(index, labelAt))) ?? "") === label,
  );
  return line === undefined ? null : cellAt(line, valueAt);
}

/**
 * Adds one of our columns to the project table, and returns its position. Where a setting has switched off a column
 * of the user's with that heading, ours takes another, and the setting points at it.
 */
export function addProjectField(
  draft: Draft,
  editor: TableEditor,
  field: "force" | "probability" | "category",
): number {
  const usual = PROJECT_HEADINGS[field];
  const isTaken = projectHeadings(draft.model).some(({ name }) => projectFieldOf(name) === usual);
  const heading = isTaken ? `Portfolio ${field}` : usual;
  const setting = settingCell(draft, LAYOUT_LABELS[field]);
  if (setting) draft.replace(setting, heading);
  const { name, force, category } = draft.model.cells.projects[0];
  const textColumn = category ?? force ?? name;
  return editor.addField(heading, field === "probability" ? undefined : editor.positionOf(textColumn));
}
