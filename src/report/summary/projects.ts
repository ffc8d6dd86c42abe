import type { Problem, Selection } from "../../model/problem";
import { listNames, projectNames } from "../../model/words";
import { listWithin } from "../project-lists";
import { cell, type SheetBuilder } from "../sheet-builder";
import { STYLES, TICK_FORMAT, vary } from "../styles";
import { widthFor } from "../text-fit";
import { addItem, addSection, columnLabel, COLUMN_WIDTH, COLUMNS, ROW_HEIGHT, WHOLE_WIDTH } from "./page";

/** The page's room for the projects: in rows as a grid, in characters as running text. */
const MOST_ROWS = 11;
const LONGEST_TEXT = 1_100;
/** How many of the page's columns a name may run over. */
const SPANS = [1, 2, COLUMNS];

const NAME = vary(STYLES.cell, { bold: true });
const TICK = vary(STYLES.cell, { numberFormat: TICK_FORMAT, align: "right" });

/** A cell for each where the page has room, else running text. */
export function addChosenProjects(sheet: SheetBuilder, problem: Problem, selection: Selection): void {
  addSection(sheet, "Projects to run");
  const names = projectNames(problem, selection);
  const width = widthFor(names, NAME, { least: 0, most: Infinity });
  const span = SPANS.find((columns) => columns * COLUMN_WIDTH >= width);
  if (names.length === 0) {
    addItem(sheet, "None: no listed portfolio earns more than running no project at all.", STYLES.text, WHOLE_WIDTH);
  } else if (span && names.length * span <= MOST_ROWS * COLUMNS) {
    addGrid(sheet, names, span);
  } else {
    const list = listWithin(names, LONGEST_TEXT);
    addItem(sheet, list, STYLES.text, WHOLE_WIDTH);
    if (list !== listNames(names)) sheet.addParagraph("All are listed below the printed page.", STYLES.note);
  }
}

function addGrid(sheet: SheetBuilder, names: readonly string[], span: number): void {
  for (let first = 0; first < names.length; first += COLUMNS / span) {
    const nameAt = (column: number): string | null =>
      column % span === 0 ? (names[first + column / span] ?? null) : null;
    const cells = Array.from({ length: COLUMNS }, (_, column) => cell(nameAt(column), NAME));
    sheet.addRow(cells, { height: ROW_HEIGHT });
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
