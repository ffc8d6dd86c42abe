import type { TableCells } from "../../read/model";
import { SHEET_COLUMNS, type Area, type CellRef } from "../../workbook/address";
import type { Cell } from "../../workbook/sheet";
import { across, cellOn, indexOn, lastOn, stripOf, type Axis, type Line } from "./axis";
import type { Draft, Entries } from "./draft";
import { makeRoom, type Edge } from "./make-room";
import { extendTotals } from "./totals";

/** Adds records and fields to a table, whichever way it runs. Add the fields first: they fix the positions. */
export class TableEditor {
  readonly axis: Axis;
  private readonly sheet: string;
  private readonly addedFields = new Map<string, number>();
  private addedRecord: Line | null = null;

  constructor(
    private readonly draft: Draft,
    private readonly table: TableCells,
  ) {
    this.axis = table.onItsSide ? "columns" : "rows";
    this.sheet = table.input.area.sheet;
  }

  private lineNow(index: number, axis = this.axis): Line {
    return this.draft.lineNow({ sheet: this.sheet, axis, index });
  }

  get edge(): Edge {
    const { input, recordLines, headingLine } = this.table;
    return { input, last: this.addedRecord ?? this.lineNow(recordLines.at(-1) ?? headingLine) };
  }

  /** The position that a cell of the model has now. */
  positionOf(cell: CellRef): number {
    return indexOn(across(this.axis), this.draft.now(cell));
  }

  /** The cell at a position, on the same line as a cell of the model. */
  cellBeside(cell: CellRef, position: number): CellRef {
    return cellOn(this.lineNow(indexOn(this.axis, cell)), position);
  }

  headingAt(position: number): CellRef {
    return cellOn(this.lineNow(this.table.headingLine), position);
  }

  /** The position of one of our own fields, which is added if the table lacks it. */
  field(heading: string): number {
    const position = this.table.fields[heading];
    if (position !== undefined) return this.lineNow(position, across(this.axis)).index;
    return this.addedFields.get(heading) ?? this.addField(heading);
  }

  /** A field's cells under its heading, spare ones included. */
  bodyOf(position: number): Area {
    const extent = this.draft.extentOf(this.table.input);
    const first = cellOn(this.lineNow(this.table.headingLine + 1), position);
    const end = extent[this.axis] < SHEET_COLUMNS ? lastOn(this.axis, extent) : this.edge.last.index;
    return { ...first, rows: 1, columns: 1, [this.axis]: Math.max(1, end - indexOn(this.axis, first) + 1) };
  }

  private lastField(): Line {
    const extent = this.draft.extentOf(this.table.input);
    const axis = across(this.axis);
    const field = { sheet: this.sheet, axis, index: lastOn(axis, extent) };
    while (field.index > indexOn(axis, extent) && this.draft.isEmpty(stripOf(field, extent))) field.index--;
    return field;
  }

  /** Adds a field after the last. Its cells look like those at the position `like`, if that is given. */
  addField(heading: string, like?: number): number {
    const last = this.lastField();
    const { index } = makeRoom(this.draft, { input: this.table.input, last }, heading);
    this.draft.copyLook(this.headingAt(like ?? last.index), this.headingAt(index));
    if (like !== undefined) this.draft.copyLook(this.bodyOf(like), this.bodyOf(index));
    this.draft.write(this.headingAt(index), { value: heading });
    this.addedFields.set(heading, index);
    return index;
  }

  /** Gives every record the same value in a field. */
  fillField(position: number, value: Cell["value"]): void {
    const entries = new Map(this.table.recordLines.map((line) => [this.lineNow(line).index, value]));
    this.draft.writeLine({ sheet: this.sheet, axis: across(this.axis), index: position }, entries);
  }

  /** Makes the position part of the table, as a field with no heading. False if it cannot be that. */
  takeUnheaded(position: number): boolean {
    const { input } = this.table;
    if (input.table !== null || this.draft.value(this.headingAt(position)) !== null) return false;
    const last = { sheet: this.sheet, axis: across(this.axis), index: position - 1 };
    if (position > lastOn(last.axis, this.draft.extentOf(input))) makeRoom(this.draft, { input, last });
    return true;
  }

  addRecord(entries: Entries): Line {
    const { input, last } = this.edge;
    const wasEnd = lastOn(this.axis, this.draft.extentOf(input));
    const added = makeRoom(this.draft, { input, last, positions: [...entries.keys()] });
    const table = this.draft.extentOf(input);
    const isSpare = added.index <= wasEnd && !this.draft.isInserted(added);
    const hasRecords = this.table.recordLines.length > 0;
    if (hasRecords && !isSpare) this.draft.copyLook(stripOf(last, table), stripOf(added, table));
    this.draft.writeLine(added, entries);
    if (hasRecords) extendTotals(this.draft, { table, last, added });
    this.addedRecord = added;
    return added;
  }

  /** Adds a record by our headings, and any field that it needs. A null needs no field. */
  add(record: Readonly<Record<string, Cell["value"]>>): Line {
    const filled = Object.entries(record).filter(([, value]) => value !== null);
    return this.addRecord(new Map(filled.map(([heading, value]) => [this.field(heading), value])));
  }
}
