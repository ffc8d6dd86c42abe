import { contains, referenceTo, type Area, type CellRef } from "../../../workbook/address";
import { enclose } from "../../../workbook/common/enclose";
import { valueAt, type CellValue } from "../../../workbook/grid";
import type { WatchedInput } from "./watched";
import type { WorkingSheet } from "../working-sheet";

interface Copy {
  /** The smallest area around an input's watched cells, and where its copy stands. */
  readonly original: Area;
  readonly copy: Area;
}

/** A copy of the input cells as they were when solved, for formulas to compare them with. */
export class Snapshot {
  private readonly copies = new Map<WatchedInput, Copy>();

  constructor(sheet: WorkingSheet, watched: readonly WatchedInput[]) {
    for (const entry of watched.filter(({ areas }) => areas.length > 0)) {
      const original = entry.areas.map(({ area }) => area).reduce(enclose);
      const copy = sheet.reserve(`${entry.input.name}, as solved`, original.rows, original.columns);
      this.copies.set(entry, { original, copy });
      for (const { area } of entry.areas) {
        sheet.fill(this.copyOf(entry, area), (row, column) => {
          const value = plainValue(valueAt(entry.input.grid, { row: area.row + row, column: area.column + column }));
          return value === null ? null : { value };
        });
      }
    }
  }

  copyOf<Place extends CellRef>(entry: WatchedInput, place: Place): Place {
    const { original, copy } = this.copies.get(entry) as Copy;
    const [row, column] = [copy.row + place.row - original.row, copy.column + place.column - original.column];
    return { ...place, sheet: copy.sheet, row, column };
  }

  /** A formula that is true while a watched cell holds what it held when solved. */
  isUnchanged(cell: CellRef): string {
    const covers = ({ area }: { area: Area }): boolean => area.sheet === cell.sheet && contains(area, cell);
    const entry = [...this.copies.keys()].find(({ areas }) => areas.some(covers));
    return `EXACT(${referenceTo(cell)}&"",${entry ? `${referenceTo(this.copyOf(entry, cell))}&` : ""}"")`;
  }
}

export function plainValue(value: CellValue): string | number | boolean | null {
  if (typeof value !== "object" || value === null) return value;
  return value.kind === "date" ? value.serial : null;
}
