import { CAPACITY, DEFAULT_SETTINGS, type Settings } from "../model/settings";
import type { CellRef } from "../workbook/address";
import { isFilled, readLabel, type Context } from "./context";
import { exactKey, labelOf, splitBracket } from "./labels";
import { SETTING_MESSAGES } from "./messages/settings";
import type { NamedInput } from "./model";
import { LAYOUT_LABELS, ORIENTATION_WORDS, SETTING_HEADINGS, SETTING_LABELS } from "./names";
import { isDash } from "./number-text";
import { reportFault } from "./numbers";
import { openTable, Table } from "./table";
import { View, type Entry } from "./view";
import { SETTING_FIELDS, SETTINGS } from "./vocabulary";

type Field = (typeof SETTING_FIELDS.words)[number];
type Label = (typeof SETTINGS.words)[number];

interface SettingEntry extends Entry {
  /** As the user wrote it, perhaps with a unit. */
  readonly label: string;
}

export interface SettingsRead {
  readonly settings: Settings;
  readonly table: Table<Field> | null;
  /** The cells of the settings that are filled in. */
  readonly entries: ReadonlyMap<Label, Entry>;
  readonly headingRows: 1 | 2 | undefined;
  readonly onItsSide: boolean | undefined;
}

const TIME_UNIT = /(?<![a-z])(?:(?<seconds>s|secs?|seconds?)|(?<minutes>m|mins?|minutes?)|h|hrs?|hours?)\.?$/i;
const SECONDS_IN_A_DAY = 86_400;

/** Two columns, or two rows, will do with no headings, also under a title. */
function openSettings(input: NamedInput, context: Context): Table<Field> | null {
  const upright = new View(input.grid, input.area);
  const filledIn = (line: number): number[] => upright.positions.filter((position) => upright.isFilled(line, position));
  const isSetting = (row: number, column: number): boolean =>
    SETTINGS.wordFor(labelOf(upright.value(row, column)) ?? "") !== null;
  const row = upright.lines.find((line) =>
    filledIn(line).some((column, index) => index > 0 || isSetting(line, column)),
  );
  const [column, next] = row === undefined ? [] : filledIn(row);
  if (row === undefined || !isSetting(row, column)) {
    return openTable(input, { vocabulary: SETTING_FIELDS, required: SETTING_FIELDS.words }, context);
  }
  const view = next !== undefined && isSetting(row, next) ? upright.turned() : upright;
  const [first, position] = view.onItsSide ? [column, row] : [row, column];
  const layout = { view, headings: [], headingLines: [], headingLine: first - 1, recognised: 0 };
  const fields = { [SETTING_HEADINGS.setting]: position, [SETTING_HEADINGS.value]: position + 1 };
  const lines = view.lines.filter((line) => line >= first && view.isFilled(line, position));
  return new Table(input, layout, fields, lines);
}

function gatherEntries(table: Table<Field>, context: Context): Map<Label, SettingEntry> {
  const { problems, warnings } = context.notes;
  const entries = new Map<Label, SettingEntry>();
  const seen = new Map<Label, CellRef>();
  for (const line of table.recordLines) {
    const name = table.required(line, SETTING_HEADINGS.setting);
    const entry = table.required(line, SETTING_HEADINGS.value);
    if (!isFilled(entry) || isDash(entry.value) || reportFault(name, context.notes)) continue;
    const label = labelOf(name.value) ?? "";
    const setting = SETTINGS.wordFor(label);
    const first = setting && seen.get(setting);
    if (setting === null) {
      const nearest = SETTINGS.slipFor(label);
      (nearest ? problems : warnings).add(name.cell, SETTING_MESSAGES.unknown, { label, nearest });
    } else if (first) {
      problems.add(name.cell, SETTING_MESSAGES.doubled, { setting, first });
    } else {
      seen.set(setting, name.cell);
      if (!reportFault(entry, context.notes)) entries.set(setting, { ...entry, label });
    }
  }
  return entries;
}

function secondsIn(unit: RegExpExecArray | null): number {
  return !unit || unit.groups?.seconds ? 1 : unit.groups?.minutes ? 60 : 3600;
}

function readSeconds({ cell, value, label }: SettingEntry, { numbers }: Context): number | null {
  // Excel stores 0:02:00 as a fraction of a day.
  if (typeof value === "object" && value?.kind === "date" && value.serial < 1) {
    return Math.round(value.serial * SECONDS_IN_A_DAY);
  }
  const unit = typeof value === "string" ? TIME_UNIT.exec(value.trim()) : null;
  const amount = unit?.index ? unit.input.slice(0, unit.index) : value;
  const number = numbers.read({ cell, value: amount }, { blankMeans: "default" });
  return number === null ? null : number * secondsIn(unit ?? TIME_UNIT.exec(splitBracket(label).bracket ?? ""));
}

/** 10%, 0.1 and 10 all mean a tenth. */
export function readErrorMargin({ cell, value }: Entry, { numbers, notes }: Context): number | null {
  const text = typeof value === "string" ? value.replace(/^\s*(±|\+\/-)/, "") : null;
  const number = numbers.read({ cell, value: text ?? value }, { blankMeans: "default" });
  if (number === null) return null;
  const margin = number >= 1 && !text?.includes("%") ? number / 100 : number;
  if (margin >= 0 && margin <= 1) return margin;
  notes.problems.add(cell, SETTING_MESSAGES.badErrorMargin, value);
  return null;
}

function readTop(entry: Entry, { numbers, notes }: Context): number | null {
  const top = numbers.read(entry, { blankMeans: "default" });
  if (top === null || (Number.isInteger(top) && top >= 1 && top <= CAPACITY.listedPortfolios)) return top;
  notes.problems.add(entry.cell, SETTING_MESSAGES.badTop, entry.value);
  return null;
}

function readTimeLimit(entry: SettingEntry, context: Context): number | null {
  const seconds = readSeconds(entry, context);
  if (seconds === null || seconds > 0) return seconds;
  context.notes.problems.add(entry.cell, SETTING_MESSAGES.badTimeLimit, entry.value);
  return null;
}

function readChoice<Choice>(
  entry: Entry | undefined,
  choices: Readonly<Record<string, Choice>>,
  context: Context,
): Choice | undefined {
  const label = entry && readLabel(entry, context);
  if (!entry || !label) return undefined;
  const choice = Object.entries(choices).find(([word]) => exactKey(word) === exactKey(label));
  const words = Object.keys(choices);
  if (!choice) context.notes.problems.add(entry.cell, SETTING_MESSAGES.badChoice, { label, words });
  return choice?.[1];
}

export function readSettings(input: NamedInput | null, context: Context): SettingsRead {
  const table = input && openSettings(input, context);
  const entries = table ? gatherEntries(table, context) : new Map<Label, SettingEntry>();
  const read = (key: keyof Settings, reader: (entry: SettingEntry, context: Context) => number | null): number => {
    const entry = entries.get(SETTING_LABELS[key]);
    return (entry && reader(entry, context)) ?? DEFAULT_SETTINGS[key];
  };
  const sides = { [ORIENTATION_WORDS.upright]: false, [ORIENTATION_WORDS.onItsSide]: true };
  return {
    table,
    entries,
    settings: {
      top: read("top", readTop),
      timeLimitSeconds: read("timeLimitSeconds", readTimeLimit),
      errorMargin: read("errorMargin", readErrorMargin),
    },
    headingRows: readChoice<1 | 2>(entries.get(LAYOUT_LABELS.headingRows), { 1: 1, 2: 2 }, context),
    onItsSide: readChoice(entries.get(LAYOUT_LABELS.orientation), sides, context),
  };
}
