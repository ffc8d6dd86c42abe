// A named table of records, and which of its lines hold one.
import type { CellRef } from "../workbook/address";
import type { Context } from "./context";
import { canBeHeading } from "./headings";
import { labelOf } from "./labels";
import type { TableLayout } from "./layout";
import { TABLES } from "./messages/tables";
import type { NamedInput, TableCells } from "./model";
import { likelyNumber } from "./number-text";
import { findFields, findHeadings, warnOfFaultyHeadings, withSecondHeadings, type Fields } from "./table-headings";
import { aggregation, totalWording } from "./totals";
import type { Entry } from "./view";
import type { Vocabulary } from "./vocabulary";

export class Table<Field extends string> {
  constructor(
    readonly input: NamedInput,
    readonly layout: TableLayout,
    readonly fields: Fields<Field>,
    readonly recordLines: readonly number[],
  ) {}

  /** Null where the table has no such column. */
  entry(line: number, field: Field): Entry | null {
    const position = this.fields[field];
    return position === undefined ? null : this.layout.view.entry(line, position);
  }

  /** For a column that the table is known to have. */
  required(line: number, field: Field): Entry {
    return this.layout.view.entry(line, this.fields[field] ?? 0);
  }

  cell(line: number, field: Field): CellRef | null {
    return this.entry(line, field)?.cell ?? null;
  }

  cells(): TableCells {
    const { input, layout, fields, recordLines } = this;
    return { input, onItsSide: layout.view.onItsSide, headingLine: layout.headingLine, fields, recordLines };
  }
}

export function positionsOf<Field extends string>(fields: Fields<Field>): number[] {
  return Object.values<number | undefined>(fields).filter((position) => position !== undefined);
}

export function cornerOf({ area: { sheet, row, column } }: NamedInput): CellRef {
  return { sheet, row, column };
}

export interface TableForm<Field extends string> {
  readonly vocabulary: Vocabulary<Field>;
  readonly required: readonly Field[];
  /** Headings of these, if absent, are looked for among the others, in case they are misspelt. */
  readonly optional?: readonly Field[];
}

/** A "Total" line: no word in it but that one. */
export function isTotalLine<Field extends string>({ layout, fields }: Table<Field>, line: number): boolean {
  const values = positionsOf(fields).map((position) => layout.view.value(line, position));
  const words = values.flatMap((value) => (likelyNumber(value) === null ? (labelOf(value) ?? []) : []));
  return words.length === 1 && totalWording(words[0]) === "only";
}

/** Reads the headings of one of our own tables. Null if it is empty, or lacks a heading, which is noted. */
export function openTable<Field extends string>(
  named: NamedInput,
  { vocabulary, required, optional = [] }: TableForm<Field>,
  context: Context,
): Table<Field> | null {
  const headed = findHeadings(named, { recognise: (label) => vocabulary.wordFor(label), headingRows: 1 });
  if (!headed) return null;
  const { input } = headed;
  const layout = withSecondHeadings(headed.layout, vocabulary);
  warnOfFaultyHeadings(layout, context);
  const { view, headingLine, headings } = layout;
  const fields = findFields(headings, vocabulary, context);
  const positions = positionsOf(fields);
  const missing = required.filter((field) => fields[field] === undefined);
  const strangers = layout.recognised > 0 ? headings.filter(({ position }) => !positions.includes(position)) : [];
  for (const { name, cell } of strangers) {
    const field = [...missing, ...optional].find((one) => one === vocabulary.slipFor(name) && !(one in fields));
    if (field) context.notes.problems.add(cell, TABLES.misspeltHeading, { heading: name, field });
    if (field && missing.includes(field)) return null;
  }
  if (missing.length > 0) {
    const cell = view.cell(headingLine, view.positions[0]);
    context.notes.problems.add(cell, TABLES.missingHeadings, { name: input.name, missing });
    return null;
  }
  const repeatsHeadings = (line: number): boolean =>
    positions.length > 1 &&
    positions.every((position) => view.value(line, position) === view.value(headingLine, position));
  const isRecord = (line: number): boolean =>
    line > headingLine && positions.some((position) => view.isFilled(line, position)) && !repeatsHeadings(line);
  return new Table(input, layout, fields, view.lines.filter(isRecord));
}

/** The line's only filled cell; null if it has more. */
export function loneEntry<Field extends string>(table: Table<Field>, line: number): Entry | null {
  const { view } = table.layout;
  const filled = positionsOf(table.fields).filter((position) => view.isFilled(line, position));
  return filled.length === 1 ? view.entry(line, filled[0]) : null;
}

/** Drops totals, and lines that hold nothing but a text which is no part of a record. */
export function withoutRemarks<Field extends string>(
  table: Table<Field>,
  isPartOfRecord: (label: string) => boolean,
  { notes }: Context,
): Table<Field> {
  const { view } = table.layout;
  const positions = positionsOf(table.fields);
  const isRecord = (line: number): boolean => {
    if (positions.filter((position) => view.isFilled(line, position)).length > 2) return true;
    const lone = loneEntry(table, line);
    const label = typeof lone?.value === "string" && canBeHeading(lone.value) ? labelOf(lone.value) : null;
    if (label !== null && isPartOfRecord(label)) return true;
    if (isTotalLine(table, line) || (lone && aggregation(view, line, positions))) return false;
    if (lone && label !== null) notes.warnings.add(lone.cell, TABLES.remark, label);
    return label === null;
  };
  return new Table(table.input, table.layout, table.fields, table.recordLines.filter(isRecord));
}
