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
import type { Entry } from "../view";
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

const LABEL_FIELDS = [INTERACTION_HEADINGS.project, INTERACTION_HEADINGS.with, INTERACTION_HEADINGS.measure];

function reportBlanks(table: Table<InteractionField>, line: number, { notes }: Context): void {
  const missing = LABEL_FIELDS.filter((field) => isBlank(table.required(line, field).value));
  if (missing.length > 0) notes.problems.add(table.required(line, missing[0]).cell, TABLES.incomplete, missing);
}

export function readInteractions(
  table: Table<InteractionField>,
  { projects, targetOf }: ListSetting,
  context: Context,
): ListedInteraction[] {
  const lookUp = <Found>(entry: Entry, find: (label: string, cell: CellRef) => Found | null): Found | null => {
    const label = readLabel(entry, context);
    return label === null ? null : find(label, entry.cell);
  };
  const projectOf = (label: string, cell: CellRef): number | null => projects.resolve(label, cell);
  const listed: ListedInteraction[] = [];
  for (const line of table.recordLines) {
    const project = lookUp(table.required(line, INTERACTION_HEADINGS.project), projectOf);
    const other = lookUp(table.required(line, INTERACTION_HEADINGS.with), projectOf);
    const target = lookUp(table.required(line, INTERACTION_HEADINGS.measure), targetOf);
    const effect = table.required(line, INTERACTION_HEADINGS.effect);
    if (project === null || other === null || target === null) {
      reportBlanks(table, line, context);
      context.numbers.read(effect, { blankMeans: "zero" });
      continue;
    }
    if (isBlank(effect.value)) context.notes.warnings.add(effect.cell, VALUES.blankEffect);
    if (project === other) target.figures.addOwn(project, effect);
    else target.figures.addEffect(effect, { project, other, isListed: true });
    listed.push({ measure: target.measure, project, other, effect: effect.cell });
  }
  return listed;
}
