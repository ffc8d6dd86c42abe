// A 0 in a matrix may be a value, which can contradict the other side of its pair, or may only fill the cell.
import { valueAt, type CellValue } from "../../workbook/grid";
import type { MatrixCells } from "../model";
import { likelyNumber } from "../number-text";

/** Whether the value, in the row of `project` and the column of `other`, is to be taken for a blank. */
export type FillerTest = (value: CellValue, project: number, other: number) => boolean;

type PairValue = (project: number, other: number) => CellValue;

function isZero(value: CellValue): boolean {
  return value === 0 || (typeof value === "string" && !/[1-9]/.test(value) && likelyNumber(value) === 0);
}

function isAmount(value: CellValue): boolean {
  return Boolean(likelyNumber(value));
}

function hasFewZeros({ input, body }: MatrixCells): boolean {
  let [zeros, blanks] = [0, 0];
  for (let row = body.row; row < body.row + body.rows; row++) {
    for (let column = body.column; column < body.column + body.columns; column++) {
      const value = valueAt(input.grid, { row, column });
      if (value === null) blanks++;
      else if (isZero(value)) zeros++;
    }
  }
  // The diagonal may be blank either way.
  return zeros * 2 < blanks - body.rows && zeros < body.rows;
}

function pairValues({ input: { grid }, body, rowProjects, columnProjects }: MatrixCells): PairValue {
  const linesOf = (projects: readonly (number | null)[], first: number): number[] => {
    const lines: number[] = [];
    projects.forEach((project, step) => project !== null && (lines[project] = first + step));
    return lines;
  };
  const [rows, columns] = [linesOf(rowProjects, body.row), linesOf(columnProjects, body.column)];
  return (project, other) => valueAt(grid, { row: rows[project] ?? -1, column: columns[other] ?? -1 });
}

/** Whether some amounts face a 0, in a matrix that gives at least twice as many pairs on both sides. */
function hasBrokenMirror({ rowProjects, columnProjects }: MatrixCells, valueOf: PairValue): boolean {
  let [mirrored, facingZero] = [0, 0];
  for (const project of rowProjects) {
    for (const other of columnProjects) {
      if (project === null || other === null || project === other || !isAmount(valueOf(project, other))) continue;
      const opposite = valueOf(other, project);
      if (isZero(opposite)) facingZero++;
      else if (project < other && isAmount(opposite)) mirrored++;
    }
  }
  return facingZero > 0 && mirrored >= 2 * facingZero;
}

/** A 0 is a value among many blanks, and where it faces an amount in a matrix that is filled in on both sides. */
export function fillerTest(matrix: MatrixCells, isDirected: boolean): FillerTest {
  if (hasFewZeros(matrix)) return () => false;
  const valueOf = pairValues(matrix);
  if (isDirected || !hasBrokenMirror(matrix, valueOf)) return isZero;
  return (value, project, other) => isZero(value) && !isAmount(valueOf(other, project));
}
