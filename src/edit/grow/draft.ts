import type { Model, NamedInput } from "../../read/model";
import { addressOf, areaOf, clip, SHEET_COLUMNS, SHEET_ROWS, type Area, type CellRef } from "../../workbook/address";
import type { Change } from "../../workbook/changes";
import { formulaAt, valueAt, type CellValue, type Grid } from "../../workbook/grid";
import type { Cell } from "../../workbook/sheet";
import type { ExcelTable, Outline, Workbook } from "../../workbook/workbook";
import { AXIS_LENGTH, type Reference } from "../../workbook/xlsx/formula/references";
import { EditError } from "../edit-error";
import { afterInsert, cellOn, cellsOf, type Axis, type Line } from "./axis";

/** What to write on a line, by position. */
export type Entries = ReadonlyMap<number, Cell["value"]>;

/** How far past a table an edit can reach or needs to look. */
const MARGIN = 12;

/** Each sheet that holds one of the inputs, from A1 to a little past the last of them. */
function surroundings(inputs: readonly NamedInput[]): Area[] {
  const areas = new Map<string, Area>();
  for (const {
    area: { sheet },
    grid: { area },
  } of inputs) {
    const known = areas.get(sheet);
    const rows = Math.min(SHEET_ROWS, Math.max(known?.rows ?? 0, area.row + area.rows + MARGIN));
    const columns = Math.min(SHEET_COLUMNS, Math.max(known?.columns ?? 0, area.column + area.columns + MARGIN));
    areas.set(sheet, { sheet, row: 0, column: 0, rows, columns });
  }
  return [...areas.values()];
}

/**
 * The changes of one edit, and the workbook as they leave it. Inserted lines move cells, so a place from the model
 * goes through `now` first. Every other method takes and gives places as they are now.
 */
export class Draft {
  readonly changes: Change[] = [];
  /** What each of our names covers, and each Excel table. */
  readonly extents: Map<NamedInput, Area>;
  readonly tableAreas: Map<ExcelTable, Area>;
  private readonly insertions: Line[] = [];
  private written: { readonly cell: CellRef; readonly value: Cell["value"] }[] = [];

  private constructor(
    readonly model: Model,
    readonly outline: Outline,
    private readonly grids: ReadonlyMap<string, Grid>,
  ) {
    this.extents = new Map(model.cells.inputs.map((input) => [input, input.area]));
    this.tableAreas = new Map(outline.tables.map((table) => [table, table.area]));
  }

  /** Reads afresh the project table, and the other inputs that the edit may change. */
  static async open(workbook: Workbook, model: Model, inputs: readonly (NamedInput | undefined)[]): Promise<Draft> {
    const wanted = [model.cells.projectTable.input, ...inputs.filter((input) => input !== undefined)];
    const areas = surroundings(wanted);
    const outline = await workbook.outline();
    const grids = await workbook.read(areas, { formulas: true });
    const draft = new Draft(model, outline, new Map(areas.map(({ sheet }, index) => [sheet, grids[index]])));
    draft.checkProjectsStayed();
    return draft;
  }

  /** If the user has sorted or inserted rows since the model was read, the edit would land on another project. */
  private checkProjectsStayed(): void {
    const { projects, projectTable } = this.model.cells;
    const asRead = (cell: CellRef): string => JSON.stringify(valueAt(projectTable.input.grid, cell));
    const moved = projects.find(({ name }) => JSON.stringify(this.value(name)) !== asRead(name));
    if (moved) throw new EditError(`${addressOf(moved.name)} has just changed, so nothing was done. Please try again.`);
  }

  /** Where a row or column of the model is now. */
  lineNow(line: Line): Line {
    const shifts = this.insertions.filter(({ sheet, axis }) => sheet === line.sheet && axis === line.axis);
    return { ...line, index: shifts.reduce((at, { index }) => (index <= at ? at + 1 : at), line.index) };
  }

  now({ sheet, row, column }: CellRef): CellRef {
    const indexNow = (axis: Axis, index: number): number => this.lineNow({ sheet, axis, index }).index;
    return { sheet, row: indexNow("rows", row), column: indexNow("columns", column) };
  }

  /** `ownSheet` is the sheet of the formula that holds the reference. */
  referenceNow(reference: Reference, ownSheet: string): Reference {
    const sheet = reference.sheet ?? ownSheet;
    const moved = (axis: Axis): Reference[Axis] =>
      reference[axis].map((end) => ({ ...end, index: this.lineNow({ sheet, axis, index: end.index }).index }));
    return { ...reference, rows: moved("rows"), columns: moved("columns") };
  }

