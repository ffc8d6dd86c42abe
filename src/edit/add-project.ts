import { exactKey } from "../read/labels";
import type { Model, NamedInput } from "../read/model";
import { PROBABILITY_MEASURE } from "../read/names";
import { totalWording } from "../read/totals";
import type { Problem } from "../model/problem";
import { contains, type CellRef } from "../workbook/address";
import type { Change } from "../workbook/changes";
import { valueAt } from "../workbook/grid";
import type { Cell } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { listInteraction } from "./add-interaction";
import { refuseIf } from "./edit-error";
import { across, indexOn } from "./grow/axis";
import { Draft } from "./grow/draft";
import { clearWay } from "./grow/make-room";
import { addMatrixLine, addToMatrix, matrixEdge, projectAxes } from "./grow/matrix-editor";
import { TableEditor } from "./grow/table-editor";
import { asTypedChance, matricesOf } from "./inputs";
import { addProjectField } from "./project-field";

export interface NewProject {
  readonly name: string;
  /** Its own value of each of the problem's measures. */
  readonly figures: readonly number[];
  /** Null, like an empty category, is left blank. */
  readonly probability: number | null;
  readonly category: string;
}

/** One of the new project's numbers, and a cell where another project has that number; null if none has. */
interface Figure {
  readonly measure: string;
  readonly value: number;
  readonly home: { readonly input: NamedInput; readonly cell: CellRef } | null;
}

/** Why a new project cannot have this name; null if it can. */
export function faultInProjectName(problem: Problem, name: string): string | null {
  if (name.trim() === "") return "Type a name for the project.";
  if (totalWording(name) === "only") return "That would be read as a row of totals. Choose another name.";
  const twin = problem.projects.find((project) => exactKey(project.name) === exactKey(name));
  return twin ? `There is already a project called ${twin.name}.` : null;
}

/** A number may stand in several places. It goes in the first that is in use, so that it has to be changed only once. */
function homeOf(cells: readonly CellRef[], inputs: readonly (NamedInput | undefined)[]): Figure["home"] {
  const homes = inputs.flatMap((input) =>
    input
      ? cells
          .filter((cell) => cell.sheet === input.area.sheet && contains(input.area, cell))
          .map((cell) => ({ input, cell }))
      : [],
  );
  return homes.find(({ input, cell }) => valueAt(input.grid, cell) !== null) ?? homes[0] ?? null;
}

function figuresOf(model: Model, { figures, probability }: NewProject): Figure[] {
  const { projectTable, scoreTable, interactionTable, probabilityMatrix, measures, projects } = model.cells;
  const ofMeasures = measures.map(({ own, matrix }, index) => ({
    measure: model.problem.measures[index].name,
    value: figures[index],
    home: homeOf(own.flat(), [projectTable.input, scoreTable?.input, matrix?.input, interactionTable?.input]),
  }));
  const chances = projects.flatMap((project) => project.probability);
  const home = homeOf(chances, [projectTable.input, probabilityMatrix?.input, interactionTable?.input]);
  if (home === null && (probability ?? 1) === 1) return ofMeasures;
  return [...ofMeasures, { measure: PROBABILITY_MEASURE, value: asTypedChance(model, probability ?? 1), home }];
}

function addToProjectTable(draft: Draft, { name, category }: NewProject, figures: readonly Figure[]): void {
  const { projectTable, projects } = draft.model.cells;
  const editor = new TableEditor(draft, projectTable);
  const entries = new Map<number, Cell["value"]>();
  for (const { measure, value } of figures.filter(({ home }) => home === null)) {
    entries.set(
      measure === PROBABILITY_MEASURE ? addProjectField(draft, editor, "probability") : editor.addField(measure),
      value,
    );
  }
  if (category.trim() !== "") {
    const column = projects[0].category;
    entries.set(column ? editor.positionOf(column) : addProjectField(draft, editor, "category"), category.trim());
  }
  for (const { home, value } of figures)
    if (home?.input === projectTable.input) entries.set(editor.positionOf(home.cell), value);
  editor.addRecord(entries.set(editor.positionOf(projects[0].name), name));
}

/** Tables side by side share their rows, so every row is inserted before any of them uses one. */
function clearWays(draft: Draft): void {
  const { projectTable, scoreTable } = draft.model.cells;
  clearWay(draft, new TableEditor(draft, projectTable).edge);
  for (const matrix of [...matricesOf(draft.model), ...(scoreTable ? [scoreTable] : [])]) {
    for (const axis of projectAxes(matrix)) clearWay(draft, matrixEdge(draft, matrix, axis));
  }
}

/** Adds a project after the last. Every matrix, the score table and their names grow to match. */
export async function addProjectChanges(workbook: Workbook, model: Model, typed: NewProject): Promise<Change[]> {
  refuseIf(faultInProjectName(model.problem, typed.name));
  const project = { ...typed, name: typed.name.trim() };
  const { name } = project;
  const { inputs, scoreTable, interactionTable } = model.cells;
  const draft = await Draft.open(workbook, model, inputs);
  const figures = figuresOf(model, project);
  const figuresIn = (input: NamedInput | undefined): Figure[] =>
    figures.filter(({ home }) => home !== null && home.input === input);
  clearWays(draft);
  addToProjectTable(draft, project, figures);
  if (scoreTable) {
    const [axis] = projectAxes(scoreTable);
    const scores = figuresIn(scoreTable.input).flatMap(({ home, value }) =>
      home ? [[indexOn(across(axis), draft.now(home.cell)), value] as const] : [],
    );
    addMatrixLine(draft, scoreTable, { axis, name, entries: new Map(scores) });
  }
  for (const matrix of matricesOf(model))
    addToMatrix(draft, matrix, { name, own: figuresIn(matrix.input)[0]?.value ?? null });
  if (interactionTable) {
    const list = new TableEditor(draft, interactionTable);
    for (const { measure, value } of figuresIn(interactionTable.input))
      listInteraction(list, { project: name, with: name, measure, effect: value });
  }
  return draft.changes;
}
