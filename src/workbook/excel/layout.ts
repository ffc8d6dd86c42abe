import { COLUMN_PADDING } from "../common/look";
import type { SheetLayout } from "../sheet";
import { step, type Step } from "./outbox";
import { printSteps } from "./printing";
import { areaSteps, columnsAddress, rowsAddress, type Run } from "./rectangles";
import { rangeOf, sheetOf } from "./request";
import type { Survey } from "./survey";

/** For Calibri 11 on Windows. */
const USUAL_POINTS_PER_CHARACTER = 5.25;
/** In characters, and in points. */
const WIDEST_COLUMN = 255;
const TALLEST_ROW = 409;

/** The API sets widths in points, and a character's width depends on the platform and on the workbook's font. */
export function pointsPerCharacter(workbook: Excel.Workbook): () => number {
  const sheet = workbook.worksheets.getFirst().load("standardWidth");
  const lastColumn = sheet.getRange("XFD1").format.load("columnWidth,useStandardWidth");
  return () => {
    const measured = lastColumn.columnWidth / (sheet.standardWidth + COLUMN_PADDING);
    return lastColumn.useStandardWidth && measured > 0 ? measured : USUAL_POINTS_PER_CHARACTER;
  };
}

export function layoutSteps(sheet: string, layout: SheetLayout, survey: Survey): Step[] {
  const { columnWidths = [], rowHeights, freeze, showGridlines, tabColor, print } = layout;
  return [
    ...widthSteps(sheet, columnWidths, survey.pointsPerCharacter),
    ...(rowHeights ? heightSteps(sheet, rowHeights) : []),
    ...(freeze ? freezeSteps(sheet, freeze, survey.frozen) : []),
    step((workbook) => {
      if (showGridlines !== undefined) sheetOf(workbook, sheet).showGridlines = showGridlines;
      if (tabColor) sheetOf(workbook, sheet).tabColor = tabColor;
    }),
    ...(print ? printSteps(sheet, print, survey.printSetups) : []),
  ];
}

function widthSteps(sheet: string, widths: readonly (number | null)[], points: number): Step[] {
  const sizes = widths.flatMap((size, index) => (size === null ? [] : [{ index, size }]));
  return [...runsBySize(sizes)].flatMap(([width, runs]) =>
    areaSteps(sheet, runs.map(columnsAddress), ({ format }) => {
      // A width of 0 is how Excel hides a column.
      format.columnWidth = width === 0 ? 0 : Math.min(width + COLUMN_PADDING, WIDEST_COLUMN) * points;
    }),
  );
}

function heightSteps(sheet: string, heights: Readonly<Record<number, number>>): Step[] {
  const sizes = Object.entries(heights).map(([row, size]) => ({ index: Number(row), size }));
  return [
    step((workbook) => sheetOf(workbook, sheet).getUsedRange().getEntireRow().format.autofitRows()),
    ...[...runsBySize(sizes)].flatMap(([height, runs]) =>
      areaSteps(sheet, runs.map(rowsAddress), ({ format }) => (format.rowHeight = Math.min(height, TALLEST_ROW))),
    ),
  ];
}

/** For each size, the runs of neighbouring rows or columns that have it. They come in rising order. */
function runsBySize(sizes: readonly { index: number; size: number }[]): Map<number, Run[]> {
  const runs = new Map<number, Run[]>();
  for (const { index, size } of sizes) {
    const own = runs.get(size) ?? [];
    const joined = own.at(-1)?.last === index - 1 ? own.pop() : undefined;
    own.push({ first: joined?.first ?? index, last: index });
    runs.set(size, own);
  }
  return runs;
}

/** Panes that are already right are left alone, and with them the place that the user has scrolled to. */
function freezeSteps(sheet: string, wanted: NonNullable<SheetLayout["freeze"]>, frozen: Survey["frozen"]): Step[] {
  const { rows, columns } = wanted;
  const present = frozen.get(sheet);
  if (present?.rows === rows && present.columns === columns) return [];
  frozen.set(sheet, wanted);
  return [
    step((workbook) => {
      const panes = sheetOf(workbook, sheet).freezePanes;
      panes.unfreeze();
      if (rows > 0 && columns > 0) panes.freezeAt(rangeOf(workbook, { sheet, row: 0, column: 0, rows, columns }));
      else if (rows > 0) panes.freezeRows(rows);
      else if (columns > 0) panes.freezeColumns(columns);
    }),
  ];
}
