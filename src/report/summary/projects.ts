import type { Problem, Selection } from "../../model/problem";
import { listNames, projectNames } from "../../model/words";
import { listWithin } from "../project-lists";
import { cell, type SheetBuilder } from "../sheet-builder";
import { STYLES, TICK_FORMAT, vary } from "../styles";
import { heightFor } from "../text-fit";
import { addItem, addSection, columnLabel, COLUMN_WIDTH, COLUMNS, ROW_HEIGHT, WHOLE_WIDTH } from "./page";

/** The page's room for the projects: in points as a grid, in characters as running text. */
const TALLEST_GRID = 170;
const LONGEST_TEXT = 1_100;

const NAME = vary(STYLES.cellWrapped, { bold: true });
const TICK = vary(STYLES.cell, { numberFormat: TICK_FORMAT, align: "right" });

/** A cell for each where the page has room, else running text. */
export function addChosenProjects(sheet: SheetBuilder, problem: Problem, selection: Selection): void {
  addSection(sheet, "Projects to run");
  const names = projectNames(problem, selection);
  const rows = Array.from({ length: Math.ceil(names.length / COLUMNS) }, (_, row) =>
    Array.from({ length: COLUMNS }, (_, column) => names[row * COLUMNS + column] ?? null),
  );
  const heightOf = (row: readonly (string | null)[]): number =>
    Math.max(...row.map((name) => heightFor(name ?? "", NAME, COLUMN_WIDTH))) + 2;
  if (names.length === 0) {
    addItem(sheet, "None: no listed portfolio earns more than running no project at all.", STYLES.text, WHOLE_WIDTH);
  } else if (rows.reduce((height, row) => height + heightOf(row), 0) <= TALLEST_GRID) {
    for (const row of rows)
      sheet.addRow(
        row.map((name) => cell(name, NAME)),
        { height: heightOf(row) },
      );
  } else {
    const list = listWithin(names, LONGEST_TEXT);
    addItem(sheet, list, STYLES.text, WHOLE_WIDTH);
    if (list !== listNames(names)) sheet.addParagraph("All are listed below the printed page.", STYLES.note);
  }
}

/** In project order, with 1 for in and 0 for out. */
export function addEveryProject(sheet: SheetBuilder, { projects }: Problem, selection: Selection): void {
  addSection(sheet, "Every project", [columnLabel("Recommended")]);
  const chosen = new Set(selection);
  const blank = cell(null, STYLES.cell);
  projects.forEach(({ name }, project) => {
    sheet.addRow([cell(name, STYLES.cell), blank, blank, cell(Number(chosen.has(project)), TICK)], {
      height: ROW_HEIGHT,
    });
  });
}
