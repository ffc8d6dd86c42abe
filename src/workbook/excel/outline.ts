import type { DefinedName, ExcelTable, Outline, SheetInfo } from "../workbook";
import { allOf, ask, forEachOf, locate, sheetOf, type Query } from "./request";

/** By the id that events carry. */
export type SheetNames = Map<string, string>;

type TableInfo = Omit<ExcelTable, "area">;

export async function readOutline(sheetNames: SheetNames): Promise<Outline> {
  const { sheets, names, tableInfos } = await ask(
    allOf({ sheets: listSheets(sheetNames), names: listNames(null), tableInfos: listTables }),
  );
  const { localNames, tables } = await ask(
    allOf({
      localNames: forEachOf(sheets, ({ name }) => listNames(name)),
      tables: forEachOf(tableInfos, locateTable),
    }),
  );
  // The API does not show chart sheets.
  return { sheets, otherTabs: [], names: [...names, ...localNames.flat()], tables };
}

/** Also brings `sheetNames` up to date. */
export function listSheets(sheetNames: SheetNames): Query<SheetInfo[]> {
  return (workbook) => {
    const sheets = workbook.worksheets.load("items/id,items/name,items/visibility");
    return () => {
      for (const { id, name } of sheets.items) sheetNames.set(id, name);
      return sheets.items.map(({ name, visibility }) => ({ name, hidden: visibility !== "Visible" }));
    };
  };
}

/** Only their formulas: asking for the range of a broken or dynamic name can fail the whole trip. */
function listNames(scope: string | null): Query<DefinedName[]> {
  return (workbook) => {
    const owner = scope === null ? workbook : sheetOf(workbook, scope);
    const names = owner.names.load("items/name,items/formula");
    return () => names.items.map(({ name, formula }) => ({ name, scope, formula: String(formula).replace(/^=/, "") }));
  };
}

function listTables(workbook: Excel.Workbook): () => TableInfo[] {
  const tables = workbook.tables.load("items/name,items/showHeaders,items/showTotals");
  return () =>
    tables.items.map((table) => ({ name: table.name, hasHeadings: table.showHeaders, hasTotals: table.showTotals }));
}

function locateTable(table: TableInfo): Query<ExcelTable> {
  return (workbook) => {
    const area = locate(workbook.tables.getItem(table.name).getRange());
    return () => ({ ...table, area: area() });
  };
}
