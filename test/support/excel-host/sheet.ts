import { clip, contains, SHEET_COLUMNS, type Position, type Rectangle } from "../../../src/workbook/address";
import type { CellStyle } from "../../../src/workbook/sheet";

export type Value = null | string | number | boolean | { readonly error: string };

export interface StoredCell {
  value: Value;
  formula?: string;
  style?: CellStyle;
  link?: string;
  comment?: string;
}

/** What was set on an object of the API, under the names that the protocol uses. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Settings = Record<string, any>;

/** A drop-down list or a conditional format. */
export interface Rule {
  cells: Rectangle;
  readonly settings: Settings;
}

export class Sheet {
  readonly cells = new Map<number, StoredCell>();
  /** In points. */
  readonly columnWidths = new Map<number, number>();
  readonly rowHeights = new Map<number, number>();
  readonly settings: Settings = { Visibility: "Visible", PageLayout: {} };
  isProtected = false;
  freeze = { rows: 0, columns: 0 };
  pageBreaks: number[] = [];
  validations: Rule[] = [];
  /** The highest priority first. */
  conditionalFormats: Rule[] = [];
  charts: Settings[] = [];

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  find({ row, column }: Position): StoredCell | undefined {
    return this.cells.get(row * SHEET_COLUMNS + column);
  }

  /** Creates the cell if need be. */
  at({ row, column }: Position): StoredCell {
    const key = row * SHEET_COLUMNS + column;
    let cell = this.cells.get(key);
    if (!cell) this.cells.set(key, (cell = { value: null }));
    return cell;
  }

  remove({ row, column }: Position): void {
    this.cells.delete(row * SHEET_COLUMNS + column);
  }

  /** The cells that exist, so that a whole sheet costs no more than its content. */
  *stored(within?: Rectangle): Generator<Position & { cell: StoredCell }> {
    if (within && within.rows * within.columns < this.cells.size) {
      for (const position of positionsIn(within)) {
        const cell = this.find(position);
        if (cell) yield { ...position, cell };
      }
      return;
    }
    for (const [key, cell] of this.cells) {
      const place = { row: Math.floor(key / SHEET_COLUMNS), column: key % SHEET_COLUMNS, cell };
      if (!within || contains(within, place)) yield place;
    }
  }

  usedRange(valuesOnly: boolean, within?: Rectangle): Rectangle | null {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const { row, column, cell } of this.stored(within)) {
      if (cell.value === null && cell.formula === undefined && (valuesOnly || !cell.style)) continue;
      top = Math.min(top, row);
      left = Math.min(left, column);
      bottom = Math.max(bottom, row);
      right = Math.max(right, column);
    }
    if (!valuesOnly)
      for (const row of this.rowHeights.keys()) [top, bottom] = [Math.min(top, row), Math.max(bottom, row)];
    return right < 0 ? null : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }
}

export function* positionsIn({ row, column, rows, columns }: Rectangle): Generator<Position> {
  for (let down = 0; down < rows; down++) {
    for (let across = 0; across < columns; across++) yield { row: row + down, column: column + across };
  }
}

/** What is left of the rules once `hole` is cut out of them. */
export function cutOutOf(rules: readonly Rule[], hole: Rectangle): Rule[] {
  return rules.flatMap((rule) => {
    const { cells } = rule;
    const shared = clip(cells, hole);
    if (!shared) return [rule];
    const [below, beyond] = [shared.row + shared.rows, shared.column + shared.columns];
    return [
      { ...cells, rows: shared.row - cells.row },
      { ...cells, row: below, rows: cells.row + cells.rows - below },
      { ...shared, column: cells.column, columns: shared.column - cells.column },
      { ...shared, column: beyond, columns: cells.column + cells.columns - beyond },
    ]
      .filter(({ rows, columns }) => rows > 0 && columns > 0)
      .map((rest) => ({ cells: rest, settings: rule.settings }));
  });
}
