// Grows a matrix, or the score table, by a project or an objective.
import { labelOf } from "../../read/labels";
import type { MatrixCells } from "../../read/model";
import { contains, type CellRef } from "../../workbook/address";
import { across, cellOn, indexOn, stripOf, type Axis, type Line } from "./axis";
import type { Draft, Entries } from "./draft";
import { makeRoom, type Edge } from "./make-room";
import { takeIn } from "./take-in";
import { extendTotals } from "./totals";

function projectsOn(axis: Axis, matrix: MatrixCells): readonly (number | null)[] {
  return axis === "rows" ? matrix.rowProjects : matrix.columnProjects;
}

/** Both axes of a matrix; one of the score table. */
export function projectAxes(matrix: MatrixCells): Axis[] {
  return (["rows", "columns"] as const).filter((axis) => projectsOn(axis, matrix).some((project) => project !== null));
}

/** Where the row of one project meets the column of another; null if the matrix lacks either. */
export function matrixCell(matrix: MatrixCells, rowProject: number, columnProject: number): CellRef | null {
  const [row, column] = [matrix.rowProjects.indexOf(rowProject), matrix.columnProjects.indexOf(columnProject)];
  if (row < 0 || column < 0) return null;
  return { sheet: matrix.body.sheet, row: matrix.body.row + row, column: matrix.body.column + column };
}

/** After the last project or, along the score table's other axis, the last objective. */
export function matrixEdge(draft: Draft, matrix: MatrixCells, axis: Axis): Edge {
  const { input, body } = matrix;
  const lines = projectAxes(matrix).includes(axis)
    ? projectsOn(axis, matrix).flatMap((project, offset) => (project === null ? [] : [indexOn(axis, body) + offset]))
    : draft.model.cells.measures
        .flatMap(({ own }) => own.flat())
        .filter((cell) => cell.sheet === body.sheet && contains(body, cell))
        .map((cell) => indexOn(axis, cell));
  const index = lines.reduce((last, line) => Math.max(last, line), indexOn(axis, body));
  return { input, last: draft.lineNow({ sheet: body.sheet, axis, index }) };
}

/** Where a line's label stands. A bare matrix may have labels too, just outside its name. */
function labelPosition(draft: Draft, matrix: MatrixCells, line: Line): number | null {
  const axis = across(line.axis);
  const start = indexOn(axis, draft.now(matrix.body));
  if (!matrix.labelled) {
    const label = start > 0 ? labelOf(draft.value(cellOn(line, start - 1))) : null;
    return label === draft.model.problem.projects.at(-1)?.name ? start - 1 : null;
  }
  const first = indexOn(axis, draft.extentOf(matrix.input));
  const positions = Array.from({ length: start - first }, (_, step) => start - 1 - step);
  return positions.find((position) => draft.value(cellOn(line, position)) !== null) ?? null;
}

/** Adds a labelled line along one axis, and fills in the entries. */
export function addMatrixLine(
  draft: Draft,
  matrix: MatrixCells,
  { axis, name, entries }: { axis: Axis; name: string; entries: Entries },
): Line {
  const { input, last } = matrixEdge(draft, matrix, axis);
  const labelAt = labelPosition(draft, matrix, last);
  const following = { ...last, index: last.index + 1 };
  // Where it shares its labels with the project table, that has made the line already.
  const isMade = labelAt !== null && draft.value(cellOn(following, labelAt)) === name;
  const isShared = isMade && matrix.labelled;
  const all: Entries = labelAt === null || isMade ? entries : new Map([[labelAt, name], ...entries]);
  if (isShared) takeIn(draft, input, following);
  const added = isShared ? following : makeRoom(draft, { input, last, positions: [...all.keys()] }, name);
  const table = draft.extentOf(input);
  draft.copyLook(stripOf(last, table), stripOf(added, table));
  if (labelAt !== null && !matrix.labelled) draft.copyLook(cellOn(last, labelAt), cellOn(added, labelAt));
  draft.writeLine(added, all);
  extendTotals(draft, { table, last, added });
  return added;
}

/** Copying the last row and column spreads the diagonal's look to two cells beside it. They get a neighbour's. */
function mendDiagonal(draft: Draft, matrix: MatrixCells, corner: CellRef): void {
  if (matrix.body.rows < 2) return;
  const at = (up: number, left: number): CellRef => ({ ...corner, row: corner.row - up, column: corner.column - left });
  draft.copyLook(at(1, 2), at(0, 1));
  draft.copyLook(at(2, 1), at(1, 0));
}

/** Adds the project's row and column. `own` goes on the diagonal; null leaves that empty. */
export function addToMatrix(
  draft: Draft,
  matrix: MatrixCells,
  { name, own }: { name: string; own: number | null },
): void {
  const column = addMatrixLine(draft, matrix, { axis: "columns", name, entries: new Map() });
  const entries = new Map(own === null ? [] : [[column.index, own]]);
  const row = addMatrixLine(draft, matrix, { axis: "rows", name, entries });
  mendDiagonal(draft, matrix, cellOn(row, column.index));
}

/** Adds an objective to the score table, with a score of 0 for each project. */
export function addObjective(draft: Draft, scoreTable: MatrixCells, name: string): void {
  const [projectAxis] = projectAxes(scoreTable);
  const first = indexOn(projectAxis, scoreTable.body);
  const positions = projectsOn(projectAxis, scoreTable).flatMap((project, offset) =>
    project === null ? [] : [first + offset],
  );
  addMatrixLine(draft, scoreTable, {
    axis: across(projectAxis),
    name,
    entries: new Map(positions.map((at) => [at, 0])),
  });
}
