import type { MeasureKind } from "../../model/problem";
import { addressOf, type CellRef } from "../../workbook/address";
import { INPUT_NAMES, KIND_WORDS } from "../names";
import { joinWith, NAME_MANAGER, quote, suggest } from "./phrases";

interface Placed {
  readonly name: string;
  readonly cell: CellRef;
}

interface KindDisagreement {
  readonly name: string;
  readonly stated: MeasureKind;
  readonly implied: MeasureKind;
  readonly matrix: { readonly name: string } | null;
}

export const MEASURES = {
  none: (): string =>
    `The model has no measures. In a range named ${INPUT_NAMES.limits}, with the headings Measure, Kind, Min and ` +
    `Max, give a row to each column of the project table that counts: an Input for a cost, an Output for a value.`,
  noValues: (
    at: string,
    { name, nearest, beside }: { name: string; nearest: string | null; beside: CellRef | null },
  ): string =>
    beside
      ? `${at} names ${quote(name)}, whose column (${addressOf(beside)}) lies just outside ${INPUT_NAMES.projects}. ` +
        `Extend that name under ${NAME_MANAGER}.`
      : `${at} names ${quote(name)}, but no column, matrix or objective has that name.${suggest(nearest)} ` +
        `Correct it, or add a column with that heading to the project table.`,
  twoSources: (_: string, { measure, sources }: { measure: { name: string }; sources: readonly Placed[] }): string =>
    `The measure ${quote(measure.name)} could be ` +
    `${sources.map(({ name, cell }) => `${quote(name)} at ${addressOf(cell)}`).join(" or ")}. ` +
    `Give each a heading of its own, and use it in full in ${INPUT_NAMES.limits}.`,
  sharedSource: (at: string, { source, names }: { source: string; names: readonly string[] }): string =>
    `${quote(source)} could hold the values of ${joinWith("or", names.map(quote))}${at && ` (${at})`}. ` +
    `Give each measure its own column or matrix, named in full.`,
  looselyMatched: (at: string, { label, source }: { label: string; source: string }): string =>
    `${at} names ${quote(label)}, which is taken to be all of ${quote(source)}. ` +
    `To limit only some projects, use the Category column.`,
  twoMatrices: (_: string, names: readonly string[]): string =>
    `${joinWith("and", names)} are matrices of the same measure. Rename or delete one under ${NAME_MANAGER}.`,
  scoreWithMatrix: (at: string, { name, matrix }: { name: string; matrix: string }): string =>
    `${at} makes ${quote(name)} a score, but it also has the matrix ${matrix}. Rename one of them.`,
  kindDisagrees: (at: string, { name, stated, implied, matrix }: KindDisagreement): string =>
    `${at} gives ${quote(name)} the kind ${KIND_WORDS[stated]}, but its values are in ` +
    `${matrix?.name ?? INPUT_NAMES.scores}. Change the Kind to ${KIND_WORDS[implied]}, or ` +
    `${matrix ? "rename the matrix" : "move the values to the project table"}.`,
  noKind: (at: string, name: string): string =>
    `${at} does not say what kind of measure ${quote(name)} is. Under the heading Kind, type Input (a cost or a ` +
    `resource), Output (a benefit) or Score.`,
  unknown: (at: string, { label, nearest }: { label: string; nearest: string | null }): string =>
    `${at} names ${quote(label)}, which is not a measure of this model.${suggest(nearest)} Correct it wherever the ` +
    `list has it, or add the measure.`,
  ambiguous: (at: string, { label, names }: { label: string; names: readonly string[] }): string =>
    `${at} names ${quote(label)}, which could be ${joinWith("or", names.map(quote))}. Type the name in full.`,
  noLimitsRow: (at: string, label: string): string =>
    `${at} names ${quote(label)}, which has no row in ${INPUT_NAMES.limits}. Add one, with the Kind Input or Output.`,
  scoreInteraction: (at: string, label: string): string =>
    `${at} names ${quote(label)}, which is a score, and scores have no interactions. Remove its rows from the list, ` +
    `or make the measure an Output.`,
  unusedScore: (at: string, name: string): string =>
    `The score ${quote(name)} (${at}) has no effect on the ranking. To use it, give it a Min, a Max or a Weight in ` +
    `${INPUT_NAMES.limits}.`,
  matrixWithoutRow: (
    at: string,
    { name, measure, kind }: { name: string; measure: string; kind: MeasureKind },
  ): string =>
    `${name} (at ${at}) has no row in ${INPUT_NAMES.limits}, so ${quote(measure)} has no limit and is ` +
    `${kind === "input" ? "taken off" : "added to"} revenue in full. Add a row for it, or check the name's spelling.`,
};
