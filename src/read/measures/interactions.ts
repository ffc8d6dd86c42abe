// The list form of interactions.
import type { CellRef } from "../../workbook/address";
import { readLabel, type Context } from "../context";
import type { Figures } from "./figures";
import { isBlank, labelOf } from "../labels";
import { TABLES } from "../messages/tables";
import { VALUES } from "../messages/values";
import type { ListedInteraction, NamedInput } from "../model";
import { INTERACTION_HEADINGS } from "../names";
import type { ProjectNames } from "../projects/project-names";
import { openTable, withoutRemarks, type Table } from "../table";
import { INTERACTION_FIELDS } from "../vocabulary";

export type InteractionField = (typeof INTERACTION_FIELDS.words)[number];

export interface ListTarget {
  readonly measure: ListedInteraction["measure"];
  readonly figures: Figures;
}

export interface ListSetting {
  readonly projects: ProjectNames;
  /** Null if the label is no measure that takes interactions, which it notes. */
  readonly targetOf: (label: string, cell: CellRef) => ListTarget | null;
}

export function openInteractions(
  input: NamedInput,
  projects: ProjectNames,
  context: Context,
): Table<InteractionField> | null {
  const table = openTable(input, { vocabulary: INTERACTION_FIELDS, required: INTERACTION_FIELDS.words }, context);
  return table && withoutRemarks(table, (label) => projects.has(label), context);
}

/** The different measures that the list names. */
export function listedMeasures(table: Table<InteractionField>): string[] {
  const values = new Set(table.recordLines.map((line) => table.required(line, INTERACTION_HEADINGS.measure).value));
  return [...values].flatMap((value) => labelOf(value) ?? []);
}

export function readInteractions(
  table: Table<InteractionField>,
  { projects, targetOf }: ListSetting,
  context: Context,
): ListedInteraction[] {
  const { problems, warnings } = context.notes;
  const listed: ListedInteraction[] = [];
  for (const line of table.recordLines) {
    const entries = [INTERACTION_HEADINGS.project, INTERACTION_HEADINGS.with, INTERACTION_HEADINGS.measure].map(
      (field) => ({ field, ...table.required(line, field) }),
    );
    const labels = entries.map((entry) => readLabel(entry, context));
    const blanks = entries.filter((entry, index) => labels[index] === null && isBlank(entry.value));
    const missing = blanks.map(({ field }) => field);
    if (missing.length > 0) problems.add(blanks[0].cell, TABLES.incomplete, missing);
    const [project, other] = [0, 1].map((side) => {
      const label = labels[side];
      return label === null ? null : projects.resolve(label, entries[side].cell);
    });
    const target = labels[2] === null ? null : targetOf(labels[2], entries[2].cell);
    const effect = table.required(line, INTERACTION_HEADINGS.effect);
    if (project === null || other === null || target === null) {
      context.numbers.read(effect, { blankMeans: "zero" });
      continue;
    }
    if (isBlank(effect.value)) warnings.add(effect.cell, VALUES.blankEffect);
    if (project === other) target.figures.addOwn(project, effect);
    else target.figures.addEffect(effect, { project, other, isListed: true });
    listed.push({ measure: target.measure, project, other, effect: effect.cell });
  }
  return listed;
}
