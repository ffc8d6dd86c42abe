// Matches the rows of the limits table with the matrices, objectives and columns that hold their values.
import { CAPACITY } from "../../model/settings";
import { SIZE_MEASURE } from "../../model/words";
import { isFilled, readLabel, type Context } from "../context";
import { LabelIndex, nearestOf } from "../label-index";
import { exactKey, isBlank, labelOf, looseKey, splitBracket } from "../labels";
import type { Objective } from "../matrices/scores";
import { GENERAL } from "../messages/general";
import { LIMITS } from "../messages/limits";
import { MEASURES } from "../messages/measures";
import { TABLES } from "../messages/tables";
import { LIMIT_HEADINGS, PROJECT_HEADINGS } from "../names";
import type { ProjectTable } from "../projects/project-table";
import { headingBeside } from "../strays";
import { isTotalLine, loneEntry, type Table } from "../table";
import { isUnit } from "../units";
import { SIZE } from "../vocabulary";
import type { LimitField, LimitRow } from "./limits";
import { MeasureList, type MatrixSource, type MeasureSources } from "./measure-list";

export interface Sources {
  readonly projectTable: ProjectTable;
  readonly limitTable: Table<LimitField> | null;
  readonly matrices: readonly MatrixSource[];
  readonly objectives: readonly Objective[];
  /** The measures that the list of interactions names. */
  readonly listed: readonly string[];
  /** False if the limits or the scores are at fault. Measures then go missing for that reason alone. */
  readonly isComplete: boolean;
}

export interface Matched {
  readonly list: MeasureList;
  readonly rows: readonly LimitRow[];
  /** The measures that have no values, each with what it was probably meant to be. */
  readonly unknown: ReadonlyMap<MeasureSources, string | null>;
}

/** Every label that could have values behind it. */
function indexSources({ projectTable, matrices, objectives, listed }: Sources): LabelIndex<string> {
  const index = new LabelIndex<string>();
  const others = [...matrices.map(({ measure }) => measure), ...objectives.map(({ name }) => name), ...listed];
  for (const { name, labels } of projectTable.table.layout.headings) index.add(name, labels);
  for (const name of others) index.add(name, [name]);
  return index;
}

function isSize(label: string, hasValues: boolean): boolean {
  const term = SIZE.find(label);
  const { bracket } = splitBracket(label);
  return term !== null && (term.rank === 0 || (!hasValues && (bracket === null || isUnit(bracket))));
}

function readRows(table: Table<LimitField>, sources: Sources, list: MeasureList, context: Context): LimitRow[] {
  const { problems, warnings } = context.notes;
  const known = indexSources(sources);
  return table.recordLines.flatMap((line): LimitRow[] => {
    const entry = table.required(line, LIMIT_HEADINGS.measure);
    const label = readLabel(entry, context);
    if (isBlank(entry.value)) problems.add(entry.cell, TABLES.incomplete, [LIMIT_HEADINGS.measure]);
    if (label === null) return [];
    const hasValues = known.find(label).items.length > 0;
    if (isSize(label, hasValues)) return [{ line, measure: "size" }];
    if (!hasValues && isTotalLine(table, line)) {
      if (isFilled(table.entry(line, LIMIT_HEADINGS.max))) warnings.add(entry.cell, LIMITS.totalRow);
      return [];
    }
    if (!hasValues && loneEntry(table, line) && known.nearest(label) === null) {
      warnings.add(entry.cell, TABLES.remark, label);
      return [];
    }
    return [{ line, measure: list.declare(label, entry.cell, sources.projectTable.headings) }];
  });
}

function sourceName({ matrix, objective, column }: MeasureSources): string | null {
  return column?.name ?? objective?.name ?? matrix?.measure ?? null;
}

/** A measure that nothing gives values for is most often a slip for a source that no limit has claimed. */
function findUnknown(
  list: MeasureList,
  { projectTable, listed, isComplete }: Sources,
  { notes }: Context,
): Matched["unknown"] {
  const inList = new Set(listed.flatMap((label) => list.find(label)));
  const claimed = new Set(list.measures.map(({ column }) => column));
  const unclaimed = [
    ...list.measures.filter(({ cell }) => !cell).map(({ name }) => name),
    ...projectTable.table.layout.headings.filter((heading) => !claimed.has(heading)).map(({ name }) => name),
  ];
  const others = [...list.measures.filter(sourceName).map(({ name }) => name), SIZE_MEASURE];
  const unknown = new Map<MeasureSources, string | null>();
  for (const measure of list.measures.filter((one) => sourceName(one) === null)) {
    const beside = headingBeside(projectTable, measure.name);
    const slipFor = nearestOf(measure.name, unclaimed);
    // A synergy may have no own values at all.
    if (inList.has(measure) && !beside && slipFor === null) continue;
    const nearest = slipFor ?? nearestOf(measure.name, others);
    unknown.set(measure, nearest);
    if (isComplete) notes.problems.add(measure.cell, MEASURES.noValues, { name: measure.name, nearest, beside });
  }
  return unknown;
}

/** `Cost (IT)` takes its values from `Cost`, if there is nothing nearer, but the bracket confines nothing. */
function warnOfIdleBrackets({ measures }: MeasureList, { notes }: Context): void {
  for (const measure of measures) {
    const { stem, bracket } = splitBracket(measure.name);
    const source = sourceName(measure);
    if (bracket !== null && !isUnit(bracket) && source !== null && looseKey(source) === looseKey(stem)) {
      notes.warnings.add(measure.cell, MEASURES.looselyMatched, { label: measure.name, source });
    }
  }
}

function isWithinCapacity(count: number, { notes }: Context): boolean {
  if (count > CAPACITY.measures) notes.problems.add(null, GENERAL.tooManyMeasures, count);
  return count <= CAPACITY.measures;
}

function countMeasuresIn(table: Table<LimitField>): number {
  const labels = table.recordLines.flatMap((line) => labelOf(table.required(line, LIMIT_HEADINGS.measure).value) ?? []);
  return new Set(labels.filter((label) => SIZE.wordFor(label) === null).map(exactKey)).size;
}

/** Null if there are more measures than we take, which is noted. */
export function matchMeasures(sources: Sources, context: Context): Matched | null {
  const { projectTable, limitTable } = sources;
  if (limitTable && !isWithinCapacity(countMeasuresIn(limitTable), context)) return null;
  const list = new MeasureList(context);
  const rows = limitTable ? readRows(limitTable, sources, list, context) : [];
  list.addMatrices(sources.matrices);
  list.addObjectives(sources.objectives);
  if (!isWithinCapacity(list.measures.length, context)) return null;
  const namePosition = projectTable.table.fields[PROJECT_HEADINGS.project];
  list.addColumns(projectTable.table.layout.headings.filter(({ position }) => position !== namePosition));
  warnOfIdleBrackets(list, context);
  return { list, rows, unknown: findUnknown(list, sources, context) };
}
