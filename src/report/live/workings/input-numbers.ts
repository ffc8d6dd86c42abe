import type { Model } from "../../../read/model";
import { contains, referenceTo, type CellRef } from "../../../workbook/address";
import { valueAt } from "../../../workbook/grid";
import type { Cell } from "../../../workbook/sheet";
import { plainValue } from "../checks/snapshot";

export interface NumberOptions {
  /** What blank cells stand for; null for "no limit", which shows as an empty text. */
  readonly blank: number | null;
  readonly isProbability?: boolean;
}

/** Formulas that read a number from input cells the way the reader did. */
export class InputNumbers {
  private readonly converted: Map<string, number>;

  constructor(private readonly model: Model) {
    this.converted = new Map(model.cells.convertedNumbers.map(({ cell, value }) => [referenceTo(cell), value]));
  }

  /** What the reader made of the cell; null if it holds no number. */
  valueOf(cell: CellRef): number | null {
    const value = this.converted.get(referenceTo(cell)) ?? this.contentOf(cell);
    return typeof value === "number" ? value : null;
  }

  /** Whether a plain sum would miss the cell's number, which is stored as text. */
  isText(cell: CellRef): boolean {
    return this.converted.size > 0 && Boolean(this.valueOf(cell)) && typeof this.contentOf(cell) === "string";
  }

  /** What to put after a number from a cell to make it a fraction. */
  get probabilityScale(): string {
    return this.model.cells.wholePercentages ? "/100" : "";
  }

  /** Follows the first of the cells that holds a number, starting with those that `value` came from. */
  follow(cells: readonly (CellRef | null)[], value: number | null, { blank, isProbability }: NumberOptions): Cell {
    const present = cells.filter((cell) => cell !== null);
    const sources = present.filter((cell) => value !== null && this.valueOf(cell) === value);
    const ordered = [...sources, ...present.filter((cell) => !sources.includes(cell))];
    if (ordered.length === 0) return { value };
    const formula = ordered.reduceRight(
      (otherwise, cell) => {
        const reference = referenceTo(cell);
        const scaled = reference + (isProbability ? this.probabilityScale : "");
        const number = `IF(ISNUMBER(${reference}),${scaled},${otherwise})`;
        // No formula reads `1 049,5` alike in every locale. The checks notice if such a text changes.
        const isText = sources.includes(cell) && typeof this.contentOf(cell) === "string";
        return isText ? `IF(ISTEXT(${reference}),${String(value).toUpperCase()},${number})` : number;
      },
      String(blank ?? '""'),
    );
    return { value: value ?? "", formula };
  }

  contentOf(cell: CellRef): Cell["value"] {
    const input = this.model.cells.inputs.find(
      ({ grid }) => grid.area.sheet === cell.sheet && contains(grid.area, cell),
    );
    return input ? plainValue(valueAt(input.grid, cell)) : null;
  }
}
