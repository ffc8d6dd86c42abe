import { headingsOf, type Heading } from "../read/headings";
import type { MatrixCells, Model } from "../read/model";
import { View } from "../read/view";
import { areaOf, type Area } from "../workbook/address";
import { indexOn, lastOn, stretchTo } from "./grow/axis";

const MOST_SPARE_LINES = 100;

/** The square matrices: a project on each row and on each column. */
export function matricesOf({ cells }: Model): MatrixCells[] {
  return [...cells.measures.map(({ matrix }) => matrix), cells.probabilityMatrix].filter((matrix) => matrix !== null);
}

/** The projects' name cells as one row or column, spare cells included, for a drop-down list. */
export function projectList({ cells: { projectTable, projects } }: Model): Area {
  const axis = projectTable.onItsSide ? "columns" : "rows";
  const [first, last] = [projects[0].name, projects[projects.length - 1].name];
  const end = Math.min(lastOn(axis, projectTable.input.area), indexOn(axis, last) + MOST_SPARE_LINES);
  return stretchTo(areaOf(first), { sheet: first.sheet, axis, index: end });
}

/** A chance, or a change in one, as this workbook types it: 0.9 or 90. */
export function asTypedChance({ cells }: Model, fraction: number): number {
  return cells.wholePercentages ? Number((fraction * 100).toPrecision(12)) : fraction;
}

/** The headings of the project table, ours and the user's own. */
export function projectHeadings({ cells: { projectTable } }: Model): Heading[] {
  const { input, onItsSide, headingLine } = projectTable;
  return headingsOf(new View(input.grid, input.area, onItsSide), [headingLine]);
}
