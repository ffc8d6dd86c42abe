import { columnLetters, type Position, type Rectangle } from "../address";
import { step, type Step } from "./outbox";
import { pack } from "./pieces";
import { sheetOf } from "./request";

/** Neighbouring rows or columns. */
export interface Run {
  readonly first: number;
  readonly last: number;
}

export function rowsAddress({ first, last }: Run): string {
  return `${first + 1}:${last + 1}`;
}

export function columnsAddress({ first, last }: Run): string {
  return `${columnLetters(first)}:${columnLetters(last)}`;
}

/** Excel silently cuts an address off at 8,192 characters. */
const LONGEST_ADDRESS = 4_000;

/** Does one thing to many areas of a sheet, in a few actions. */
export function areaSteps(sheet: string, addresses: readonly string[], act: (areas: Excel.RangeAreas) => void): Step[] {
  return pack(addresses, (address) => address.length + 1, LONGEST_ADDRESS).map((group) => {
    const address = group.join(",");
    return step((workbook) => act(sheetOf(workbook, sheet).getRanges(address)), address.length);
  });
}

/** Neighbouring cells of a row that have the same value. */
export interface Stretch<Value> {
  readonly value: Value;
  readonly column: number;
  columns: number;
}

/** Joins neighbours with the same value, and drops those with none. */
export function joinStretches<From, Value>(
  stretches: readonly Stretch<From>[],
  valueOf: (from: From) => Value | undefined,
): Stretch<Value>[] {
  const joined: Stretch<Value>[] = [];
  for (const { value: from, column, columns } of stretches) {
    const value = valueOf(from);
    if (value === undefined) continue;
    const previous = joined.at(-1);
    if (previous?.value === value && previous.column + previous.columns === column) previous.columns += columns;
    else joined.push({ value, column, columns });
  }
  return joined;
}

type Growing = { -readonly [Key in keyof Rectangle]: number };

/** For each value, the rectangles that it fills. A stretch that matches the one above it makes that one taller. */
export function rectanglesByValue<Value>(
  origin: Position,
  rows: readonly (readonly Stretch<Value>[])[],
): Map<Value, Rectangle[]> {
  const found = new Map<Value, Rectangle[]>();
  let above = new Map<number, { value: Value; rectangle: Growing }>();
  rows.forEach((stretches, row) => {
    const current: typeof above = new Map();
    for (const { value, column, columns } of stretches) {
      let open = above.get(column);
      if (!open || open.value !== value || open.rectangle.columns !== columns) {
        open = { value, rectangle: { row: origin.row + row, column: origin.column + column, rows: 0, columns } };
        if (!found.has(value)) found.set(value, []);
        found.get(value)?.push(open.rectangle);
      }
      open.rectangle.rows++;
      current.set(column, open);
    }
    above = current;
  });
  return found;
}
