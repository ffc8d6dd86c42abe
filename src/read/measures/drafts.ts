// Gathers each measure's values and traits into the model's form.
import type { Measure, MeasureKind } from "../../model/problem";
import type { CellRef } from "../../workbook/address";
import { isFilled, type Context } from "../context";
import { Figures, type Tally } from "./figures";
import { exactKey } from "../labels";
import { readTraits, type LimitField, type Traits } from "./limits";
import { impliedKind, type MeasureSources } from "./measure-list";
import type { Matched, Sources } from "./match";
import { MEASURES } from "../messages/measures";
import { VALUES } from "../messages/values";
import type { MeasureCells } from "../model";
import { LIMIT_HEADINGS } from "../names";
import { isDash } from "../number-text";
import type { ProjectPlace } from "./probabilities";
import { cornerOf } from "../table";
import { scaleOf } from "../units";
import type { Entry } from "../view";

export interface MeasureDraft {
  readonly sources: MeasureSources;
  readonly name: string;
  readonly kind: MeasureKind;
  readonly traits: Traits;
  readonly weightCell: CellRef | null;
  readonly scale: number | null;
  readonly figures: Figures;
}

export interface MeasureSetting {
  readonly sources: Sources;
  readonly matched: Matched;
  readonly projects: readonly ProjectPlace[];
  readonly tally: Tally;
}

const NO_TRAITS: Traits = { kind: null, weight: null, errorMargin: null };

/** The limits table's spelling, unless that is all in one case and a source spells it with care. */
function displayName({ name, cell, matrix, objective, column }: MeasureSources): string {
  if (!cell) return column?.name ?? name;
  const isOneCase = (label: string): boolean => label === label.toUpperCase() || label === label.toLowerCase();
  const spellings = [name, column?.name, objective?.name, matrix?.measure].flatMap((spelling) => spelling ?? []);
  return spellings.find((spelling) => exactKey(spelling) === exactKey(name) && !isOneCase(spelling)) ?? name;
}

function kindOf(sources: MeasureSources, traits: Traits, kindCell: CellRef | null, { notes }: Context): MeasureKind {
  const { name, matrix, objective, cell } = sources;
  const implied = impliedKind(sources);
  const stated = traits.kind;
  if (matrix && objective) notes.problems.add(objective.cell, MEASURES.scoreWithMatrix, { name, matrix: matrix.name });
  else if (stated && implied && stated.value !== implied) {
    notes.problems.add(stated.cell, MEASURES.kindDisagrees, { name, stated: stated.value, matrix, implied });
  } else if (!stated && !implied && cell && kindCell) notes.problems.add(kindCell, MEASURES.noKind, name);
  return implied ?? stated?.value ?? "input";
}

export function draftMeasure(sources: MeasureSources, setting: MeasureSetting, context: Context): MeasureDraft {
  const { limitTable, projectTable } = setting.sources;
  const lines = setting.matched.rows.filter(({ measure }) => measure === sources).map(({ line }) => line);
  const traits = limitTable ? readTraits(limitTable, lines, context) : NO_TRAITS;
  const firstEntry = (field: LimitField): Entry | null =>
    lines.length > 0 ? (limitTable?.entry(lines[0], field) ?? null) : null;
  const kindEntry = firstEntry(LIMIT_HEADINGS.kind);
  // A Kind that is filled in wrongly, or a measure that is unknown, has its problem already.
  const isReported = (isFilled(kindEntry) && !isDash(kindEntry.value)) || setting.matched.unknown.has(sources);
  const kind = kindOf(sources, traits, isReported ? null : (kindEntry?.cell ?? sources.cell), context);

  const { column, objective, matrix } = sources;
  const name = displayName(sources);
  const scale = [column?.name, objective?.name, name].map((label) => scaleOf(label ?? "")).find(Boolean) ?? null;
  const projects = setting.projects.map((project) => project.name);
  const options = { name, projects, scale, tally: setting.tally, blankMeans: "zero", isDirected: false } as const;
  const figures = new Figures(options, context);
  const { recordLines, layout } = projectTable.table;
  if (column) recordLines.forEach((line, project) => figures.addOwn(project, layout.view.entry(line, column.position)));
  objective?.entries.forEach((entry, project) => entry && figures.addOwn(project, entry));
  if (matrix?.cells) figures.addMatrix(matrix.cells);
  const weightCell = traits.weight?.cell ?? firstEntry(LIMIT_HEADINGS.weight)?.cell ?? null;
  return { sources, name, kind, traits, weightCell, scale, figures };
}

function warnOfBlanks({ sources, name, figures }: MeasureDraft, setting: MeasureSetting, { notes }: Context): void {
  const { matrix, objective, cell } = sources;
  if (setting.matched.unknown.has(sources) || (matrix && !matrix.cells)) return;
  const table = objective?.cell ?? (matrix?.cells ? cornerOf(matrix.cells.input) : cell);
  const blanks = figures.blanks();
  if (blanks.length > 1 && blanks.length === setting.projects.length) {
    notes.warnings.add(figures.own[0][0]?.cell ?? table, VALUES.allBlank, name);
    return;
  }
  for (const index of blanks) {
    const [first] = figures.own[index];
    const details = { measure: name, project: setting.projects[index].name };
    if (first) notes.warnings.add(first.cell, VALUES.blankOwn, details);
    // Where a project is missing because its label is wrong, that has its problem already.
    else if (notes.problems.isEmpty) notes.warnings.add(table, VALUES.missingOwn, details);
  }
}

export function settleMeasure(
  draft: MeasureDraft,
  setting: MeasureSetting,
  context: Context,
): { measure: Measure; cells: MeasureCells } {
  const { sources, name, kind, traits, figures } = draft;
  const own = figures.ownValues().map((value) => value ?? 0);
  const pairs = figures.distinctEffects().map(({ project, other, number }) => {
    return { first: Math.min(project, other), second: Math.max(project, other), effect: number ?? 0 };
  });
  warnOfBlanks(draft, setting, context);
  const weight = traits.weight?.value ?? (kind === "score" ? 0 : 1);
  return {
    measure: { name, kind, weight, own, pairs, errorMargin: traits.errorMargin?.value ?? null },
    cells: {
      own: figures.own.map((places) => places.map(({ cell }) => cell)),
      matrix: sources.matrix?.cells ?? null,
      weight: draft.weightCell,
    },
  };
}
