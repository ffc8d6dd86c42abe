import { localAddress, type Rectangle } from "../../../src/workbook/address";
import { accessDenied, alreadyExists, internalError, invalidArgument, notFound } from "./errors";
import { Sheet } from "./sheet";

export interface Name {
  readonly name: string;
  readonly scope: Sheet | null;
  formula: string;
  visible: boolean;
}

export interface Table {
  readonly name: string;
  readonly sheet: Sheet;
  cells: Rectangle;
  readonly hasHeadings: boolean;
  readonly hasTotals: boolean;
}

export interface BookEvent {
  readonly type: "DataChanged" | "Calculated" | "Added" | "Deleted";
  readonly worksheetId: string;
  readonly address?: string;
  readonly changeType?: string;
}

export const sameName = (first: string, second: string) => first.toLowerCase() === second.toLowerCase();

export class Book {
  sheets: Sheet[] = [];
  names: Name[] = [];
  tables: Table[] = [];
  /** Its sheet is the active one. */
  selection!: { sheet: Sheet; areas: Rectangle[] };
  /** Read once, as office.js starts. Newer calls are refused. */
  apiVersion = "1.9";
  isReadOnly = false;
  isStructureProtected = false;
  hasFocus = true;
  calculationMode: "Automatic" | "Manual" = "Automatic";
  countsFrom1904 = false;
  /** Those that happened and have not been sent yet. */
  events: BookEvent[] = [];
  /** The types that the add-in listens to. */
  readonly subscriptions = new Set<string>();
  private lastId = 0;

  newId(): string {
    return `{00000000-0000-0000-0000-${String(++this.lastId).padStart(12, "0")}}`;
  }

  findSheet(key: string): Sheet | undefined {
    return this.sheets.find(({ id, name }) => id === key || sameName(name, key));
  }

  sheet(key: string): Sheet {
    return this.findSheet(key) ?? notFound();
  }

  findName(name: string, scope: Sheet | null): Name | undefined {
    return this.names.find((item) => item.scope === scope && sameName(item.name, name));
  }

  addSheet(name: string): Sheet {
    if (!/^(?!')[^[\]:*?/\\]{1,31}(?<!')$/.test(name) || sameName(name, "History")) invalidArgument(name);
    if (this.findSheet(name)) alreadyExists();
    const sheet = new Sheet(this.newId(), name);
    this.sheets.push(sheet);
    if (this.sheets.length === 1) this.activate(sheet);
    this.events.push({ type: "Added", worksheetId: sheet.id });
    return sheet;
  }

  activate(sheet: Sheet): void {
    if (this.selection?.sheet !== sheet)
      this.selection = { sheet, areas: [{ row: 0, column: 0, rows: 1, columns: 1 }] };
  }

  noteChange(sheet: Sheet, cells: Rectangle, changeType = "RangeEdited"): void {
    this.events.push({ type: "DataChanged", worksheetId: sheet.id, address: localAddress(cells), changeType });
  }

  /** Throws unless the workbook, and the sheet if one is given, may be changed. */
  mayChange(sheet?: Sheet): void {
    if (this.isReadOnly || sheet?.isProtected) accessDenied();
  }

  needFocus(): void {
    if (!this.hasFocus) internalError();
  }
}
