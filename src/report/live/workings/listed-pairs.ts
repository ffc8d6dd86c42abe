import type { ListedInteraction, Model } from "../../../read/model";
import type { InputNumbers } from "./input-numbers";

/** The rows of the list that add an interaction: not those that give an own value, or repeat a row or a matrix cell. */
export function listedPairs({ cells }: Model, numbers: InputNumbers): ListedInteraction[] {
  const seen = new Set<string>();
  return cells.listedInteractions.filter(({ measure, project, other, effect }) => {
    if (project === other) return false;
    if (!numbers.valueOf(effect)) return true;
    const matrix = measure === "probability" ? cells.probabilityMatrix : cells.measures[measure].matrix;
    const isInMatrix = (rowProject: number, columnProject: number): boolean => {
      if (!matrix) return false;
      const [row, column] = [matrix.rowProjects.indexOf(rowProject), matrix.columnProjects.indexOf(columnProject)];
      const cell = { sheet: matrix.body.sheet, row: matrix.body.row + row, column: matrix.body.column + column };
      return row >= 0 && column >= 0 && Boolean(numbers.valueOf(cell));
    };
    const isRepeat = (first: number, second: number): boolean =>
      seen.has(`${measure} ${first} ${second}`) || isInMatrix(first, second);
    if (isRepeat(project, other) || (measure !== "probability" && isRepeat(other, project))) return false;
    seen.add(`${measure} ${project} ${other}`);
    return true;
  });
}
