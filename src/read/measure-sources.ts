// Matches the rows of the limits table with the matrices, objectives and columns that hold their values.
import { CAPACITY } from "../model/settings";
import { isFilled, readLabel, type Context } from "./context";
import { nearestOf } from "./label-index";
import { isBlank, labelOf } from "./labels";
import type { LimitField, LimitRow } from "./limits";
import { MeasureList, type MatrixSource, type MeasureSources } from "./measure-list";
import { GENERAL } from "./messages/general";
import { LIMITS } from "./messages/limits";
import { MEASURES } from "./messages/measures";
import { TABLES } from "./messages/tables";
import { LIMIT_HEADINGS, PROJECT_HEADINGS } from "./names";
import type { ProjectTable } from "./project-table";
import type { Objective } from "./scores";
import { headingBeside } from "./strays";
import { isTotalLine, type Table } from "./table";
import { SIZE } from "./vocabulary";
import { SIZE_MEASURE } from "../model/words";

export interface Sources {
  readonly projectTable: ProjectTable;
  readonly limitTable: Table<LimitField> | null;
  readonly matrices: readonly MatrixSource[];
  readonly objectives: readonly Objective[];
  /** The measures that the list of interactions names. */
  readonly listed: readonly string[];
  /** False if an input that could hold a measure's values is at fault. */
  readonly isComplete: boolean;
}

export interface Matched {
  readonly list: MeasureList;
  readonly rows: readonly LimitRow[];
  /** The measures that have no values, each with what it was probably meant to be. */
  readonly unknown: ReadonlyMap<MeasureSources, string | null>;
}

function readRows(table: Table<LimitField>, sources: Sources, list: MeasureList, context: Context): LimitRow[] {
  const { headings } = sources.projectTable;
  const others = [...sources.matrices.map(({ measure }) => measure), ...sources.objectives.map(({ name }) => name)];
  const hasValues = (label: string): boolean =>
    headings.find(label).items.length > 0 || others.some((other) => other.toLowerCase() === label.toLowerCase());
  return table.recordLines.flatMap((line): LimitRow[] => {
    const entry = table.required(line, LIMIT_HEADINGS.measure);
    const label = readLabel(entry, context);
    if (isBlank(entry.value)) context.notes.problems.add(entry.cell, TABLES.incomplete, [LIMIT_HEADINGS.measure]);
    if (label === null) return [];
    const hasKind = isFilled(table.entry(line, LIMIT_HEADINGS.kind));
    const size = SIZE.find(label);
    if (size && (size.rank === 0 || !(hasKind && hasValues(label)))) return [{ line, measure: "size" }];
    if (!isTotalLine(table, line) || hasValues(label))
      return [{ line, measure: list.declare(label, entry.cell, headings) }];
    if (isFilled(table.entry(line, LIMIT_HEADINGS.max))) context.notes.warnings.add(entry.cell, LIMITS.totalRow);
    return [];
  });
}

/** A measure that nothing gives values for is most often a slip for a source that no measure has claimed. */
function findUnknown(list: MeasureList, sources: Sources, context: Context): Matched["unknown"] {
  const { projectTable, listed, isComplete } = sources;
  const inList = new Set(listed.flatMap((label) => list.find(label)));
  const claimed = new Set(list.measures.map(({ column }) => column));
  const candidates = [
    ...list.measures.filter(({ cell }) => !cell).map(({ name }) => name),
    ...projectTable.table.layout.headings.filter((heading) => !claimed.has(heading)).map(({ name }) => name),
    ...list.measures.filter((measure) => measure.cell && hasSource(measure)).map(({ name }) => name),
    SIZE_MEASURE,
  ];
  const unknown = new Map<MeasureSources, string | null>();
  for (const measure of list.measures.filter((one) => !hasSource(one))) {
    const beside = headingBeside(projectTable, measure.name);
    if (inList.has(measure) && !beside && nearestOf(measure.name, candidates.filter(isUnclaimedColumn)) === null)
      continue;
    const nearest = nearestOf(measure.name, candidates);
    unknown.set(measure, nearest);
    if (isComplete)
      context.notes.problems.add(measure.cell, MEASURES.noValues, { name: measure.name, nearest, beside });
  }
  return unknown;

  function isUnclaimedColumn(name: string): boolean {
    return projectTable.headings.find(name).items.some((heading) => !claimed.has(heading));
  }
}

function hasSource({ matrix, objective, column }: MeasureSources): boolean {
  return Boolean(matrix ?? objective ?? column);
}

function countMeasures({ limitTable, matrices }: Sources): number {
  const labels = limitTable?.recordLines.map((line) =>
    labelOf(limitTable.required(line, LIMIT_HEADINGS.measure).value),
  );
  return Math.max(matrices.length, new Set(labels).size - 1);
}

/** Null if there are more measures than we take, which is noted. */
export function matchMeasures(sources: Sources, context: Context): Matched | null {
  const { projectTable, limitTable } = sources;
  const list = new MeasureList(context);
  const isWithinCapacity = (count: number): boolean => {
    if (count > CAPACITY.measures) context.notes.problems.add(null, GENERAL.tooManyMeasures, count);
    return count <= CAPACITY.measures;
  };
  if (!isWithinCapacity(countMeasures(sources))) return null;
  const rows = limitTable ? readRows(limitTable, sources, list, context) : [];
  list.addMatrices(sources.matrices);
  list.addObjectives(sources.objectives);
  if (!isWithinCapacity(list.measures.length)) return null;
  const namePosition = projectTable.table.fields[PROJECT_HEADINGS.project];
  list.addColumns(projectTable.table.layout.headings.filter(({ position }) => position !== namePosition));
  return { list, rows, unknown: findUnknown(list, sources, context) };
}