  /** Null for a line that this edit inserted. */
  private indexBefore({ sheet, axis, index }: Line): number | null {
    return this.insertions.reduceRight((at: number | null, inserted) => {
      if (at === null || inserted.sheet !== sheet || inserted.axis !== axis || at < inserted.index) return at;
      return at === inserted.index ? null : at - 1;
    }, index);
  }

  private before({ sheet, ...position }: CellRef): CellRef | null {
    const row = this.indexBefore({ sheet, axis: "rows", index: position.row });
    const column = this.indexBefore({ sheet, axis: "columns", index: position.column });
    return row === null || column === null ? null : { sheet, row, column };
  }

  isInserted(line: Line): boolean {
    return this.indexBefore(line) === null;
  }

  /** The sheet's cells as they were before the edit. */
  gridOf(sheet: string): Grid {
    const grid = this.grids.get(sheet);
    if (!grid) throw new Error(`The sheet ${sheet} was not read for this edit.`);
    return grid;
  }

  extentOf(input: NamedInput): Area {
    return this.extents.get(input) ?? input.area;
  }

  value(cell: CellRef): CellValue {
    const isHere = ({ sheet, row, column }: CellRef): boolean =>
      row === cell.row && column === cell.column && sheet === cell.sheet;
    const written = this.written.find((entry) => isHere(entry.cell));
    if (written) return written.value;
    const original = this.before(cell);
    return original && valueAt(this.gridOf(cell.sheet), original);
  }

  /** With its references as they were before the edit. */
  formula(cell: CellRef): string | null {
    const original = this.before(cell);
    return original && formulaAt(this.gridOf(cell.sheet), original);
  }

  private nearUse(area: Area): Area | null {
    const { row, column, rows, columns } = this.gridOf(area.sheet).area;
    return clip(area, { row: 0, column: 0, rows: row + rows + MARGIN, columns: column + columns + MARGIN });
  }

  /** The cells of the area that could hold anything, which matters where a name covers whole columns. */
  cellsInUse(area: Area): CellRef[] {
    const used = this.nearUse(area);
    return used ? cellsOf(used) : [];
  }

  isEmpty(area: Area): boolean {
    return this.cellsInUse(area).every((cell) => this.value(cell) === null && this.formula(cell) === null);
  }

  write(cell: CellRef, content: Cell): void {
    this.changes.push({ kind: "write", at: cell, rows: [[content]] });
    this.written.unshift({ cell, value: content.value });
  }

  /** As one change, which Excel takes in one call. */
  writeLine(line: Line, entries: Entries): void {
    if (entries.size === 0) return;
    const [first, last] = [Math.min(...entries.keys()), Math.max(...entries.keys())];
    const cells = Array.from({ length: last - first + 1 }, (_, offset) => {
      const value = entries.get(first + offset);
      return value === undefined ? null : { value };
    });
    const rows = line.axis === "rows" ? [cells] : cells.map((cell) => [cell]);
    this.changes.push({ kind: "write", at: cellOn(line, first), rows });
    for (const [position, value] of entries) this.written.unshift({ cell: cellOn(line, position), value });
  }

  /** Writes over a constant. A formula is the user's logic, and is not ours to replace. */
  replace(cell: CellRef, value: Cell["value"]): void {
    if (this.formula(cell) !== null) {
      throw new EditError(`${addressOf(cell)} holds a formula, so it was left as it is. Change it on the sheet.`);
    }
    this.write(cell, { value });
  }

  copyLook(from: Area | CellRef, to: Area | CellRef): void {
    const bounded = (place: Area | CellRef): Area => {
      if (!("rows" in place)) return areaOf(place);
      return (Math.max(place.rows, place.columns) >= SHEET_COLUMNS && this.nearUse(place)) || place;
    };
    this.changes.push({ kind: "copyLook", from: bounded(from), to: bounded(to) });
  }

  /** Inserts a whole row or column, which then is `line`. */
  insert(line: Line): void {
    const moved = (area: Area): Area => afterInsert(area, line, AXIS_LENGTH[line.axis]);
    this.changes.push({ kind: "insert", sheet: line.sheet, axis: line.axis, before: line.index, count: 1 });
    this.insertions.push(line);
    for (const [input, area] of this.extents) this.extents.set(input, moved(area));
    for (const [table, area] of this.tableAreas) this.tableAreas.set(table, moved(area));
    this.written = this.written.map(({ cell, value }) => ({ cell: moved(areaOf(cell)), value }));
  }
}
