import type { Area } from "../address";
import type { DefinedName, ExcelTable, Outline, SheetInfo } from "../workbook";
import { hasCode } from "./faults";
import { allOf, ask, forEachOf, locate, namesOf, type Query } from "./request";

/** By the id that events carry. */
export type SheetNames = Map<string, string>;

/** What can be listed without knowing anything. */
interface Contents {
  readonly sheets: readonly SheetInfo[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly Omit<ExcelTable, "area">[];
}

/** What must be asked of each sheet and table by its name. */
interface Details {
  readonly localNames: readonly DefinedName[][];
  readonly tableAreas: readonly Area[];
}

const NOTHING: Contents = { sheets: [], names: [], tables: [] };

/** Sheets and tables seldom change, so it asks about those of last time at once, which mostly saves a trip. */
export class OutlineReader {
  readonly sheetNames: SheetNames = new Map();
  private latest = NOTHING;

  async read(): Promise<Outline> {
    const { contents, details } = await this.askExpecting(this.latest);
    this.latest = contents;
    return {
      sheets: contents.sheets,
      // The API does not show chart sheets.
      otherTabs: [],
      names: [...contents.names, ...details.localNames.flat()],
      tables: contents.tables.map((table, index) => ({ ...table, area: details.tableAreas[index] })),
    };
  }

  private async askExpecting(expected: Contents): Promise<{ contents: Contents; details: Details }> {
    const contents = allOf<Contents>({
      sheets: listSheets(this.sheetNames),
      names: listNames(null),
      tables: listTables,
    });
    try {
      const found = await ask(allOf({ contents, details: detailsOf(expected) }));
      if (labelsOf(found.contents) === labelsOf(expected)) return found;
      return { contents: found.contents, details: await ask(detailsOf(found.contents)) };
    } catch (error) {
      if (!hasCode(error, "ItemNotFound") || expected === NOTHING) throw error;
      return this.askExpecting(NOTHING);
    }
  }
}

function labelsOf({ sheets, tables }: Contents): string {
  return JSON.stringify([sheets, tables].map((items) => items.map(({ name }) => name)));
}

function detailsOf({ sheets, tables }: Contents): Query<Details> {
  return allOf<Details>({
    localNames: forEachOf(sheets, ({ name }) => listNames(name)),
    tableAreas: forEachOf(tables, ({ name }) => tableArea(name)),
  });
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
    const names = namesOf(workbook, scope).load("items/name,items/formula");
    return () => names.items.map(({ name, formula }) => ({ name, scope, formula: String(formula).replace(/^=/, "") }));
  };
}

function listTables(workbook: Excel.Workbook): () => Contents["tables"] {
  const tables = workbook.tables.load("items/name,items/showHeaders,items/showTotals");
  return () =>
    tables.items.map(({ name, showHeaders, showTotals }) => ({
      name,
      hasHeadings: showHeaders,
      hasTotals: showTotals,
    }));
}

function tableArea(name: string): Query<Area> {
  return (workbook) => locate(workbook.tables.getItem(name).getRange());
}
