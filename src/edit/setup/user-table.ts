// A user's table, understood as projects and columns. On its side, a "column" is a row of the sheet.
import { exactKey, isBlank, labelOf, splitBracket, wordsOf } from "../../read/labels";
import { detectLayout, type TableLayout } from "../../read/layout";
import { isDash, likelyNumber } from "../../read/number-text";
import type { Area } from "../../workbook/address";
import type { CellValue } from "../../workbook/grid";
import type { FoundTable } from "./find-table";
import { isPeriod, meaningOf } from "./heading-words";
import { projectLines } from "./project-lines";

export interface UserColumn {
  readonly position: number;
  /** Empty only for the column of project names. */
  readonly heading: string;
  /** One for each project. */
  readonly values: readonly CellValue[];
  readonly holdsNumbers: boolean;
}

/** What the user can correct. What is left out is guessed. */
export interface TableShape {
  readonly onItsSide?: boolean;
  readonly headingRows?: 1 | 2;
  readonly projectPosition?: number;
}

export interface UserTable {
  readonly found: FoundTable;
  readonly shape: Required<TableShape>;
  /** From the headings to the last project: what the name will cover. */
  readonly area: Area;
  readonly projects: readonly string[];
  readonly columns: readonly UserColumn[];
}

/** Tables mostly run down, so the other way has to be clearly likelier. */
const LEAD_TO_TURN = 0.15;

/** Only a short label counts: "Cost" is a heading, and "Cost reduction drive" more likely a project. */
function likenessToHeadings({ headings }: TableLayout): number {
  const worths = headings.map(({ name }) => {
    const meaning = meaningOf(name);
    if (meaning === "project" || meaning === "id") return 0;
    return meaning === null
      ? Number(isPeriod(name)) / 2
      : 1 / Math.sqrt(wordsOf(splitBracket(name).stem).split(" ").length);
  });
  return worths.reduce((sum, worth) => sum + worth, 0) / Math.max(1, worths.length);
}

function layoutOf({ grid, region, excelTable }: FoundTable, shape: TableShape): TableLayout | null {
  const read = (onItsSide: boolean): TableLayout | null => {
    const headingRows = shape.headingRows ?? (excelTable && !onItsSide ? 1 : undefined);
    return detectLayout(grid, region, { recognise: meaningOf, onItsSide, headingRows });
  };
  if (shape.onItsSide !== undefined) return read(shape.onItsSide);
  const [upright, turned] = [read(false), read(true)];
  return upright && turned && likenessToHeadings(turned) > likenessToHeadings(upright) + LEAD_TO_TURN
    ? turned
    : upright;
}

function columnsOf({ view, headings, headingLine }: TableLayout, lines: readonly number[]): UserColumn[] {
  return view.positions.flatMap((position) => {
    const values = lines.map((line) => view.value(line, position));
    const filled = values.filter((value) => !isBlank(value) && !isDash(value));
    const holdsNumbers = filled.filter((value) => likelyNumber(value) !== null).length * 2 > filled.length;
    const heading = headings.find((other) => other.position === position)?.name ?? "";
    const isUsable = heading !== "" || (filled.length > 1 && !holdsNumbers && position < (headings[0]?.position ?? 0));
    return isUsable && lines.some((line) => line > headingLine) ? [{ position, heading, values, holdsNumbers }] : [];
  });
}

/** Names are filled in and differ. A column of names beats one of codes, as the results will show it. */
function meritAsNames({ heading, values, holdsNumbers }: UserColumn, index: number): number {
  const labels = values.flatMap((value) => labelOf(value) ?? []);
  const distinct = new Set(labels.map(exactKey)).size;
  const meaning = meaningOf(heading);
  const byHeading =
    meaning === "project" ? 2 + Number(/name|title/i.test(heading)) : Number(meaning === "id" || heading === "");
  const isData = holdsNumbers && byHeading === 0;
  const byValues = distinct < labels.length ? (4 * distinct) / labels.length - 4 : 0;
  return (
    byHeading + byValues + (5 * distinct) / values.length + (holdsNumbers ? 0 : 1.5) - (isData ? 3 : 0) - index / 4
  );
}

function guessProjectColumn(columns: readonly UserColumn[]): number {
  const merits = columns.map(meritAsNames);
  return columns[merits.indexOf(Math.max(...merits))].position;
}

function areaOf({ view, headingLines }: TableLayout, lastLine: number, columns: readonly UserColumn[]): Area {
  const first = view.cell(headingLines[0], columns[0].position);
  const last = view.cell(lastLine, columns[columns.length - 1].position);
  return { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
}

/** Null if the cells hold no headings with projects under them. */
export function understandTable(found: FoundTable, shape: TableShape = {}): UserTable | null {
  const layout = layoutOf(found, shape);
  if (!layout) return null;
  const { view, headingLine, headingLines } = layout;
  const rough = columnsOf(
    layout,
    view.lines.filter((line) => line > headingLine && !view.isEmptyLine(line)),
  );
  if (rough.length === 0) return null;
  const projectPosition = shape.projectPosition ?? guessProjectColumn(rough);
  const { lines, lastLine } = projectLines(layout, projectPosition);
  // A column with no heading can hold the names only as the first of the table.
  const columns = columnsOf(layout, lines).filter(
    ({ heading, position }) => heading !== "" || position === projectPosition,
  );
  if (!columns.some(({ position }) => position === projectPosition)) return null;
  return {
    found,
    shape: { onItsSide: view.onItsSide, headingRows: headingLines.length === 2 ? 2 : 1, projectPosition },
    area: areaOf(layout, lastLine, columns),
    projects: lines.map((line) => labelOf(view.value(line, projectPosition)) ?? ""),
    columns,
  };
}

/** A list of projects has headings that we know, and many rows. */
function meritAsProjectTable({ columns, projects }: UserTable): number {
  const meanings = new Set(columns.map(({ heading }) => meaningOf(heading)).filter((meaning) => meaning !== null));
  return meanings.size + 2 * Math.log10(Math.min(projects.length, 30));
}

/** As against a title, or a box of budgets. */
export function isLikelyProjectTable({ columns, projects }: UserTable): boolean {
  return projects.length > 2 && columns.length > 1;
}

/** The likeliest first. */
export function projectTablesAmong(found: readonly FoundTable[]): UserTable[] {
  const tables = found.flatMap((table) => understandTable(table) ?? []).filter(({ projects }) => projects.length > 1);
  return tables.sort((one, another) => meritAsProjectTable(another) - meritAsProjectTable(one));
}
