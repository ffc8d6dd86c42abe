// The cells of a matrix that add nothing: a number that mirrors the other side, or a 0 that only fills its cell.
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

function countEmpties({ input, body }: MatrixCells): { zeros: number; blanks: number } {
  let [zeros, blanks] = [0, 0];
  for (let row = body.row; row < body.row + body.rows; row++) {
    for (let column = body.column; column < body.column + body.columns; column++) {
      const value = valueAt(input.grid, { row, column });
      if (value === null) blanks++;
      else if (isZero(value)) zeros++;
    }
  }
  return { zeros, blanks };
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
function zeroTest(matrix: MatrixCells, valueOf: PairValue): FillerTest {
  const { zeros, blanks } = countEmpties(matrix);
  const { rows } = matrix.body;
  // The diagonal may be blank either way.
  if (zeros === 0 || (zeros * 2 < blanks - rows && zeros < rows)) return () => false;
  if (!hasBrokenMirror(matrix, valueOf)) return isZero;
  return (value, project, other) => isZero(value) && !isAmount(valueOf(other, project));
}

/** Where effects are directed, the two sides of a pair have nothing to do with each other. */
export function fillerTest(matrix: MatrixCells, isDirected: boolean): FillerTest {
  if (isDirected) return isZero;
  const valueOf = pairValues(matrix);
  const isFillingZero = zeroTest(matrix, valueOf);
  return (value, project, other) =>
    (project > other && typeof value === "number" && value === valueOf(other, project)) ||
    isFillingZero(value, project, other);
}
