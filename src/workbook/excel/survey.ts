// One look at the workbook before changing it: whether the changes are allowed, and what they need to know.
import type { Change } from "../changes";
import { CHART_NAME_PREFIX, type SheetLayout } from "../sheet";
import { WorkbookError } from "../workbook";
import { pointsPerCharacter } from "./layout";
import { allOf, ask, forEachOf, namesOf, sheetOf, type Query } from "./request";

export type ChangeOf<Kind extends Change["kind"]> = Extract<Change, { kind: Kind }>;

/** The maps and sets are kept up to date as the changes are made. */
export interface Survey {
  readonly calculatesByItself: boolean;
  readonly pointsPerCharacter: number;
  /** By `nameKey`. */
  readonly definedNames: Set<string>;
  /** The names of our charts, by sheet. */
  readonly charts: Map<string, readonly string[]>;
  readonly frozen: Map<string, SheetLayout["freeze"]>;
  /** As JSON: the one that we last gave each sheet. */
  readonly printSetups: Map<string, string>;
}

export function nameKey({ name, scope }: ChangeOf<"defineName" | "removeName">): string {
  return `${scope ?? ""}!${name}`.toLowerCase();
}

/** Throws if the workbook is read-only, or if something that would change is protected. */
export async function surveyFor(changes: readonly Change[]): Promise<Omit<Survey, "printSetups">> {
  const ofKind = <Kind extends Change["kind"]>(kind: Kind): ChangeOf<Kind>[] =>
    changes.filter((change): change is ChangeOf<Kind> => change.kind === kind);
  const added = new Set(ofKind("addSheet").map(({ sheet }) => sheet.toLowerCase()));
  const exists = (sheet: string): boolean => !added.has(sheet.toLowerCase());
  const existing = (sheets: readonly string[]): string[] => [...new Set(sheets)].filter(exists);

  const tables = [...ofKind("addTableRow"), ...ofKind("addTableColumn")].map(({ table }) => table);
  const names = ofKind("defineName").filter(({ scope }) => scope === undefined || exists(scope));
  const withCharts = existing(ofKind("setCharts").map(({ sheet }) => sheet));
  const toFreeze = existing(ofKind("layout").flatMap(({ sheet, layout }) => (layout.freeze ? [sheet] : [])));
  const found = await ask(
    allOf({
      state: workbookState,
      pointsPerCharacter,
      sheets: forEachOf(
        existing(changes.flatMap(sheetsChangedBy)),
        (sheet) => (book) => protectionOf(sheetOf(book, sheet)),
      ),
      tableSheets: forEachOf(tables, (table) => (book) => protectionOf(book.tables.getItem(table).worksheet)),
      isDefined: forEachOf(names, isDefined),
      charts: forEachOf(withCharts, ourCharts),
      frozen: forEachOf(toFreeze, frozenPanes),
    }),
  );

  if (found.state.isReadOnly && changes.some(({ kind }) => kind !== "activateSheet")) throw readOnlyError();
  if (found.state.isStructureProtected && added.size > 0) throw protectedStructureError();
  const locked = [...found.sheets, ...found.tableSheets].find(({ isProtected }) => isProtected);
  if (locked) throw protectedSheetError(locked.name);
  return {
    calculatesByItself: found.state.calculatesByItself,
    pointsPerCharacter: found.pointsPerCharacter,
    definedNames: new Set(names.filter((_, index) => found.isDefined[index]).map(nameKey)),
    charts: new Map(withCharts.map((sheet, index) => [sheet, found.charts[index]])),
    frozen: new Map(toFreeze.map((sheet, index) => [sheet, found.frozen[index]])),
  };
}

function sheetsChangedBy(change: Change): string[] {
  if (change.kind === "activateSheet") return [];
  if ("sheet" in change) return [change.sheet];
  if ("area" in change) return [change.area.sheet];
  if ("at" in change) return [change.at.sheet];
  return "to" in change ? [change.to.sheet] : [];
}

interface WorkbookState {
  readonly isReadOnly: boolean;
  readonly isStructureProtected: boolean;
  readonly calculatesByItself: boolean;
}

function workbookState(workbook: Excel.Workbook): () => WorkbookState {
  workbook.load("readOnly,protection/protected");
  const application = workbook.application.load("calculationMode");
  return () => ({
    isReadOnly: workbook.readOnly || Office.context.document.mode === Office.DocumentMode.ReadOnly,
    isStructureProtected: workbook.protection.protected,
    calculatesByItself: application.calculationMode !== "Manual",
  });
}

function protectionOf(sheet: Excel.Worksheet): () => { name: string; isProtected: boolean } {
  sheet.load("name,protection/protected");
  return () => ({ name: sheet.name, isProtected: sheet.protection.protected });
}

function isDefined({ name, scope }: ChangeOf<"defineName">): Query<boolean> {
  return (workbook) => {
    const item = namesOf(workbook, scope).getItemOrNullObject(name).load("scope");
    return () => !item.isNullObject && item.scope === (scope === undefined ? "Workbook" : "Worksheet");
  };
}

function ourCharts(sheet: string): Query<string[]> {
  return (workbook) => {
    const charts = sheetOf(workbook, sheet).charts.load("items/name");
    return () => charts.items.map(({ name }) => name).filter((name) => name.startsWith(CHART_NAME_PREFIX));
  };
}

function frozenPanes(sheet: string): Query<SheetLayout["freeze"]> {
  return (workbook) => {
    const corner = sheetOf(workbook, sheet)
      .freezePanes.getLocationOrNullObject()
      .load("rowCount,columnCount,isEntireRow,isEntireColumn");
    return () => ({
      rows: corner.isNullObject || corner.isEntireColumn ? 0 : corner.rowCount,
      columns: corner.isNullObject || corner.isEntireRow ? 0 : corner.columnCount,
    });
  };
}

function readOnlyError(): WorkbookError {
  const advice = "Choose Enable Editing, or save a copy that you may change, then try again.";
  return new WorkbookError("readOnly", `The workbook is read-only. ${advice}`);
}

function protectedStructureError(): WorkbookError {
  const advice = "On the Review tab, turn off Protect Workbook, then try again.";
  return new WorkbookError("protected", `The workbook's structure is protected, so no sheet can be added. ${advice}`);
}

function protectedSheetError(sheet: string): WorkbookError {
  const advice = "Go to it, choose Unprotect Sheet on the Review tab, then try again.";
  return new WorkbookError("protected", `The sheet "${sheet}" is protected. ${advice}`);
}
