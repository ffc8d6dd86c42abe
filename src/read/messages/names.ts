import type { ReferenceFault } from "../locate/reference";
import { INPUT_NAMES } from "../names";
import { joinWith, NAME_MANAGER, quote } from "./phrases";

const FAULTS: Readonly<Record<ReferenceFault, string>> = {
  deleted: "points at cells that were deleted (#REF!)",
  severalAreas: "points at several separate ranges",
  constant: "holds a value, not a range of cells",
  otherWorkbook: "points into another workbook",
  unknownTarget: "points at a sheet, table, column or name that is not in this workbook",
  formula: "is a formula whose range cannot be worked out here",
};

export const NAMES = {
  noModel: (): string =>
    `This workbook has no model yet: nothing is named ${INPUT_NAMES.projects}. Use "Set up from my table" in the ` +
    `pane, or select your project table with its headings and type ${INPUT_NAMES.projects} in Excel's Name Box.`,
  noProjects: (): string =>
    `Nothing is named ${INPUT_NAMES.projects}. Select the project table with its headings, and type that name in ` +
    `Excel's Name Box.`,
  misspelt: (_: string, { name, intended }: { name: string; intended: string }): string =>
    `The name ${name} is not read. If it is meant to be ${intended}, rename it under ${NAME_MANAGER}.`,
  onSeveralSheets: (_: string, { name, sheets }: { name: string; sheets: readonly string[] }): string =>
    `The sheets ${joinWith("and", sheets.map(quote))} each have their own name ${name}, as happens when a sheet is ` +
    `copied. Under ${NAME_MANAGER}, delete all but the one to use.`,
  unresolved: (_: string, { name, formula, fault }: { name: string; formula: string; fault: ReferenceFault }): string =>
    `The name ${name} ${FAULTS[fault]}${fault === "deleted" ? "" : `: ${quote(`=${formula}`)}`}. Under ` +
    `${NAME_MANAGER}, point it at one block of cells in this workbook` +
    (fault === "formula" ? ". For a range that grows, use whole columns or an Excel table." : ", or delete it."),
};
