// Makes a model of a user's table: it gets a name where it stands, and a new sheet says how to read it.
import { DEFAULT_SETTINGS } from "../../model/settings";
import { SIZE_MEASURE } from "../../model/words";
import { exactKey } from "../../read/labels";
import { INPUT_NAMES, LAYOUT_LABELS, NO_COLUMN, ORIENTATION_WORDS, PROJECT_HEADINGS } from "../../read/names";
import { likelyNumber } from "../../read/number-text";
import { projectFieldOf } from "../../read/vocabulary";
import { referenceTo, type CellRef } from "../../workbook/address";
import type { Change } from "../../workbook/changes";
import type { Outline } from "../../workbook/workbook";
import { refuseIf } from "../edit-error";
import { newSheetChanges } from "../sheets/input-sheet";
import { limitsSheet, type LimitRow } from "../sheets/limits-sheet";
import { settingsTable, type SettingRow } from "../sheets/settings-table";
import { isOutflow, SINGLE_ROLES, type ColumnRole } from "./guess-roles";
import { isPeriod } from "./heading-words";
import { limitsOfLink, nameLink, nameOfUse, type Link } from "./link";
import { dropOtherInputs, SET_UP_NAMES } from "./other-inputs";
import type { UserColumn, UserTable } from "./user-table";

export interface ColumnChoice {
  readonly column: UserColumn;
  readonly role: ColumnRole;
  readonly isSubtracted: boolean;
  /** A cost's budget, or the least total of a score. */
  readonly limit: number | null;
  /** The user's cell that the budget is to follow. */
  readonly limitCell: CellRef | null;
}

export interface Setup {
  readonly table: UserTable;
  readonly choices: readonly ColumnChoice[];
  readonly links: readonly Link[];
  /** Where the workbook has a model already: whether its rules, interactions, scores and matrices stay part of it. */
  readonly keepsOtherInputs?: boolean;
}

const ROLE_NOTES = {
  probability: "The heading of the chances of success.",
  category: "The heading of the categories.",
  force: "The heading that puts projects in or out.",
} as const;

function firstDouble(labels: readonly string[]): string | undefined {
  const keys = labels.map(exactKey);
  return labels.find((_, index) => keys.indexOf(keys[index]) < index);
}

/** Its first project would be taken for the headings, and be lost. */
function lacksHeadings({ columns }: UserTable): boolean {
  const headings = columns.filter(({ holdsNumbers }) => holdsNumbers).map(({ heading }) => heading);
  return headings.length > 0 && headings.every((heading) => likelyNumber(heading) !== null && !isPeriod(heading));
}

/** Why these choices do not make a model; null if they do. */
function faultInSetup({ table, choices, links }: Setup): string | null {
  if (lacksHeadings(table)) return "The table starts with figures. Put a line of headings above it, then try again.";
  const project = firstDouble(table.projects);
  if (project !== undefined) {
    return `Two projects are called ${project}. Rename one on the sheet, or take the names from another column.`;
  }
  const heading = choices.find(
    ({ role, column }) =>
      role !== "ignored" &&
      table.columns.some((other) => other !== column && exactKey(other.heading) === exactKey(column.heading)),
  );
  if (heading)
    return `Two columns are headed ${heading.column.heading}. Try two heading rows, or rename one on the sheet.`;
  if (firstDouble(links.map(({ use }) => nameOfUse(use))) !== undefined) return "Two tables are put to the same use.";
  const hasValue = choices.some(({ role }) => role === "value") || links.some(({ use }) => use.kind === "output");
  return hasValue ? null : "Mark at least one column as a value: what the projects are to earn.";
}

function limitRow({ column, role, isSubtracted, limit, limitCell }: ColumnChoice): LimitRow[] {
  const measure = column.heading;
  if (role === "cost" && isOutflow(column)) {
    return [{ measure, kind: "input", min: limit && -Math.abs(limit), weight: isSubtracted ? -1 : 0 }];
  }
  if (role === "cost") {
    return [{ measure, kind: "input", max: limit, maxCell: limitCell, weight: isSubtracted ? 1 : 0 }];
  }
  if (role === "value") return [{ measure, kind: "output", weight: 1 }];
  return role === "score" ? [{ measure, kind: "score", min: limit, weight: 0 }] : [];
}

/** A column that reading would take by its heading alone has to be switched off if the user did not choose it. */
function columnSetting({ table, choices }: Setup, role: (typeof SINGLE_ROLES)[number]): SettingRow[] {
  const ours: string[] = [PROJECT_HEADINGS[role], ...(role === "force" ? [PROJECT_HEADINGS.mandatory] : [])];
  const isImplied = table.columns.some(({ heading }) => ours.includes(projectFieldOf(heading) ?? ""));
  const value = choices.find((choice) => choice.role === role)?.column.heading ?? (isImplied ? NO_COLUMN : null);
  return value === null ? [] : [{ label: LAYOUT_LABELS[role], value, note: ROLE_NOTES[role] }];
}

function layoutSettings(setup: Setup): SettingRow[] {
  const { columns, shape } = setup.table;
  const names = columns.find(({ position }) => position === shape.projectPosition)?.heading;
  return [
    ...(names ? [{ label: LAYOUT_LABELS.project, value: names, note: "The heading of the projects' names." }] : []),
    ...SINGLE_ROLES.flatMap((role) => columnSetting(setup, role)),
    {
      label: LAYOUT_LABELS.orientation,
      value: shape.onItsSide ? ORIENTATION_WORDS.onItsSide : ORIENTATION_WORDS.upright,
      note: `Which way your table on ${setup.table.area.sheet} runs.`,
    },
    { label: LAYOUT_LABELS.headingRows, value: shape.headingRows, note: "Whether its headings take one line or two." },
  ];
}

/** The user's cells are neither moved nor changed. A name for an Excel table grows with the table. */
export function setupChanges(outline: Outline, setup: Setup): Change[] {
  const { table, choices, links } = setup;

  const { excelTable } = table.found;
  const isNamedAlready = excelTable?.name.toLowerCase() === INPUT_NAMES.projects.toLowerCase();
  const clash = outline.tables.find(
    ({ name }) => name !== excelTable?.name && SET_UP_NAMES.some((ours) => exactKey(ours) === exactKey(name)),
  );
  refuseIf(clash ? `An Excel table is already called ${clash.name}. Rename it, then try again.` : faultInSetup(setup));
  const ofColumns = choices.flatMap(limitRow);
  const ofLinks = links.flatMap((link) =>
    limitsOfLink(
      link,
      ofColumns.map(({ measure }) => measure),
    ),
  );
  const settings = { ...settingsTable(DEFAULT_SETTINGS, layoutSettings(setup)), caption: "Settings" };
  const isWholeTable = excelTable !== null && referenceTo(table.found.region) === referenceTo(table.area);
  const formula = isWholeTable ? `${excelTable.name}[#All]` : referenceTo(table.area);
  return [
    ...newSheetChanges(outline, limitsSheet([...ofColumns, ...ofLinks, { measure: SIZE_MEASURE }], [settings])),
    ...(isNamedAlready ? [] : [{ kind: "defineName", name: INPUT_NAMES.projects, formula } as const]),
    ...(setup.keepsOtherInputs
      ? []
      : dropOtherInputs(
          outline,
          links.map(({ use }) => nameOfUse(use)),
        )),
    ...links.map(nameLink),
  ];
}
