import { addressOf, parseArea, type Area, type CellRef } from "../../../src/workbook/address";
import type { Change } from "../../../src/workbook/changes";
import type { SheetContent } from "../../../src/workbook/sheet";
import { newXlsx, openXlsx } from "../../../src/workbook/xlsx/open";
import type { Book } from "./book";
import { Channel } from "./channel";
import { describeSheet, saveBook } from "./describe";
import { loadBook } from "./load";
import { deleteSheet, renameSheet } from "./references";
import type { StoredCell, Value } from "./sheet";
import { enter } from "./typing";

/** Such as `Limits!D8` or `'Output 1'!B3:D9`. */
type Place = string | CellRef | Area;

/**
 * A strict stand-in for Excel, behind the real office.js. It knows only the calls that the add-in needs, refuses those
 * above ExcelApi 1.9, and follows Microsoft's documentation. It has not been compared with Excel itself.
 * The methods here are what a user does and sees; `book` and `channel` hold the switches.
 */
export class StandInExcel {
  readonly channel: Channel;

  private constructor(readonly book: Book) {
    this.channel = new Channel(book);
  }

  static async open(xlsx: Uint8Array): Promise<StandInExcel> {
    return new StandInExcel(await loadBook(openXlsx(xlsx)));
  }

  /** A workbook made by these changes; with none, one empty sheet. */
  static async create(changes: readonly Change[] = [{ kind: "addSheet", sheet: "Sheet1" }]): Promise<StandInExcel> {
    const file = newXlsx();
    await file.apply(changes);
    return StandInExcel.open(file.save());
  }

  save(): Promise<Uint8Array> {
    return saveBook(this.book);
  }

  /** In tab order, without the hidden ones. */
  get sheetNames(): string[] {
    return this.book.sheets.filter(({ settings }) => settings.Visibility === "Visible").map(({ name }) => name);
  }

  get activeSheet(): string {
    return this.book.selection.sheet.name;
  }

  /** Such as `Limits!D8`. */
  get selection(): string {
    return addressOf({ sheet: this.activeSheet, ...this.book.selection.areas[0] });
  }

  cell(place: Place): StoredCell {
    const area = this.locate(place);
    return this.book.sheet(area.sheet).at(area);
  }

  /** `place` may also be a defined name. */
  value(place: Place): Value {
    return this.cell(place).value;
  }

  /** From A1 on. */
  values(sheet: string): Value[][] {
    return this.describe(sheet).rows.map((cells) => cells.map((cell) => cell?.value ?? null));
  }

  describe(sheet: string): SheetContent {
    return describeSheet(this.book, this.book.sheet(sheet));
  }

  /** Types into a cell and presses Enter. The selection stays. */
  type(place: Place, entry: string | number | boolean, { byCoauthor = false, dropEvents = false } = {}): void {
    const area = this.locate(place);
    enter(this.cell(area), entry);
    if (!byCoauthor) this.channel.isEditingCell = false;
    this.book.noteChange(this.book.sheet(area.sheet), area);
    this.channel.settle(dropEvents ? null : byCoauthor ? "Remote" : "Local");
  }

  select(...places: Place[]): void {
    const areas = places.map((place) => this.locate(place));
    this.book.selection = { sheet: this.book.sheet(areas[0].sheet), areas };
  }

  protect(sheet: string, isProtected = true): void {
    this.book.sheet(sheet).isProtected = isProtected;
  }

  addSheet(name: string): void {
    this.book.addSheet(name);
    this.channel.settle("Local");
  }

  /** ExcelApi 1.9 has no event for it. */
  renameSheet(sheet: string, name: string): void {
    renameSheet(this.book, this.book.sheet(sheet), name);
  }

  deleteSheet(sheet: string): void {
    deleteSheet(this.book, this.book.sheet(sheet));
    this.channel.settle("Local");
  }

  private locate(place: Place): Area {
    if (typeof place !== "string") return { rows: 1, columns: 1, ...place };
    const area = parseArea(this.book.findName(place, null)?.formula ?? place);
    if (!area) throw new Error(`Not an address with a sheet, nor a name: ${place}`);
    return area;
  }
}
