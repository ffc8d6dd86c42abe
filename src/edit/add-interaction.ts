import { projectNames } from "../model/words";
import type { MatrixCells, Model } from "../read/model";
import { INTERACTION_HEADINGS } from "../read/names";
import { localAddress, type CellRef } from "../workbook/address";
import type { Change } from "../workbook/changes";
import { valueAt } from "../workbook/grid";
import type { Workbook } from "../workbook/workbook";
import { refuseIf } from "./edit-error";
import { Draft } from "./grow/draft";
import { matrixCell } from "./grow/matrix-editor";
import { TableEditor } from "./grow/table-editor";
import { asTypedChance, projectList } from "./inputs";
import { isSameInteraction, measureName, type Interaction } from "./interaction";
import { newSheetChanges } from "./sheets/input-sheet";
import { interactionsSheet } from "./sheets/interactions-sheet";

/** Why the interaction cannot be added; null if it can. */
function faultInInteraction({ project, other, measure, effect }: Interaction): string | null {
  if (project === other) return "Choose two different projects.";
  return measure === "probability" && Math.abs(effect) > 1 ? "A chance cannot change by more than 100 points." : null;
}

export function listInteraction(
  list: TableEditor,
  record: Readonly<Record<keyof typeof INTERACTION_HEADINGS, string | number>>,
): void {
  list.add({
    [INTERACTION_HEADINGS.project]: record.project,
    [INTERACTION_HEADINGS.with]: record.with,
    [INTERACTION_HEADINGS.measure]: record.measure,
    [INTERACTION_HEADINGS.effect]: record.effect,
  });
}

/** The matrix's cells for the pair, the one below the diagonal first. A chance has only one. */
function cellsInMatrix(matrix: MatrixCells, { measure, project, other }: Interaction): CellRef[] {
  const mirror = measure === "probability" ? null : matrixCell(matrix, other, project);
  const cells = [matrixCell(matrix, project, other), mirror].filter((cell) => cell !== null);
  return cells.sort((one, another) => another.row - one.row);
}

/** Of a pair's two cells, those on the sides where the matrix has its other pairs. */
function customarySides(model: Model, matrix: MatrixCells, interaction: Interaction): CellRef[] {
  const { measure } = interaction;
  const pairs = measure === "probability" ? [] : model.problem.measures[measure].pairs;
  const isUsed = (side: number): boolean =>
    pairs.some(({ first, second }) => {
      const cell = cellsInMatrix(matrix, { ...interaction, project: first, other: second }).at(side);
      return cell !== undefined && Boolean(valueAt(matrix.input.grid, cell));
    });
  const cells = cellsInMatrix(matrix, interaction);
  const used = cells.filter((_, side) => isUsed(side));
  return used.length > 0 ? used : cells.slice(0, 1);
}

/** Writes the effect in each cell. One that only repeats another of them keeps its formula. */
function setEffect(draft: Draft, cells: readonly CellRef[], effect: number): void {
  for (const cell of cells) {
    const formula = draft.formula(cell);
    const isMirror = cells.some((other) => other !== cell && formula?.replaceAll("$", "") === localAddress(other));
    if (formula !== null && isMirror) draft.write(cell, { formula, value: effect });
    else draft.replace(cell, effect);
  }
}

/**
 * Sets an interaction. One that exists is changed where it stands. A new one goes in the measure's matrix if there is
 * one, and else in the list, which gets a sheet if the workbook has none.
 */
export async function addInteractionChanges(
  workbook: Workbook,
  model: Model,
  interaction: Interaction,
): Promise<Change[]> {
  refuseIf(faultInInteraction(interaction));
  const { problem, cells } = model;
  const { measure } = interaction;
  const effect = measure === "probability" ? asTypedChance(model, interaction.effect) : interaction.effect;
  const matrix = measure === "probability" ? cells.probabilityMatrix : cells.measures[measure].matrix;
  const draft = await Draft.open(workbook, model, [matrix?.input, cells.interactionTable?.input]);
  const listed = cells.listedInteractions.filter((row) => isSameInteraction(row, interaction)).map((row) => row.effect);
  const inMatrix = matrix ? cellsInMatrix(matrix, interaction) : [];
  const filled = [...listed, ...inMatrix.filter((cell) => draft.value(cell) !== null)];
  const targets = filled.length > 0 || !matrix ? filled : customarySides(model, matrix, interaction);
  if (targets.length > 0) {
    setEffect(draft, targets, effect);
  } else if (cells.interactionTable) {
    const [project, other] = projectNames(problem, [interaction.project, interaction.other]);
    const record = { project, with: other, measure: measureName(problem, measure), effect };
    listInteraction(new TableEditor(draft, cells.interactionTable), record);
  } else {
    return newSheetChanges(draft.outline, interactionsSheet(problem, [{ ...interaction, effect }], projectList(model)));
  }
  return draft.changes;
}
