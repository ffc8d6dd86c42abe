import { formatExactly, SIZE_MEASURE } from "../../model/words";
import { addressOf, type CellRef } from "../../workbook/address";
import { quote, suggest } from "./phrases";

export const LIMITS = {
  unknownKind: (at: string, label: string): string =>
    `${at} holds ${quote(label)}. Type Input (a cost or a resource), Output (a benefit) or Score.`,
  rowsDisagree: (at: string, { field, first }: { field: string; first: CellRef }): string =>
    `${at} and ${addressOf(first)} give one measure a different ${field}. Make them agree, or clear one.`,
  crossed: (
    at: string,
    { name, min, max, maxCell }: { name: string; min: number; max: number; maxCell: CellRef },
  ): string =>
    `${at} sets a Min of ${formatExactly(min)} for ${name}, above its Max of ${formatExactly(max)} in ` +
    `${addressOf(maxCell)}. Lower the Min or raise the Max.`,
  doubled: (at: string, { name, first }: { name: string; first: CellRef }): string =>
    `${at} limits ${name} a second time, after ${addressOf(first)}. Remove one row, or correct its Measure or Category.`,
  unknownCategory: (at: string, { label, nearest }: { label: string; nearest: string | null }): string =>
    `${at} names the category ${quote(label)}, which no project has.${suggest(nearest)} Correct it, or fill in the ` +
    `project table's Category column.`,
  weightOnSize: (at: string): string =>
    `${at} is not used: ${SIZE_MEASURE} takes no weight. For a charge per project, add a measure that is 1 for each.`,
  totalRow: (at: string): string =>
    `The row of ${at} is left out as a total. To limit a sum of measures, add a column for it to the project table.`,
  unusedColumn: (at: string, name: string): string =>
    `The column ${quote(name)} (${at}) is not read. If it holds limits, head it Min or Max.`,
};
