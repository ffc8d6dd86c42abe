import { formatExactly } from "../../model/words";
import { addressOf } from "../../workbook/address";
import type { CellValue } from "../../workbook/grid";
import type { NumberText } from "../number-text";
import type { Entry } from "../view";
import { quote, show } from "./phrases";

const BLANK_MEANINGS = { zero: "0", noLimit: "no limit", certain: "100%", default: "the default" } as const;

export type BlankMeaning = keyof typeof BLANK_MEANINGS;

interface OwnValue {
  readonly measure: string;
  readonly project: string;
}

interface TwoCells {
  readonly first: Entry;
  readonly second: Entry;
}

type Pair = OwnValue & TwoCells & { readonly other: string };

export const VALUES = {
  errorValue: (at: string, error: string): string =>
    `${at} shows the error ${error}. Mend its formula, or type a value.`,
  uncalculated: (at: string): string =>
    `${at} holds a formula that was saved without its result. Open the workbook in Excel or LibreOffice and save it.`,
  notANumber: (at: string, { value, blankMeans }: { value: CellValue; blankMeans: BlankMeaning }): string =>
    `${at} holds ${show(value)}. ${value instanceof Object ? "Set its format to Number and type" : "Type"} a number, ` +
    `or clear the cell for ${BLANK_MEANINGS[blankMeans]}.`,
  ambiguousNumber: (at: string, { value, readings }: { value: CellValue; readings: NumberText["readings"] }): string =>
    `${at} holds the text ${show(value)}, which could be ${readings["."]} or ${readings[","]}. Type it again as a number.`,
  suffixExpanded: (at: string, { value, number }: { value: CellValue; number: number }): string =>
    `${at} holds ${show(value)}, which is read as ${formatExactly(number)}, and likewise for others on that sheet. ` +
    `If the measure is kept in thousands or millions, say so in its heading: "Cost (k€)".`,
  blankOwn: (at: string, { measure, project }: OwnValue): string =>
    `${at} is blank, so ${quote(project)} is taken to have 0 for ${measure}. Type 0 if that is right.`,
  missingOwn: (at: string, { measure, project }: OwnValue): string =>
    `The table at ${at} leaves out ${quote(project)}, so it is taken to have 0 for ${measure}. Add it if it has a value.`,
  allBlank: (at: string, measure: string): string =>
    `No project has a value of its own for ${measure}, so all are taken as 0. See ${at}, and type them if they have.`,
  blankEffect: (at: string): string =>
    `${at} is blank, so this interaction does nothing. Type its effect, or clear the row.`,
  ownDisagrees: (at: string, { measure, project, first, second }: OwnValue & TwoCells): string =>
    `${at} gives ${quote(project)} ${show(second.value)} for ${measure}, but ${addressOf(first.cell)} gives it ` +
    `${show(first.value)}. Make them agree, or clear one.`,
  pairDisagrees: (at: string, { measure, project, other, first, second }: Pair): string =>
    `${at} holds ${show(second.value)} and ${addressOf(first.cell)} holds ${show(first.value)}, both for ` +
    `${quote(project)} with ${quote(other)} in ${measure}. A pair has one value: make them agree, or clear one.`,
  pairRepeated: (at: string, { measure, project, other, first }: Pair): string =>
    `${at} repeats ${addressOf(first.cell)}: ${quote(project)} with ${quote(other)} in ${measure}. It counts once. ` +
    `Remove one, and if they are two separate effects, type their sum in the other.`,
};
