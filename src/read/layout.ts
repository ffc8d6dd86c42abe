// Finds the headings of a table and which way it runs. Reading and "Set up from my table" both go by this.
import type { Area } from "../workbook/address";
import type { Grid } from "../workbook/grid";
import { canBeHeading, headingLinesAround, headingsOf, type Heading } from "./headings";
import { labelOf } from "./labels";
import { projectFieldOf } from "./vocabulary";
import { View } from "./view";

export type { Heading } from "./headings";
export { recordLinesOf, sortLines, type SortedLine } from "./record-lines";

export interface LayoutHints {
  /** Which known heading a label is; null if none. By default, those of the project table. */
  readonly recognise?: (label: string) => string | null;
  /** Whether the rest of the workbook treats a label as a project. It settles which way a table of names runs. */
  readonly isProject?: (label: string) => boolean;
  readonly onItsSide?: boolean;
  readonly headingRows?: 1 | 2;
}

export interface TableLayout {
  readonly view: View;
  readonly headingLines: readonly number[];
  /** The lowest of them. */
  readonly headingLine: number;
  readonly headings: readonly Heading[];
  /** How many different known headings it has. */
  readonly recognised: number;
}

/** Headings are sought this far in, past any titles and notes. */
const LINES_SEARCHED = 40;
const POSITIONS_SEARCHED = 120;
/** A full line of labels counts for more than one known heading, which may be a title, and for less than two. */
const FULL_LINE_WORTH = 1.5;
const COST_PER_LINE_DOWN = 0.02;

type Recognise = NonNullable<LayoutHints["recognise"]>;

function countKnown(labels: readonly (string | null)[], recognise: Recognise): number {
  const known = new Set(labels.map((label) => (label === null ? null : recognise(label))));
  known.delete(null);
  return known.size;
}

function likeliestHeadingLine(view: View, recognise: Recognise): number | null {
  const positions = view.positions.slice(0, POSITIONS_SEARCHED);
  const candidates = view.firstFilledLines(LINES_SEARCHED).map((line) => ({
    line,
    values: positions.filter((position) => view.isFilled(line, position)).map((position) => view.value(line, position)),
  }));
  // The corner is often blank.
  const fullWidth = Math.max(2, ...candidates.map(({ values }) => values.length - 1));
  const scores = candidates.map(({ values }, index) => {
    const labels = values.filter(canBeHeading).length;
    const fullness = Math.min(1, Math.max(0, 2 * labels - values.length) / fullWidth);
    const known = countKnown(values.map(labelOf), recognise);
    // A word on its own is a title, unless it is known and heads a table of one column.
    const headsOneColumn = known === 1 && candidates.slice(index).every((later) => later.values.length === 1);
    const worth = headsOneColumn
      ? known + FULL_LINE_WORTH
      : known / (values.length > 1 ? 1 : 2) + FULL_LINE_WORTH * fullness;
    return worth - COST_PER_LINE_DOWN * index;
  });
  return candidates[scores.indexOf(Math.max(...scores))]?.line ?? null;
}

function layoutOf(view: View, { recognise = projectFieldOf, headingRows }: LayoutHints): TableLayout | null {
  const line = likeliestHeadingLine(view, recognise);
  if (line === null) return null;
  const headingLines = headingLinesAround(view, line, { headingRows, isKnown: (label) => recognise(label) !== null });
  const sample = headingsOf(view, headingLines, view.positions.slice(0, POSITIONS_SEARCHED));
  const known = sample.map(({ labels }) => labels.find((label) => recognise(label) !== null) ?? null);
  let headings: Heading[] | undefined;
  return {
    view,
    headingLines,
    headingLine: headingLines[headingLines.length - 1],
    recognised: countKnown(known, recognise),
    // Only for the layout that is chosen: the wrong way round, a long list has 200,000 headings.
    get headings(): Heading[] {
      return (headings ??= headingsOf(view, headingLines));
    },
  };
}

/** Null if the area is empty. A table is upright unless more of its headings are known with it on its side. */
export function detectLayout(grid: Grid, area: Area, hints: LayoutHints = {}): TableLayout | null {
  if (hints.onItsSide !== undefined) return layoutOf(new View(grid, area, hints.onItsSide), hints);
  const upright = layoutOf(new View(grid, area), hints);
  const turned = layoutOf(new View(grid, area, true), hints);
  if (!upright || !turned) return upright;
  // A table of names alone has records only one way round, whatever the projects are called.
  if (area.columns === 1) return upright;
  if (turned.recognised !== upright.recognised) return turned.recognised > upright.recognised ? turned : upright;
  const { isProject = (): boolean => false } = hints;
  const projectsAmong = ({ headings }: TableLayout): number => headings.filter(({ name }) => isProject(name)).length;
  const isRowOfNames = area.rows === 1 && upright.recognised === 1;
  return isRowOfNames || (projectsAmong(upright) > 0 && projectsAmong(upright) > projectsAmong(turned))
    ? turned
    : upright;
}
