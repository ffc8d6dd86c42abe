import { parseRectangle, SHEET_ROWS, type Position, type Rectangle } from "../../address";
import { translateFormula } from "../formula/references";
import { Row } from "./row";
import type { StoredCell } from "./stored-cell";

export interface FormulaCell extends Position {
  readonly cell: StoredCell & Required<Pick<StoredCell, "formula">>;
}

/** The rows and cells of one sheet. */
export class SheetCells {
  isEdited = false;
  private knownExtent?: Rectangle | null;
  /** The cells that use each shared formula, by its id. */
  private sharers?: Map<string, SharedFormula>;

  constructor(private rowList: (Row | undefined)[]) {}

  /** By index, with holes. */
  get rows(): readonly (Row | undefined)[] {
    return this.rowList;
  }

  at({ row, column }: Position): StoredCell | undefined {
    return this.rowList[row]?.cells[column];
  }

  editRow(index: number): Row {
    this.isEdited = true;
    this.knownExtent = undefined;
    return (this.rowList[index] ??= new Row());
  }

  /** Undefined removes the cell. */
  set(position: Position, cell: StoredCell | undefined): void {
    const before = this.at(position)?.formula;
    if (before?.attributes.t === "shared" && before !== cell?.formula) this.unshare(before.attributes.si);
    this.editRow(position.row).edit()[position.column] = cell;
  }

  /** Makes room for empty rows. No formula may be shared. */
  insertRows(before: number, count: number): void {
    const rows = this.rowList.slice(0, before);
    this.rowList.forEach((row, index) => {
      if (!row || index < before) return;
      // The markup of its cells names the old row, so they have to be written anew.
      this.editRow(index).edit();
      if (index + count < SHEET_ROWS) rows[index + count] = row;
    });
    this.rowList = rows;
  }

  /** The smallest rectangle around the values and formulas; null if there are none. */
  get extent(): Rectangle | null {
    if (this.knownExtent === undefined) this.knownExtent = this.measure();
    return this.knownExtent;
  }

  *formulaCells(): Generator<FormulaCell, void> {
    for (let row = 0; row < this.rowList.length; row++) {
      const cells = this.rowList[row]?.mayHoldFormulas ? this.rowList[row]?.glance() : undefined;
      for (let column = 0; cells && column < cells.length; column++) {
        const cell = cells[column];
        if (cell?.formula) yield { row, column, cell: { ...cell, formula: cell.formula } };
      }
    }
  }

  /** In stored form. A shared formula is given as it reads in this cell. */
  formulaText({ row, column }: Position, { formula }: StoredCell): string | null {
    if (formula?.attributes.t !== "shared" || formula.text !== "") return formula?.text ?? null;
    const origin = this.sharedFormulas().get(formula.attributes.si)?.origin;
    if (!origin) return "";
    return translateFormula(origin.cell.formula.text, { rows: row - origin.row, columns: column - origin.column });
  }

  /** Gives every cell that shares the formula a copy of its own, so that one of them can change. */
  unshare(id: string): void {
    for (const { row, column } of this.sharedFormulas().get(id)?.users ?? []) {
      const cells = this.editRow(row).edit();
      const cell = cells[column];
      const text = cell && this.formulaText({ row, column }, cell);
      if (cell) cells[column] = { ...cell, formula: text ? { text, attributes: {} } : undefined };
    }
    this.sharedFormulas().delete(id);
  }

  unshareAll(): void {
    for (const id of this.sharedFormulas().keys()) this.unshare(id);
  }

  *render(prefix: string): Generator<string, void> {
    for (const [index, row] of this.rowList.entries()) if (row) yield row.render(index, prefix);
  }

  private sharedFormulas(): Map<string, SharedFormula> {
    if (this.sharers) return this.sharers;
    this.sharers = new Map();
    for (const found of this.formulaCells()) {
      const { text, attributes } = found.cell.formula;
      if (attributes.t !== "shared") continue;
      const shared = this.sharers.get(attributes.si) ?? { users: [] };
      if (text !== "") shared.origin ??= found;
      shared.users.push({ row: found.row, column: found.column });
      this.sharers.set(attributes.si, shared);
    }
    return this.sharers;
  }

  private measure(): Rectangle | null {
    let [top, bottom, left, right] = [-1, -1, Infinity, -1];
    this.rowList.forEach((row, index) => {
      const filled = row?.filled;
      if (!filled) return;
      if (top < 0) top = index;
      bottom = index;
      left = Math.min(left, filled.first);
      right = Math.max(right, filled.last);
    });
    return top < 0 ? null : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }
}

interface SharedFormula {
  /** The cell that holds the text. */
  origin?: FormulaCell;
  readonly users: Position[];
}

/** The cells that an array formula or a data table fills. */
export function filledBy({ formula }: StoredCell): Rectangle | null {
  const { t: kind, ref: cells = "" } = formula?.attributes ?? {};
  return kind === "array" || kind === "dataTable" ? parseRectangle(cells) : null;
}
