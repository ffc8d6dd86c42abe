// Structured references: `Table[#All]`, `Table[[#All],[Project]:[Cost]]`.
import type { Area } from "../../workbook/address";
import type { CellValue } from "../../workbook/grid";
import type { ExcelTable } from "../../workbook/workbook";
import { exactKey, labelOf } from "../labels";
import { UnresolvedName } from "./reference";

/** The headings and the data. We always want the headings, and never the totals. */
export function headedArea({ area, hasTotals }: ExcelTable): Area {
  return { ...area, rows: area.rows - (hasTotals ? 1 : 0) };
}

/** The headings of the columns that a reference picks: none for all, one, or the first and last of a run. */
export function columnsIn(parts: string): string[] {
  const items = parts.trim().startsWith("[") ? [...parts.matchAll(/\[((?:'.|[^'[\]])*)\]/g)].map((m) => m[1]) : [parts];
  return items.filter((item) => item !== "" && !item.startsWith("#")).map((item) => item.replace(/'(.)/g, "$1"));
}

/** The rows that Excel itself gives the reference, which matter inside OFFSET, INDEX and COUNTA. */
export function rowsIn(table: ExcelTable, parts: string): Area {
  const { area, hasHeadings } = table;
  if (/#All/i.test(parts)) return area;
  const headed = headedArea(table);
  if (/#Headers/i.test(parts)) return /#Data/i.test(parts) ? headed : { ...area, rows: 1 };
  return hasHeadings ? { ...headed, row: area.row + 1, rows: headed.rows - 1 } : headed;
}

export function narrowToColumns(area: Area, columns: readonly string[], headings: readonly CellValue[]): Area {
  const keys = headings.map((heading) => exactKey(labelOf(heading) ?? ""));
  const places = columns.map((column) => keys.indexOf(exactKey(column)));
  if (places.includes(-1)) throw new UnresolvedName("unknownTarget");
  const first = Math.min(...places);
  return { ...area, column: area.column + first, columns: Math.max(...places) - first + 1 };
}
