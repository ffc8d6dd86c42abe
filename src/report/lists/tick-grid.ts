import type { Problem, Selection } from "../../model/problem";
import { formatNumber } from "../../model/words";
import type { Cell } from "../../workbook/sheet";
import { cell } from "../sheet-builder";
import { PALETTE, STYLES, TICK_FORMAT, vary } from "../styles";
import { breakLines, shorten, textWidth, widthFor } from "../text-fit";
import type { Column } from "./columns";

/** Keeps a write to Excel within seconds. */
const MOST_CELLS = 100_000;
const WIDEST_UPRIGHT_NAME = 4.5;
/** Along a heading that is turned on its side, in the unit of column widths: usually, and to keep a word whole. */
const USUAL_LINE = 13;
const LONGEST_LINE = 15;
const MOST_LINES = 10;
const POINTS_PER_WIDTH = 5.8;

const UPRIGHT = vary(STYLES.headingCenter, { size: 9, bold: false, verticalAlign: "bottom", wrap: false });
const TURNED = vary(UPRIGHT, { rotation: 90, wrap: true });
const TICK = vary(STYLES.cellCenter, { color: PALETTE.navy, numberFormat: TICK_FORMAT });

export interface TickGrid {
  /** One for each project, in project order, holding 1 where the portfolio has it. */
  readonly columns: readonly Column[];
  /** In points. */
  readonly headingHeight: number;
}

export function tickGrid({ projects }: Problem, selections: readonly Selection[]): TickGrid {
  const ticked = selections.slice(0, Math.floor(MOST_CELLS / projects.length)).map((selection) => new Set(selection));
  const group =
    ticked.length < selections.length
      ? `Projects in the first ${formatNumber(ticked.length)} portfolios (ticks for all would make the sheet too large)`
      : "Projects";
  const names = projects.map(({ name }) => name);
  const { headings, width, headingHeight } = gridHeadings(names);
  const [tick, blank] = [cell(1, TICK), cell(null, TICK)];
  const columns = headings.map((heading, project) => {
    return { heading, group, width, cells: ticked.map((selection) => (selection.has(project) ? tick : blank)) };
  });
  return { columns, headingHeight };
}

function gridHeadings(names: readonly string[]): { headings: Cell[]; width: number; headingHeight: number } {
  if (names.every((name) => textWidth(name, UPRIGHT) <= WIDEST_UPRIGHT_NAME)) {
    const width = widthFor(names, UPRIGHT, { least: 3, most: Infinity });
    return { headings: names.map((name) => cell(name, UPRIGHT)), width, headingHeight: 0 };
  }
  const words = names.flatMap((name) => name.split(" "));
  const usual = widthFor(names, TURNED, { least: 0, most: USUAL_LINE });
  const length = widthFor(words, TURNED, { least: usual, most: LONGEST_LINE });
  const linesOf = (name: string): number => breakLines(name, TURNED, length).length;
  const shown = names.map((name) =>
    linesOf(name) > MOST_LINES ? shorten(name, TURNED, (length * MOST_LINES) / 2) : name,
  );
  return {
    headings: shown.map((name) => cell(name, TURNED)),
    width: 1.2 + 2.3 * Math.max(...shown.map(linesOf)),
    headingHeight: Math.ceil(length * POINTS_PER_WIDTH),
  };
}
