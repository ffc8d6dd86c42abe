// A named table of records: its headings, and which of them are ours.
import type { CellRef } from "../workbook/address";
import type { Context } from "./context";
import { canBeHeading } from "./headings";
import { MARGIN, widen } from "./inputs";
import { labelOf } from "./labels";
import { detectLayout, type Heading, type LayoutHints, type TableLayout } from "./layout";
import { TABLES } from "./messages/tables";
import type { NamedInput, TableCells } from "./model";
import { likelyNumber } from "./number-text";
import { aggregation, totalWording } from "./totals";
import type { Entry } from "./view";
import type { Vocabulary } from "./vocabulary";

export type Fields<Field extends string> = Partial<Record<Field, number>>;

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

export interface Headed {
  readonly input: NamedInput;
  readonly layout: TableLayout;
}

export function holdsOnlyLabels({ view, headingLine }: TableLayout): boolean {
  return view.positions.every(
    (position) => !view.isFilled(headingLine, position) || canBeHeading(view.value(headingLine, position)),
  );
}

/** Where a name covers the records alone, the headings just before it are taken in. Null if there is nothing. */
export function findHeadings(input: NamedInput, hints: LayoutHints): Headed | null {
  const inside = detectLayout(input.grid, input.area, hints);
  let best = inside && { input, layout: inside };
  if (inside && inside.recognised > (holdsOnlyLabels(inside) ? 0 : 1)) return best;
  for (const onItsSide of hints.onItsSide === undefined ? [false, true] : [hints.onItsSide]) {
    for (let depth = 1; depth <= MARGIN; depth++) {
      const area = widen(input.area, onItsSide ? { left: depth } : { above: depth });
      const layout = detectLayout(input.grid, area, { ...hints, onItsSide });
      const start = onItsSide ? input.area.column : input.area.row;
      const isBetter = layout && layout.headingLine === start - 1 && layout.recognised > (best?.layout.recognised ?? 0);
      if (isBetter) best = { input: { ...input, area }, layout };
    }
  }
  return best;
}

/** The headings that could be each of our fields, the likeliest first. */
export function candidatesFor<Field extends string>(
  headings: readonly Heading[],
  vocabulary: Vocabulary<Field>,
): Map<Field, { heading: Heading; rank: number }[]> {
  const candidates = new Map<Field, { heading: Heading; rank: number }[]>();
  for (const heading of headings) {
    const terms = heading.labels.map((label) => vocabulary.find(label));
    const part = terms.findIndex((term) => term !== null);
    const term = terms[part];
    if (!term) continue;
    const alike = candidates.get(term.word) ?? [];
    alike.push({ heading, rank: part * 100 + term.rank });
    candidates.set(term.word, alike);
  }
  for (const alike of candidates.values()) alike.sort((first, second) => first.rank - second.rank);
  return candidates;
}

export function findFields<Field extends string>(
  headings: readonly Heading[],
  vocabulary: Vocabulary<Field>,
  { notes }: Context,
): Fields<Field> {
  const fields: Fields<Field> = {};
  for (const [field, [best, next]] of candidatesFor(headings, vocabulary)) {
    fields[field] = best.heading.position;
    if (next?.rank === best.rank) {
      notes.problems.add(next.heading.cell, TABLES.doubledHeading, { field, first: best.heading.cell });
    }
  }
  return fields;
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
  const { input, layout } = headed;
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
  const isRecord = (line: number): boolean =>
    line > headingLine && positions.some((position) => view.isFilled(line, position));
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
