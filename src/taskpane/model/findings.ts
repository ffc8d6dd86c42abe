// What was found in the workbook, as lines for the pane.
import { countInteractions, type MeasureKind } from "../../model/problem";
import { counted, formatExactly, formatNumber, formatPercent, limitName, listNames } from "../../model/words";
import type { Model, TableCells } from "../../read/model";
import { SETTING_LABELS } from "../../read/names";
import type { CellRef } from "../../workbook/address";

export interface Finding {
  readonly name: string;
  readonly value: string;
  /** Where it stands in the workbook. */
  readonly cell: CellRef | null;
  readonly detail?: string;
}

const MEASURE_HEADINGS: Record<MeasureKind, string> = { input: "Inputs", output: "Outputs", score: "Scores" };

function cornerOf(table: Pick<TableCells, "input"> | null | undefined): CellRef | null {
  if (!table) return null;
  const { sheet, row, column } = table.input.area;
  return { sheet, row, column };
}

export function contentsOf(model: Model): Finding[] {
  const { problem, cells } = model;
  const forced = problem.projects.filter(({ force }) => force !== null).length;
  const matrix = cells.measures.find((measure) => measure.matrix)?.matrix ?? cells.probabilityMatrix;
  return [
    {
      name: "Projects",
      value: formatNumber(problem.projects.length),
      cell: cornerOf(cells.projectTable),
      detail: forced > 0 ? `${formatNumber(forced)} forced in or out` : undefined,
    },
    ...(["input", "output", "score"] as const).flatMap((kind) => measuresOf(model, kind)),
    {
      name: "Interactions",
      value: formatNumber(countInteractions(problem)),
      cell: cornerOf(cells.interactionTable ?? matrix),
      detail: describeInteractions(model),
    },
    { name: "Rules", value: formatNumber(problem.rules.length), cell: cornerOf(cells.ruleTable) },
  ];
}

function measuresOf({ problem, cells }: Model, kind: MeasureKind): Finding[] {
  const names = problem.measures.filter((measure) => measure.kind === kind).map(({ name }) => name);
  if (names.length === 0) return [];
  const cell = cells.measures[problem.measures.findIndex((measure) => measure.kind === kind)].own[0]?.[0] ?? null;
  return [{ name: MEASURE_HEADINGS[kind], value: formatNumber(names.length), cell, detail: listNames(names, 4) }];
}

function describeInteractions({ problem }: Model): string {
  const pairsOf = (kind: MeasureKind): number =>
    problem.measures.reduce((sum, measure) => sum + (measure.kind === kind ? measure.pairs.length : 0), 0);
  const counts = { resource: pairsOf("input"), benefit: pairsOf("output"), outcome: problem.chanceEffects.length };
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => `${formatNumber(count)} ${kind}`)
    .join(", ");
}

export function limitsOf({ problem, cells }: Model): Finding[] {
  return problem.limits.flatMap((limit, index) => {
    const value = describeBounds(limit);
    const { min, max, measure } = cells.limits[index];
    return value === null
      ? []
      : [{ name: limitName(problem, limit), value, cell: (limit.max === null ? min : max) ?? measure }];
  });
}

/** Null if there are none. */
export function describeBounds({
  min,
  max,
}: {
  readonly min: number | null;
  readonly max: number | null;
}): string | null {
  if (min === null) return max === null ? null : `at most ${formatExactly(max)}`;
  if (max === null) return `at least ${formatExactly(min)}`;
  return min === max ? `exactly ${formatExactly(min)}` : `${formatExactly(min)} to ${formatExactly(max)}`;
}

export function settingsOf({ settings, cells }: Model): Finding[] {
  const cell = cornerOf(cells.settingTable);
  return [
    { name: SETTING_LABELS.top, value: formatNumber(settings.top), cell },
    { name: SETTING_LABELS.timeLimitSeconds, value: counted(settings.timeLimitSeconds, "second"), cell },
    { name: SETTING_LABELS.errorMargin, value: formatPercent(settings.errorMargin), cell },
  ];
}
