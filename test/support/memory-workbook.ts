// A read-only workbook made of arrays, for testing the reader without a host.
import { clip, parseRectangle, referenceTo, type Area } from "../../src/workbook/address";
import type { CellValue, Grid } from "../../src/workbook/grid";
import type { DefinedName, ExcelTable, Outline, Workbook } from "../../src/workbook/workbook";

export type MemoryCell = CellValue | { readonly formula: string; readonly value: CellValue };
export type MemoryRows = readonly (readonly MemoryCell[])[];

const hasFormula = (cell: MemoryCell) => typeof cell === "object" && cell !== null && "formula" in cell;

export class MemoryWorkbook implements Workbook {
  readonly names: DefinedName[] = [];
  readonly tables: ExcelTable[] = [];
  /** How often `read` was called. */
  reads = 0;
  private readonly sheets = new Map<string, MemoryCell[][]>();

  /** Puts the rows on a sheet with their top left at `at`, and returns the area that they cover. */
  put(sheet: string, at: string, rows: MemoryRows): Area {
    const { row, column } = parseRectangle(at)!;
    const cells = this.sheets.get(sheet) ?? [];
    this.sheets.set(sheet, cells);
    rows.forEach((values, down) => {
      const target = (cells[row + down] ??= []);
      values.forEach((value, across) => (target[column + across] = value === "" ? null : value));
    });
    return {
      sheet,
      row,
      column,
      rows: rows.length,
      columns: rows.reduce((most, { length }) => Math.max(most, length), 1),
    };
  }

  define(name: string, target: Area | string, scope: string | null = null): this {
    const earlier = this.names.findIndex((other) => other.name === name && other.scope === scope);
    if (earlier >= 0) this.names.splice(earlier, 1);
    this.names.push({ name, scope, formula: typeof target === "string" ? target : referenceTo(target) });
    return this;
  }

  /** Puts the rows at B3 of a sheet called `part`, and names them `Portfolio_<part>`. */
  add(part: string, rows: MemoryRows): this {
    return this.define(`Portfolio_${part}`, this.put(part, "B3", rows));
  }

  async outline(): Promise<Outline> {
    const sheets = [...this.sheets.keys()].map((name) => ({ name, hidden: false }));
    return { sheets, otherTabs: [], names: this.names, tables: this.tables };
  }

  async read(areas: readonly Area[], options?: { readonly formulas?: boolean }): Promise<Grid[]> {
    this.reads++;
    return areas.map((wanted) => {
      const cells = this.sheets.get(wanted.sheet)!;
      const columns = cells.reduce((most, { length }) => Math.max(most, length), 0);
      const area = clip(wanted, { row: 0, column: 0, rows: cells.length, columns }) ?? {
        ...wanted,
        rows: 0,
        columns: 0,
      };
      const pick = <Item>(part: (cell: MemoryCell) => Item) =>
        Array.from({ length: area.rows }, (_, down) =>
          Array.from({ length: area.columns }, (_, across) =>
            part(cells[area.row + down]?.[area.column + across] ?? null),
          ),
        );
      const values = pick((cell) => (hasFormula(cell) ? cell.value : cell));
      if (!options?.formulas) return { area, values };
      return { area, values, formulas: pick((cell) => (hasFormula(cell) ? cell.formula : null)) };
    });
  }

  async apply(): Promise<void> {
    throw new Error("A MemoryWorkbook is read-only.");
  }
}
