import { referenceTo, type Area, type Position } from "../../workbook/address";
import type { Cell, CellRows } from "../../workbook/sheet";
import type { ResultSheetKey } from "../report";

/** The hidden sheets behind the status and What If. Workbooks store the keys, so those never change. */
export const WORKING_SHEET_TITLES = {
  checks: "Portfolio Builder checks",
  workings: "Portfolio Builder workings",
} as const;

export type SheetKey = ResultSheetKey | keyof typeof WORKING_SHEET_TITLES;

/** The cell of an area at an offset from its corner, as a formula refers to it. */
export function referenceIn({ sheet, row, column }: Area, rowOffset: number, columnOffset = 0): string {
  return referenceTo({ sheet, row: row + rowOffset, column: column + columnOffset });
}

/** A hidden sheet, filled with labelled blocks from the top down. */
export class WorkingSheet {
  private readonly cells: (Cell | null)[][];
  private nextRow = 4;

  constructor(
    readonly name: string,
    purpose: string,
  ) {
    this.cells = [[{ value: `${purpose} Each solve rewrites this sheet.` }], [null]];
  }

  get rows(): CellRows {
    return Array.from(this.cells, (row) => Array.from(row ?? [], (cell) => cell ?? null));
  }

  put({ row, column }: Position, cell: Cell | null): void {
    if (cell) (this.cells[row] ??= [])[column] = cell;
  }

  /** Sets a block aside. Formulas can refer to it before it is filled. */
  reserve(label: string, rows: number, columns = 1): Area {
    this.put({ row: this.nextRow, column: 0 }, { value: label });
    const area = { sheet: this.name, row: this.nextRow + 1, column: 0, rows, columns };
    this.nextRow += rows + 2;
    return area;
  }

  /** Sets aside one more column of the block that `sibling` is a column of. */
  reserveBeside(sibling: Area, label: string): Area {
    const column = this.cells[sibling.row - 1].length;
    this.put({ row: sibling.row - 1, column }, { value: label });
    return { ...sibling, column };
  }

  fill(area: Area, cellAt: (row: number, column: number) => Cell | null): Area {
    for (let row = 0; row < area.rows; row++) {
      for (let column = 0; column < area.columns; column++) {
        this.put({ row: area.row + row, column: area.column + column }, cellAt(row, column));
      }
    }
    return area;
  }

  addBeside(sibling: Area, label: string, cellAt: (row: number) => Cell | null): Area {
    return this.fill(this.reserveBeside(sibling, label), cellAt);
  }

  /** Returns the reference to the cell. */
  addCell(label: string, cell: Cell): string {
    return referenceTo(this.fill(this.reserve(label, 1), () => cell));
  }
}
