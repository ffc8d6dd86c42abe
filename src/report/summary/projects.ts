import { costMeasuresOf, costOf } from "../../analysis/cost";
import type { Problem, Selection } from "../../model/problem";
import { formatNumber, listNames, projectNames } from "../../model/words";
import { listWithin } from "../project-lists";
import { cell, type SheetBuilder } from "../sheet-builder";
import { STYLES, TICK_FORMAT, vary } from "../styles";
import { shorten, widthFor } from "../text-fit";
import { addItem, addSection, columnLabel, COLUMN_WIDTH, COLUMNS, ROW_HEIGHT, WHOLE_WIDTH } from "./page";

/** The page's room for the projects: in rows as a grid, in characters as running text. */
const MOST_ROWS = 12;
const LONGEST_TEXT = 1_100;
/** Names as short as "P104" would leave a long grid mostly empty. */
const LONGEST_CODE = 8;
const MOST_CODES_IN_GRID = 16;
/** How many of the page's columns a name may run over. */
const SPANS = [1, 2, COLUMNS];

const NAME = vary(STYLES.cell, { bold: true });
const TICK = vary(STYLES.cell, { numberFormat: TICK_FORMAT, align: "right" });

type Grid = (string | null)[][];

export function addChosenProjects(sheet: SheetBuilder, problem: Problem, selection: Selection): void {
  addSection(sheet, "Projects to run");
  const names = projectNames(problem, selection);
  if (names.length === 0) {
    addItem(sheet, "None: no listed portfolio earns more than running no project at all.", STYLES.text, WHOLE_WIDTH);
  } else if (names.length > MOST_CODES_IN_GRID && names.every(({ length }) => length <= LONGEST_CODE)) {
    const list = listWithin(names, LONGEST_TEXT);
    addItem(sheet, list, STYLES.strong, WHOLE_WIDTH);
    if (list !== listNames(names)) sheet.addParagraph("All are listed below the printed page.", STYLES.note);
  } else {
    const grid = gridOf(names);
    if (grid.length <= MOST_ROWS) addGrid(sheet, grid);
    else addCostliest(sheet, problem, selection);
  }
}

function addCostliest(sheet: SheetBuilder, problem: Problem, selection: Selection): void {
  const costs = problem.projects.map((_, project) => costOf(problem, (at) => problem.measures[at].own[project]));
  const costliestFirst = [...selection].sort((one, other) => costs[other] - costs[one]);
  const grid = gridOf(projectNames(problem, costliestFirst)).slice(0, MOST_ROWS - 2);
  addGrid(sheet, grid);
  const shown = grid.flat().filter((name) => name !== null).length;
  const which = costMeasuresOf(problem).length > 0 ? `The ${shown} that cost most` : `The first ${shown}`;
  sheet.addParagraph(
    `${which}, of ${formatNumber(selection.length)}. All are listed below the printed page.`,
    STYLES.note,
  );
}

function addGrid(sheet: SheetBuilder, grid: Grid): void {
  for (const names of grid) {
    const cells = names.map((name) => cell(name, NAME));
    sheet.addRow(cells, { height: ROW_HEIGHT });
  }
}

/** Each name gets the columns that most names need, or more if it is longer. */
function gridOf(names: readonly string[]): Grid {
  const spans = names.map((name) => {
    const width = widthFor([name], NAME, { least: 0, most: Infinity });
    return SPANS.find((columns) => columns * COLUMN_WIDTH >= width) ?? COLUMNS;
  });
  const usualSpan = [...spans].sort()[Math.floor(spans.length * 0.8)];
  const rows: Grid = [];
  let column = COLUMNS;
  names.forEach((name, place) => {
    const span = Math.max(usualSpan, spans[place]);
    if (column + span > COLUMNS) {
      rows.push(Array<null>(COLUMNS).fill(null));
      column = 0;
    }
    rows[rows.length - 1][column] = shorten(name, NAME, span * COLUMN_WIDTH);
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
