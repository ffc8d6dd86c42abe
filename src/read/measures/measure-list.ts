// Works out which measures there are, and where each one's values stand.
import type { MeasureKind } from "../../model/problem";
import type { CellRef } from "../../workbook/address";
import type { Context } from "../context";
import { LabelIndex } from "../label-index";
import { exactKey, looseKey, splitBracket, wordsOf } from "../labels";
import type { Heading } from "../layout";
import { MEASURES } from "../messages/measures";
import type { MatrixCells } from "../model";
import type { Objective } from "../matrices/scores";
import { isUnit } from "../units";

export interface MatrixSource {
  /** The defined name, and the measure as that spells it. */
  readonly name: string;
  readonly measure: string;
  readonly kind: "input" | "output";
  /** Null if the matrix is at fault. */
  readonly cells: MatrixCells | null;
}

export interface MeasureSources {
  readonly name: string;
  /** Its first cell in the limits table; null if it has no row there. */
  readonly cell: CellRef | null;
  matrix: MatrixSource | null;
  objective: Objective | null;
  column: Heading | null;
}

/** The kind that its matrix or the score table tells. */
export function impliedKind({ matrix, objective }: MeasureSources): MeasureKind | null {
  return matrix?.kind ?? (objective ? "score" : null);
}

/** `Cost` and `Cost (k€)`, but not `Cost (2027)`, which may well stand beside `Cost`. */
function differOnlyByUnit(first: string, second: string): boolean {
  const brackets = [first, second].flatMap((label) => splitBracket(label).bracket ?? []);
  return brackets.length === 1 && isUnit(brackets[0]);
}

export class MeasureList {
  readonly measures: MeasureSources[] = [];
  private readonly index = new LabelIndex<MeasureSources>();

  constructor(private readonly context: Context) {}

  /** The measure of a row of the limits table. */
  declare(label: string, cell: CellRef, headings: LabelIndex<Heading>): MeasureSources {
    const { items, closeness } = this.index.find(label);
    const hasOwnColumn = (name: string): boolean => headings.find(name).closeness === "exact";
    const isSame = ({ name }: MeasureSources): boolean =>
      closeness === "exact" ||
      (!(hasOwnColumn(name) && hasOwnColumn(label)) && (closeness === "loose" || differOnlyByUnit(name, label)));
    return items.find(isSame) ?? this.add(label, cell);
  }

  /** Exact matches go first, so that a loose one cannot take the measure that they are for. */
  addMatrices(matrices: readonly MatrixSource[]): void {
    const spelt = (matrix: MatrixSource): MeasureSources[] =>
      this.measures.filter(({ name }) => squeeze(name) === squeeze(matrix.measure));
    const exactFirst = [...matrices].sort((first, second) => spelt(second).length - spelt(first).length);
    for (const matrix of exactFirst) {
      const alike = spelt(matrix);
      const exact = alike.filter(({ name }) => looseKey(name) === looseKey(matrix.measure));
      const byStem = this.measures.filter(({ name }) => squeeze(splitBracket(name).stem) === squeeze(matrix.measure));
      const loose = byStem.filter((measure) => !measure.matrix);
      const [measure = this.add(matrix.measure, null), rival] = [exact, alike, loose].find((list) => list.length) ?? [];
      const { problems } = this.context.notes;
      if (rival)
        problems.add(rival.cell, MEASURES.sharedSource, { source: matrix.name, names: [measure.name, rival.name] });
      if (measure.matrix) problems.add(measure.cell, MEASURES.twoMatrices, [measure.matrix.name, matrix.name]);
      measure.matrix ??= matrix;
      if (rival) rival.matrix ??= matrix;
    }
  }

  addObjectives(objectives: readonly Objective[]): void {
    const index = new LabelIndex<Objective>();
    for (const objective of objectives) index.add(objective, [objective.name]);
    const claimed = this.claim(index, (measure, objective) => (measure.objective = objective));
    for (const objective of objectives) {
      if (!claimed.has(objective) && !objective.isAside) this.add(objective.name, null).objective = objective;
    }
  }

  addColumns(headings: readonly Heading[]): void {
    const index = new LabelIndex<Heading>();
    for (const heading of headings) index.add(heading, heading.labels);
    const claimed = this.claim(index, (measure, heading) => (measure.column = heading));
    // A matrix's name cannot spell `R&D cost`.
    for (const measure of this.measures.filter(({ cell, matrix, column }) => !cell && matrix && !column)) {
      const isSpeltAlike = ({ name }: Heading): boolean =>
        [name, splitBracket(name).stem].some((label) => squeeze(label) === squeeze(measure.name));
      measure.column = headings.find((heading) => !claimed.has(heading) && isSpeltAlike(heading)) ?? null;
    }
  }

  /** Several if the label is ambiguous. */
  find(label: string): readonly MeasureSources[] {
    const { items } = this.index.find(label);
    if (items.length > 0) return items;
    return this.measures.filter(({ column, matrix, cell }) => {
      const isHeading = column?.labels.some((heading) => exactKey(heading) === exactKey(label));
      return isHeading || (!cell && matrix && squeeze(matrix.measure) === squeeze(label));
    });
  }

  private add(name: string, cell: CellRef | null): MeasureSources {
    const measure = { name, cell, matrix: null, objective: null, column: null };
    this.measures.push(measure);
    this.index.add(measure, [name]);
    return measure;
  }

  /** Gives each measure the one source that bears its name. No source serves two measures. */
  private claim<Source extends { name: string; cell: CellRef }>(
    index: LabelIndex<Source>,
    give: (measure: MeasureSources, source: Source) => void,
  ): Set<Source> {
    const { problems } = this.context.notes;
    const owners = new Map<Source, { measure: MeasureSources; isExact: boolean }>();
    const matches = this.measures.map((measure) => {
      const { items, closeness } = index.find(measure.name);
      return { measure, items, isExact: closeness === "exact" };
    });
    const exactFirst = matches.sort((one, other) => Number(other.isExact) - Number(one.isExact));
    for (const { measure, items, isExact } of exactFirst) {
      const [source, rival] = items.filter((item) => isExact || !owners.get(item)?.isExact);
      if (!source) continue;
      const owner = owners.get(source)?.measure;
      if (rival) problems.add(rival.cell, MEASURES.twoSources, { measure, sources: [source, rival] });
      else if (owner) {
        problems.add(measure.cell, MEASURES.sharedSource, { source: source.name, names: [owner.name, measure.name] });
      }
      owners.set(source, { measure, isExact });
      give(measure, source);
    }
    return new Set(owners.keys());
  }
}

/** `R&D cost`, `R D cost` and `RD cost` alike; but 1.2 is not 12. */
function squeeze(label: string): string {
  return wordsOf(label).replace(/(?<!\d) | (?!\d)/g, "");
}
