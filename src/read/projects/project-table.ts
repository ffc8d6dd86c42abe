// The layout of the project table, which is often the user's own, with their own headings.
import { CAPACITY } from "../../model/settings";
import type { Context } from "../context";
import { LabelIndex } from "../label-index";
import { exactKey, labelOf } from "../labels";
import { recordLinesOf, sortLines, type Heading, type SortedLine, type TableLayout } from "../layout";
import { GENERAL } from "../messages/general";
import { PROJECTS } from "../messages/projects";
import type { NamedInput } from "../model";
import { LAYOUT_LABELS, NO_COLUMN, PROJECT_HEADINGS } from "../names";
import type { SettingsRead } from "../settings";
import { cornerOf, positionsOf, Table } from "../table";
import {
  candidatesFor,
  findFields,
  findHeadings,
  holdsOnlyLabels,
  warnOfFaultyHeadings,
  type Fields,
} from "../table-headings";
import { PROJECT_FIELDS, SIZE } from "../vocabulary";

export type ProjectField = (typeof PROJECT_FIELDS.words)[number];

export interface ProjectTable {
  readonly table: Table<ProjectField>;
  readonly headings: LabelIndex<Heading>;
  /** Further columns by which projects may be called, such as ID beside Name. */
  readonly aliasPositions: readonly number[];
  readonly lines: readonly SortedLine[];
  /** Which known heading a label is; null if none. */
  readonly recognise: (label: string) => string | null;
}

export interface ProjectTableClues {
  readonly settings: SettingsRead;
  /** The measures that the rest of the workbook names. */
  readonly measures: readonly string[];
  readonly isProject: (label: string) => boolean;
}

const CHOSEN_COLUMNS = ["project", "probability", "category", "force"] as const;

function recogniser({ settings, measures }: ProjectTableClues): ProjectTable["recognise"] {
  const chosen = CHOSEN_COLUMNS.flatMap(
    (key) => labelOf(settings.entries.get(LAYOUT_LABELS[key])?.value ?? null) ?? [],
  );
  const index = new LabelIndex<string>();
  for (const label of [...measures, ...chosen]) index.add(exactKey(label), [label]);
  return (label) => PROJECT_FIELDS.wordFor(label) ?? index.find(label).items[0] ?? null;
}

/** The columns that the settings choose: a position, or null for none. */
function chosenColumns(
  headings: LabelIndex<Heading>,
  { entries }: SettingsRead,
  { notes }: Context,
): Map<ProjectField, number | null> {
  const chosen = new Map<ProjectField, number | null>();
  for (const key of CHOSEN_COLUMNS) {
    const entry = entries.get(LAYOUT_LABELS[key]);
    const label = entry && labelOf(entry.value);
    if (!entry || !label) continue;
    const { items } = headings.find(label);
    const isNone = exactKey(label) === NO_COLUMN;
    if (items.length !== 1 && !isNone) {
      const nearest = items[0]?.name ?? headings.nearest(label);
      notes.problems.add(entry.cell, PROJECTS.unknownColumn, { label, nearest });
    }
    chosen.set(PROJECT_HEADINGS[key], isNone ? null : (items[0]?.position ?? null));
    if (key === "force" && isNone) chosen.set(PROJECT_HEADINGS.mandatory, null);
  }
  return chosen;
}

function fieldsOf(
  layout: TableLayout,
  chosen: Map<ProjectField, number | null>,
  context: Context,
): Fields<ProjectField> {
  const { view, headingLine } = layout;
  const taken = [...chosen.values()];
  const isFree = ({ position, labels }: Heading): boolean =>
    !taken.includes(position) && ![...chosen.keys()].some((field) => labels.some((label) => isField(label, field)));
  const fields = findFields(layout.headings.filter(isFree), PROJECT_FIELDS, context);
  for (const [field, position] of chosen) if (position !== null) fields[field] = position;
  const isUsed = (position: number): boolean =>
    !positionsOf(fields).includes(position) &&
    view.lines.some((line) => line >= headingLine && view.isFilled(line, position));
  fields[PROJECT_HEADINGS.project] ??= view.positions.find(isUsed) ?? view.positions[0];
  return fields;
}

function isField(label: string, field: ProjectField): boolean {
  return PROJECT_FIELDS.wordFor(label) === field;
}

/** Whether the column that was taken for the names, for want of any other, holds a measure. */
function isMeasureColumn({ name }: Heading, { measures, settings }: ProjectTableClues): boolean {
  const isChosen = settings.entries.has(LAYOUT_LABELS.project) || isField(name, PROJECT_HEADINGS.project);
  return !isChosen && measures.some((measure) => exactKey(measure) === exactKey(name)) && SIZE.wordFor(name) === null;
}

/** Null if no projects can be read from it, which is noted. */
export function openProjectTable(named: NamedInput, clues: ProjectTableClues, context: Context): ProjectTable | null {
  const { problems } = context.notes;
  const { headingRows, onItsSide } = clues.settings;
  const recognise = recogniser(clues);
  const headed = findHeadings(named, { recognise, headingRows, onItsSide, isProject: clues.isProject });
  // With no heading that we know and numbers among them, the "headings" are more likely the first project.
  if (!headed || (headed.layout.recognised === 0 && !holdsOnlyLabels(headed.layout))) {
    problems.add(cornerOf(named), PROJECTS.noHeadings, named.name);
    return null;
  }
  const { input, layout } = headed;
  const headings = new LabelIndex<Heading>();
  for (const heading of layout.headings) headings.add(heading, heading.labels);
  const fields = fieldsOf(layout, chosenColumns(headings, clues.settings, context), context);
  const namePosition = fields[PROJECT_HEADINGS.project] ?? 0;
  const overNames = layout.headings.find(({ position }) => position === namePosition);
  if (overNames && isMeasureColumn(overNames, clues)) {
    problems.add(overNames.cell, PROJECTS.noNames, named.name);
    return null;
  }
  warnOfFaultyHeadings(layout, context);
  const lines = sortLines(layout, { namePosition, isProject: clues.isProject });
  const recordLines = recordLinesOf(lines);
  if (recordLines.length > CAPACITY.projects) {
    const cell = layout.view.cell(recordLines[CAPACITY.projects], namePosition);
    problems.add(cell, GENERAL.tooManyProjects, recordLines.length);
    return null;
  }
  const aliasPositions = (candidatesFor(layout.headings, PROJECT_FIELDS).get(PROJECT_HEADINGS.project) ?? [])
    .map(({ heading }) => heading.position)
    .filter((position) => position !== namePosition);
  return { table: new Table(input, layout, fields, recordLines), headings, aliasPositions, lines, recognise };
}
