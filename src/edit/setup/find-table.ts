// From the user's selection, a typed address or a search of the sheets, to the cells of one table.
import { CAPACITY } from "../../model/settings";
import { anchoredSheets } from "../../publish/anchors";
import {
  addressOf,
  areaOf,
  clip,
  contains,
  parseArea,
  parseRectangle,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Area,
  type Rectangle,
} from "../../workbook/address";
import type { Grid } from "../../workbook/grid";
import type { ExcelTable, Outline, Workbook } from "../../workbook/workbook";
import { EditError } from "../edit-error";
import { indexOn, lastOn } from "../grow/axis";
import { hasHeadings, regionAround, regionsOf } from "./regions";

export interface FoundTable {
  /** The table, perhaps with a title and totals. */
  readonly region: Area;
  /** The cells that the user pointed at. */
  readonly pointed: Area;
  /** The region and the cells around it. */
  readonly grid: Grid;
  readonly excelTable: ExcelTable | null;
}

/** A sheet is searched this far from A1. A table that starts further out can still be pointed at. */
const SEARCHED = { row: 0, column: 0, rows: 150, columns: 50 };
const MOST_SHEETS_SEARCHED = 40;
/** Tables that run on are read to their ends, until sheets of raw data would keep the user waiting. */
const MOST_CELLS_FOLLOWED = 300_000;
/** How far around a cell is read: first enough for most tables, then for the largest that we take on. */
const REACHES = [250, CAPACITY.projects + 100];

function around(area: Area, reach: number): Area {
  const [row, column] = [Math.max(0, area.row - reach), Math.max(0, area.column - reach)];
  const rows = Math.min(SHEET_ROWS, area.row + reach + 1) - row;
  return { sheet: area.sheet, row, column, rows, columns: Math.min(SHEET_COLUMNS, area.column + reach + 1) - column };
}

/** Whether a table may go on beyond the cells that were read. */
function nearsEdge(region: Rectangle, window: Rectangle): boolean {
  return (["rows", "columns"] as const).some((axis) => {
    const start = indexOn(axis, window);
    return lastOn(axis, region) >= lastOn(axis, window) - 2 || (start > 0 && indexOn(axis, region) <= start + 2);
  });
}

function tableIn(grid: Grid, pointed: Area, outline: Outline): FoundTable | null {
  const excelTable = outline.tables.find(({ area }) => area.sheet === pointed.sheet && contains(area, pointed));
  if (excelTable?.hasHeadings) {
    const { area, hasTotals } = excelTable;
    return { grid, pointed, excelTable, region: { ...area, rows: area.rows - (hasTotals ? 1 : 0) } };
  }
  const used = clip(pointed, grid.area);
  if (!used) return null;
  const isWholeTable = used.rows > 2 && used.columns > 1 && hasHeadings(grid, used);
  const region = isWholeTable ? used : regionAround(grid, used);
  return region.rows > 1 ? { grid, pointed, region, excelTable: null } : null;
}

/** A range with headings is taken as it is; anything less stands for the table around it. Null if there is none. */
export async function tableAt(workbook: Workbook, pointed: Area): Promise<FoundTable | null> {
  const outline = await workbook.outline();
  let found: FoundTable | null = null;
  for (const reach of REACHES) {
    const window = around(pointed, reach);
    const [grid] = await workbook.read([window], { formulas: true });
    found = tableIn(grid, pointed, outline);
    if (!found || !nearsEdge(found.region, window)) break;
  }
  return found;
}

function tablesIn(grid: Grid, outline: Outline): FoundTable[] {
  const excelTables = outline.tables.filter(({ area }) => area.sheet === grid.area.sheet && contains(grid.area, area));
  const plain = regionsOf(grid).filter((region) => !excelTables.some(({ area }) => clip(region, area)));
  return [
    ...excelTables.flatMap(({ area }) => tableIn(grid, area, outline) ?? []),
    ...plain.map((region) => ({ grid, pointed: region, region, excelTable: null })),
  ];
}

/** The tables that start near the top of a visible sheet, other than our sheets of results. */
export async function searchTables(workbook: Workbook): Promise<FoundTable[]> {
  const outline = await workbook.outline();
  const ours = anchoredSheets(outline);
  const sheets = outline.sheets
    .filter(({ name, hidden }) => !hidden && !ours.includes(name))
    .slice(0, MOST_SHEETS_SEARCHED);
  const grids = await workbook.read(
    sheets.map(({ name }) => ({ sheet: name, ...SEARCHED })),
    { formulas: true },
  );
  const tables: FoundTable[] = [];
  let cellsRead = 0;
  for (const table of grids.flatMap((grid) => tablesIn(grid, outline))) {
    if (!nearsEdge(table.region, SEARCHED)) tables.push(table);
    else if (cellsRead < MOST_CELLS_FOLLOWED) {
      const whole = await tableAt(workbook, areaOf(table.region));
      if (whole) tables.push(whole);
      cellsRead += whole ? whole.grid.area.rows * whole.grid.area.columns : 0;
    }
  }
  return tables;
}

/** Reads what the user typed: `Plan!B4:G20`, `Plan!B4`, or `B4:G20` on the sheet given. Throws `EditError`. */
export function parseTypedAddress(text: string, outline: Outline, usualSheet: string): Area {
  const typed = text.trim().replace(/^=/, "");
  const split = typed.lastIndexOf("!");
  const wanted = split < 0 ? usualSheet : (parseArea(typed)?.sheet ?? typed.slice(0, split));
  const rectangle = parseRectangle(typed.slice(split + 1));
  if (!rectangle) {
    throw new EditError(
      `Type a range such as ${addressOf({ sheet: usualSheet, row: 3, column: 1, rows: 17, columns: 6 })}, or one cell of the table.`,
    );
  }
  const sheet = outline.sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (!sheet) throw new EditError(`The workbook has no sheet called ${wanted}.`);
  return { sheet: sheet.name, ...rectangle };
}
