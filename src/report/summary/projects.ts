import type { Problem, Selection } from "../../model/problem";
import { listNames, projectNames } from "../../model/words";
import { listWithin } from "../project-lists";
import { cell, type SheetBuilder } from "../sheet-builder";
import { STYLES, TICK_FORMAT, vary } from "../styles";
import { widthFor } from "../text-fit";
import { addItem, addSection, columnLabel, COLUMN_WIDTH, COLUMNS, ROW_HEIGHT, WHOLE_WIDTH } from "./page";

/** The page's room for the projects: in rows as a grid, in characters as running text. */
const MOST_ROWS = 12;
const LONGEST_TEXT = 1_100;
/** How many of the page's columns a name may run over. */
const SPANS = [1, 2, COLUMNS];

const NAME = vary(STYLES.cell, { bold: true });
const TICK = vary(STYLES.cell, { numberFormat: TICK_FORMAT, align: "right" });

/** A cell for each where the page has room, else running text. */
export function addChosenProjects(sheet: SheetBuilder, problem: Problem, selection: Selection): void {
  addSection(sheet, "Projects to run");
  const names = projectNames(problem, selection);
  const grid = gridOf(names);
  if (names.length === 0) {
    addItem(sheet, "None: no listed portfolio earns more than running no project at all.", STYLES.text, WHOLE_WIDTH);
  } else if (grid && grid.length <= MOST_ROWS) {
    for (const row of grid)
      sheet.addRow(
        row.map((name) => cell(name, NAME)),
        { height: ROW_HEIGHT },
      );
  } else {
    const list = listWithin(names, LONGEST_TEXT);
    addItem(sheet, list, STYLES.text, WHOLE_WIDTH);
    if (list !== listNames(names)) sheet.addParagraph("All are listed below the printed page.", STYLES.note);
  }
}

/** Each name gets the columns that most names need, or more if it is longer. Null if one is wider than the page. */
function gridOf(names: readonly string[]): (string | null)[][] | null {
  const spans = names.map((name) => {
    const width = widthFor([name], NAME, { least: 0, most: Infinity });
    return SPANS.find((columns) => columns * COLUMN_WIDTH >= width) ?? Infinity;
  });
  if (spans.includes(Infinity)) return null;
  const usualSpan = [...spans].sort()[Math.floor(spans.length * 0.8)];
  const rows: (string | null)[][] = [];
  let column = COLUMNS;
  names.forEach((name, place) => {
    const span = Math.max(usualSpan, spans[place]);
    if (column + span > COLUMNS) {
      rows.push(Array<null>(COLUMNS).fill(null));
      column = 0;
    }
    rows[rows.length - 1][column] = name;
    column += span;
  });
  return rows;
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
