// The rows of the limits table: bounds, and what they say about their measures.
import type { Limit, MeasureKind } from "../../model/problem";
import { SIZE_MEASURE } from "../../model/words";
import type { CellRef } from "../../workbook/address";
import { isFilled, readLabel, type Context } from "../context";
import { LabelIndex } from "../label-index";
import { labelOf } from "../labels";
import type { MeasureSources } from "./measure-list";
import { LIMITS } from "../messages/limits";
import type { LimitCells, NamedInput } from "../model";
import { LIMIT_HEADINGS } from "../names";
import { isDash, likelyNumber } from "../number-text";
import { readErrorMargin } from "../settings";
import { openTable, type Table } from "../table";
import type { Entry } from "../view";
import { KINDS, LIMIT_FIELDS, meansNoLimit } from "../vocabulary";

export type LimitField = (typeof LIMIT_FIELDS.words)[number];

export interface LimitRow {
  readonly line: number;
  readonly measure: MeasureSources | "size";
}

export interface Stated<Value> {
  readonly value: Value;
  readonly cell: CellRef;
}

/** What the rows of one measure say about it. */
export interface Traits {
  readonly kind: Stated<MeasureKind> | null;
  readonly weight: Stated<number> | null;
  readonly errorMargin: Stated<number> | null;
}

export function openLimits(input: NamedInput, context: Context): Table<LimitField> | null {
  const form = { vocabulary: LIMIT_FIELDS, required: [LIMIT_HEADINGS.measure], optional: LIMIT_FIELDS.words };
  const table = openTable(input, form, context);
  if (!table || LIMIT_HEADINGS.max in table.fields) return table;
  const { view, headings } = table.layout;
  const used = Object.values(table.fields);
  for (const { position, name, cell } of headings.filter(({ position }) => !used.includes(position))) {
    const hasNumbers = table.recordLines.some((line) => likelyNumber(view.value(line, position)) !== null);
    if (hasNumbers && !LIMIT_FIELDS.slipFor(name)) context.notes.warnings.add(cell, LIMITS.unusedColumn, name);
  }
  return table;
}

/** A Min or a Max. A dash here is no limit, not 0. */
export function readBound(entry: Entry | null, scale: number | null, { numbers }: Context): number | null {
  if (entry === null || meansNoLimit(labelOf(entry.value) ?? "")) return null;
  return numbers.read(entry, { blankMeans: "noLimit", scale });
}

function readKind(entry: Entry, context: Context): MeasureKind | null {
  const label = isDash(entry.value) ? null : readLabel(entry, context);
  const kind = label === null ? null : KINDS.wordFor(label);
  if (label !== null && kind === null) context.notes.problems.add(entry.cell, LIMITS.unknownKind, label);
  return kind;
}

export function readTraits(table: Table<LimitField>, lines: readonly number[], context: Context): Traits {
  const stated = <Value>(field: LimitField, read: (entry: Entry) => Value | null): Stated<Value> | null => {
    const [first = null, ...others] = lines.flatMap((line) => {
      const entry = table.entry(line, field);
      const value = entry && read(entry);
      return entry && value !== null ? [{ value, cell: entry.cell }] : [];
    });
    const rival = others.find(({ value }) => value !== first?.value);
    if (first && rival) context.notes.problems.add(rival.cell, LIMITS.rowsDisagree, { field, first: first.cell });
    return first;
  };
  // A dash in an accounting layout is how a weight of 0 looks.
  const readWeight = (entry: Entry): number | null =>
    isDash(entry.value)
      ? context.numbers.convert(entry.cell, 0)
      : context.numbers.read(entry, { blankMeans: "default" });
  return {
    kind: stated(LIMIT_HEADINGS.kind, (entry) => readKind(entry, context)),
    weight: stated(LIMIT_HEADINGS.weight, readWeight),
    errorMargin: stated(LIMIT_HEADINGS.errorMargin, (entry) => readErrorMargin(entry, context)),
  };
}

export interface LimitSetting {
  readonly rows: readonly LimitRow[];
  /** In the order of the problem's measures. */
  readonly drafts: readonly { readonly sources: MeasureSources; readonly scale: number | null }[];
  readonly categories: readonly string[];
}

export interface LimitsRead {
  readonly limits: Limit[];
  readonly cells: LimitCells[];
}

function readCategory(entry: Entry | null, categories: LabelIndex<string>, context: Context): string | null {
  const label = readLabel(entry, context);
  if (entry === null || label === null) return null;
  const { items, closeness } = categories.find(label);
  if (items.length === 1 && closeness !== "bracket") return items[0];
  if (isDash(label) || /^\(?(all|any)( projects| categories)?\)?$/i.test(label)) return null;
  context.notes.problems.add(entry.cell, LIMITS.unknownCategory, { label, nearest: categories.nearest(label) });
  return label;
}

export function readLimits(table: Table<LimitField>, setting: LimitSetting, context: Context): LimitsRead {
  const { problems, warnings } = context.notes;
  const categories = new LabelIndex<string>();
  for (const category of setting.categories) categories.add(category, [category]);
  const firstCells = new Map<string, CellRef>();
  const read: LimitsRead = { limits: [], cells: [] };
  for (const { line, measure } of setting.rows) {
    const index = setting.drafts.findIndex(({ sources }) => sources === measure);
    const scale = setting.drafts[index]?.scale ?? null;
    const [least, most] = [LIMIT_HEADINGS.min, LIMIT_HEADINGS.max].map((field) => table.entry(line, field));
    const limit: Limit = {
      measure: measure === "size" ? measure : index,
      category: readCategory(table.entry(line, LIMIT_HEADINGS.category), categories, context),
      min: readBound(least, scale, context),
      max: readBound(most, scale, context),
    };
    const { cell } = table.required(line, LIMIT_HEADINGS.measure);
    const name = measure === "size" ? SIZE_MEASURE : measure.name;
    if (least && most && limit.min !== null && limit.max !== null && limit.min > limit.max) {
      problems.add(least.cell, LIMITS.crossed, { name, min: limit.min, max: limit.max, maxCell: most.cell });
    }
    // One row for the Min and another for the Max is no doubling.
    const keys = (["min", "max"] as const)
      .filter((side) => limit[side] !== null)
      .map((side) => JSON.stringify([limit.measure, limit.category, side]));
    const first = keys.map((key) => firstCells.get(key)).find(Boolean);
    if (first) problems.add(cell, LIMITS.doubled, { name, first });
    else for (const key of keys) firstCells.set(key, cell);
    const weight = table.entry(line, LIMIT_HEADINGS.weight);
    if (measure === "size" && isFilled(weight) && context.numbers.read(weight, { blankMeans: "default" })) {
      warnings.add(weight.cell, LIMITS.weightOnSize);
    }
    read.limits.push(limit);
    read.cells.push({ measure: cell, min: least?.cell ?? null, max: most?.cell ?? null });
  }
  return read;
}
