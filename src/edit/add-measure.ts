import type { MeasureKind } from "../model/problem";
import type { Heading } from "../read/headings";
import { LabelIndex } from "../read/label-index";
import { looseKey } from "../read/labels";
import type { Model } from "../read/model";
import { projectFieldOf, SIZE } from "../read/vocabulary";
import { contains, type CellRef } from "../workbook/address";
import type { Change } from "../workbook/changes";
import type { Workbook } from "../workbook/workbook";
import { addLimits, faultInBounds } from "./add-limits";
import { refuseIf } from "./edit-error";
import { indexOn } from "./grow/axis";
import { Draft } from "./grow/draft";
import { addObjective } from "./grow/matrix-editor";
import { TableEditor } from "./grow/table-editor";
import { projectHeadings } from "./inputs";

export interface NewMeasure {
  readonly name: string;
  readonly kind: MeasureKind;
  readonly weight: number;
  readonly min: number | null;
  readonly max: number | null;
}

/** Why a new measure cannot have this name; null if it can. */
export function faultInMeasureName(taken: readonly string[], name: string): string | null {
  if (name.trim() === "") return "Type a name for the measure.";
  if (projectFieldOf(name) !== null || SIZE.wordFor(name) !== null) {
    return `"${name.trim()}" has a meaning of its own here. Choose another name.`;
  }
  const twin = taken.find((other) => looseKey(other) === looseKey(name));
  return twin ? `There is already a measure called ${twin}.` : null;
}

/** The cells of the first project that hold a measure in the project table. */
function measureCells({ cells: { projectTable, measures } }: Model): CellRef[] {
  const { area } = projectTable.input;
  return measures.flatMap(({ own }) => own[0]).filter((cell) => cell.sheet === area.sheet && contains(area, cell));
}

/** The user's own columns of the project table, which the model does not use. */
export function unusedHeadings(model: Model): Heading[] {
  const { onItsSide, fields } = model.cells.projectTable;
  const used = [
    ...Object.values(fields),
    ...measureCells(model).map((cell) => indexOn(onItsSide ? "rows" : "columns", cell)),
  ];
  return projectHeadings(model).filter(({ position }) => !used.includes(position));
}

/** The user's own column that a measure of this name would take its figures from; null if there is none. */
export function columnForMeasure(model: Model, name: string): Heading | null {
  const index = new LabelIndex<Heading>();
  for (const heading of unusedHeadings(model)) index.add(heading, heading.labels);
  return index.find(name).items[0] ?? null;
}

function addColumn(draft: Draft, name: string): void {
  const editor = new TableEditor(draft, draft.model.cells.projectTable);
  const like = measureCells(draft.model).at(-1);
  const position = editor.addField(name, like && editor.positionOf(like));
  editor.fillField(position, 0);
}

/** Adds a row of limits and, unless the project table has one already, a column of zeros for the user to type over. */
export async function addMeasureChanges(workbook: Workbook, model: Model, measure: NewMeasure): Promise<Change[]> {
  refuseIf(
    faultInMeasureName(
      model.problem.measures.map(({ name }) => name),
      measure.name,
    ) ?? faultInBounds(measure),
  );
  const name = measure.name.trim();
  const { limitTable, scoreTable } = model.cells;
  const draft = await Draft.open(workbook, model, [limitTable?.input, scoreTable?.input]);
  if (columnForMeasure(model, name) === null) {
    if (measure.kind === "score" && scoreTable) addObjective(draft, scoreTable, name);
    else addColumn(draft, name);
  }
  addLimits(draft, [{ ...measure, measure: name }]);
  return draft.changes;
}
