import { hashText } from "../model/hash";
import type { Model } from "../read/model";
import { watchedInputs } from "../report/live/checks/watched";

/** Changes whenever a cell that feeds the model does. Renaming or moving the sheets leaves it as it is. */
export function fingerprintOf(model: Model): string {
  const contents = watchedInputs(model).map(({ input: { name, grid }, areas }) => {
    const values = areas.map(({ area }) => {
      const [row, column] = [area.row - grid.area.row, area.column - grid.area.column];
      const rows = grid.values.slice(row, row + area.rows);
      // Empty rows do not count: how many of them a grid has depends on what else is on the sheet.
      return rows.map((cells) => cells.slice(column, column + area.columns)).filter(isFilled);
    });
    return JSON.stringify([name.toLowerCase(), values.filter((rows) => rows.length > 0)]);
  });
  const text = JSON.stringify([model.problem, model.settings]) + contents.sort().join();
  return [1, 2].map((seed) => hashText(text, seed).toString(16).padStart(8, "0")).join("");
}

function isFilled(cells: readonly unknown[]): boolean {
  return cells.some((value) => value !== null);
}
