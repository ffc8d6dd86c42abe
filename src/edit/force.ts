import type { Project } from "../model/problem";
import { labelOf } from "../read/labels";
import type { Model } from "../read/model";
import { FORCE_WORDS } from "../read/names";
import { mandatoryOf } from "../read/vocabulary";
import type { CellRef } from "../workbook/address";
import type { Change } from "../workbook/changes";
import type { Workbook } from "../workbook/workbook";
import { Draft } from "./grow/draft";
import { TableEditor } from "./grow/table-editor";
import { addProjectField } from "./project-field";

/** A project cannot be both mandatory and out, or free. The cell gets the word for "no" that its column uses, if any. */
function clearMandatory(draft: Draft, cell: CellRef): void {
  const says = (answer: boolean, at: CellRef): boolean => mandatoryOf(labelOf(draft.value(at)) ?? "?") === answer;
  if (!says(true, cell)) return;
  const column = draft.model.cells.projects.flatMap(({ mandatory }) => mandatory ?? []);
  const no = column.filter((other) => says(false, other)).map((other) => draft.value(other))[0] ?? null;
  draft.replace(cell, typeof no === "object" ? null : no);
}

function addForceCell(draft: Draft, project: number): CellRef {
  const { projectTable, projects } = draft.model.cells;
  const editor = new TableEditor(draft, projectTable);
  const position = addProjectField(draft, editor, "force");
  const { sheet, ...cells } = editor.bodyOf(position);
  const dropDown = { cells, choices: Object.values(FORCE_WORDS), strict: true };
  draft.changes.push({ kind: "addDropDown", sheet, dropDown });
  return editor.cellBeside(projects[project].name, position);
}

/** Forces a project in or out or, with null, leaves it to the solver. Throws `EditError` if a formula is in the way. */
export async function forceChanges(
  workbook: Workbook,
  model: Model,
  project: number,
  force: Project["force"],
): Promise<Change[]> {
  if (model.problem.projects[project].force === force) return [];
  const draft = await Draft.open(workbook, model, [model.cells.settingTable?.input]);
  const cells = model.cells.projects[project];
  if (force !== "in" && cells.mandatory) clearMandatory(draft, cells.mandatory);
  if (force !== null) draft.replace(cells.force ?? addForceCell(draft, project), FORCE_WORDS[force]);
  else if (cells.force && draft.value(cells.force) !== null) draft.replace(cells.force, null);
  return draft.changes;
}
