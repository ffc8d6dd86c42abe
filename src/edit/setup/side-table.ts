// A table that the user has beside the list of projects: a matrix, or a table of scores.
import { isBlank, labelOf, looseKey, wordsOf } from "../../read/labels";
import { likelyNumber } from "../../read/number-text";
import { totalWording } from "../../read/totals";
import { View } from "../../read/view";
import { clip, type Area } from "../../workbook/address";
import { valueAt } from "../../workbook/grid";
import { cellsOf, lastOn } from "../grow/axis";
import type { FoundTable } from "./find-table";
import { meaningOf } from "./heading-words";
import { understandTable } from "./user-table";

export interface SideTable {
  readonly kind: "matrix" | "scores";
  /** What the name will cover. */
  readonly area: Area;
  /** The words above it, or else its sheet's name. */
  readonly title: string;
  /** Empty for a matrix. */
  readonly objectives: readonly string[];
}

/** What a side table is to be. An input or output may be one that the model has, or a new one. */
export type SideUse =
  { readonly kind: "scores" | "probability" } | { readonly kind: "input" | "output"; readonly measure: string };

interface LabelLine {
  readonly line: number;
  readonly positions: readonly number[];
}

const LINES_TO_TITLE = 3;
const LONGEST_TITLE = 40;

/** The first of the lines that name the most projects; null if none names two. */
function labelLine(view: View, projects: readonly string[]): LabelLine | null {
  const keys = new Set(projects.map(looseKey));
  const lines = view.lines.map((line) => {
    const named = view.positions.map(
      (position) => [looseKey(labelOf(view.value(line, position)) ?? ""), position] as const,
    );
    return { line, positions: [...new Map(named.filter(([key]) => keys.has(key))).values()] };
  });
  const best = lines.reduce((most, other) => (other.positions.length > most.positions.length ? other : most), lines[0]);
  return best?.positions.length > 1 ? best : null;
}

function titleOf({ grid }: FoundTable, area: Area): string {
  const above = clip({ ...area, row: area.row - LINES_TO_TITLE, rows: LINES_TO_TITLE }, grid.area);
  const texts = (above ? cellsOf(above) : [])
    .map((cell) => valueAt(grid, cell))
    .filter((value) => typeof value === "string");
  const title = labelOf(texts.at(-1) ?? null);
  return title !== null && title.length <= LONGEST_TITLE ? title : area.sheet;
}

function scoresIn(found: FoundTable, labels: LabelLine, onItsSide: boolean): Omit<SideTable, "title"> | null {
  const table = understandTable(found, { onItsSide, projectPosition: labels.line });
  const columns = table?.columns.filter(({ position, holdsNumbers }) => position > labels.line && holdsNumbers) ?? [];
  const objectives = columns.filter(({ heading }) => totalWording(heading) === null);
  if (!table || objectives.length === 0) return null;
  const length = objectives[objectives.length - 1].position - labels.line + 1;
  const area = {
    ...table.area,
    ...(onItsSide ? { row: labels.line, rows: length } : { column: labels.line, columns: length }),
  };
  return { kind: "scores", area, objectives: objectives.map(({ heading }) => heading) };
}

function isBareMatrix({ grid }: FoundTable, area: Area, size: number): boolean {
  const values = area.rows === size && area.columns === size ? cellsOf(area).map((cell) => valueAt(grid, cell)) : null;
  return values?.every((value) => isBlank(value) || likelyNumber(value) !== null) ?? false;
}

function shapeOf(found: FoundTable, projects: readonly string[]): Omit<SideTable, "title"> | null {
  const bare = [found.pointed, found.region].find((area) => isBareMatrix(found, area, projects.length));
  if (bare) return { kind: "matrix", area: bare, objectives: [] };
  const view = new View(found.grid, found.region);
  const [top, left] = [labelLine(view, projects), labelLine(view.turned(), projects)];
  if (top && left && top.line < Math.min(...left.positions) && left.line < Math.min(...top.positions)) {
    // It runs to the end of the region, so that a misspelt last label is reported rather than left out.
    const rows = lastOn("rows", found.region) - top.line + 1;
    const columns = lastOn("columns", found.region) - left.line + 1;
    return { kind: "matrix", area: { ...view.cell(top.line, left.line), rows, columns }, objectives: [] };
  }
  const onItsSide = (top?.positions.length ?? 0) > (left?.positions.length ?? 0);
  const labels = onItsSide ? top : left;
  return labels && scoresIn(found, labels, onItsSide);
}

/** Null if the cells are neither labelled with these projects nor a bare square of their number. */
export function understandSideTable(found: FoundTable, projects: readonly string[]): SideTable | null {
  const shape = shapeOf(found, projects);
  return shape && { ...shape, title: titleOf(found, shape.area) };
}

/** The use that the table's title or sheet points to; null if they do not say. */
export function guessUse({ kind, title, area, objectives }: SideTable, uses: readonly SideUse[]): SideUse | null {
  const clues = [title, area.sheet];
  const means = (meaning: string): boolean => [...clues, ...objectives].some((clue) => meaningOf(clue) === meaning);
  const fits = (use: SideUse): boolean =>
    "measure" in use
      ? clues.some((clue) => ` ${wordsOf(clue)} `.includes(` ${wordsOf(use.measure.replace(/\(.*\)/, ""))} `))
      : means(use.kind === "scores" ? "score" : "probability");
  return uses.find((use) => (use.kind === "scores") === (kind === "scores") && fits(use)) ?? null;
}
