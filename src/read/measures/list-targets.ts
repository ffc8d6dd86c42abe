// Finds the measure that a row of the list of interactions is about.
import type { CellRef } from "../../workbook/address";
import type { Context } from "../context";
import { nearestOf } from "../label-index";
import { MEASURES } from "../messages/measures";
import { PROBABILITY_MEASURE, PROJECT_HEADINGS } from "../names";
import { projectFieldOf } from "../vocabulary";
import type { MeasureDraft, MeasureSetting } from "./drafts";
import type { Figures } from "./figures";
import type { ListSetting, ListTarget } from "./interactions";

export interface ListDestinations extends MeasureSetting {
  readonly drafts: readonly MeasureDraft[];
  readonly probabilities: Figures;
}

function reportUnknown(
  label: string,
  cell: CellRef,
  { sources, matched, drafts }: ListDestinations,
  { notes }: Context,
): void {
  const [column] = sources.projectTable.headings.find(label).items;
  const isMisspeltInLimits = column && [...matched.unknown.values()].includes(column.name);
  if (!sources.isComplete || isMisspeltInLimits) return;
  const nearest = nearestOf(label, [...drafts.map(({ name }) => name), PROBABILITY_MEASURE]);
  if (column) notes.problems.add(cell, MEASURES.noLimitsRow, label);
  else notes.problems.add(cell, MEASURES.unknown, { label, nearest });
}

function findTarget(label: string, cell: CellRef, destinations: ListDestinations, context: Context): ListTarget | null {
  const { matched, drafts, probabilities } = destinations;
  const { problems } = context.notes;
  if (projectFieldOf(label) === PROJECT_HEADINGS.probability) return { measure: "probability", figures: probabilities };
  const found = matched.list.find(label);
  const measure = drafts.findIndex(({ sources }) => sources === found[0]);
  if (found.length === 0) reportUnknown(label, cell, destinations, context);
  else if (found.length > 1) problems.add(cell, MEASURES.ambiguous, { label, names: found.map(({ name }) => name) });
  else if (drafts[measure].kind === "score") problems.add(cell, MEASURES.scoreInteraction, label);
  else return { measure, figures: drafts[measure].figures };
  return null;
}

/** An unknown measure is noted once, however many rows name it. */
export function listTargets(destinations: ListDestinations, context: Context): ListSetting["targetOf"] {
  const targets = new Map<string, ListTarget | null>();
  return (label, cell) => {
    if (!targets.has(label)) targets.set(label, findTarget(label, cell, destinations, context));
    return targets.get(label) ?? null;
  };
}
