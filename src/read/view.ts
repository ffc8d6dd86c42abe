import { clip, type Area, type CellRef } from "../workbook/address";
import type { CellValue, Grid } from "../workbook/grid";
import { isBlank } from "./labels";

export interface Entry {
  readonly cell: CellRef;
  readonly value: CellValue;
}

function run(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

/** Cells as lines (sheet rows) and positions (sheet columns), or the reverse, so one reader serves both layouts. */
export class View {
  /** Those of the area that are in use. The cells around them can be looked at too. */
  readonly lines: readonly number[];
  readonly positions: readonly number[];

  constructor(
    readonly grid: Grid,
    readonly area: Area,
    readonly onItsSide = false,
  ) {
    const used = clip(area, grid.area);
    const rows = used ? run(used.row, used.rows) : [];
    const columns = used ? run(used.column, used.columns) : [];
    this.lines = onItsSide ? columns : rows;
    this.positions = onItsSide ? rows : columns;
  }

  turned(): View {
    return new View(this.grid, this.area, !this.onItsSide);
  }

  value(line: number, position: number): CellValue {
    return this.pick(this.grid.values, line, position);
  }

  formula(line: number, position: number): string | null {
    return this.pick(this.grid.formulas ?? [], line, position);
  }

  cell(line: number, position: number): CellRef {
    const { sheet } = this.area;
    return this.onItsSide ? { sheet, row: position, column: line } : { sheet, row: line, column: position };
  }

  entry(line: number, position: number): Entry {
    return { cell: this.cell(line, position), value: this.value(line, position) };
  }

  isFilled(line: number, position: number): boolean {
    return !isBlank(this.value(line, position));
  }

  isEmptyLine(line: number): boolean {
    return !this.positions.some((position) => this.isFilled(line, position));
  }

  /** The first lines that hold anything. */
  firstFilledLines(most: number): number[] {
    const lines: number[] = [];
    for (const line of this.lines) {
      if (lines.length === most) break;
      if (!this.isEmptyLine(line)) lines.push(line);
    }
    return lines;
  }

  private pick<Item>(rows: readonly (readonly (Item | null)[])[], line: number, position: number): Item | null {
    const { row, column } = this.grid.area;
    return (this.onItsSide ? rows[position - row]?.[line - column] : rows[line - row]?.[position - column]) ?? null;
  }
}
