import { formatPercent } from "../../model/words";
import { addressOf } from "../../workbook/address";
import type { CellValue } from "../../workbook/grid";
import type { Entry } from "../view";
import { quote, show } from "./phrases";

function asPercentage(value: CellValue): string {
  return typeof value === "number" && Math.abs(value) > 1 && Math.abs(value) <= 100 ? ` Did you mean ${value}%?` : "";
}

export const PROBABILITIES = {
  wholePercentages: (at: string, value: CellValue): string =>
    `${at} holds ${show(value)}, so all probabilities and their changes are read as percentages: 90 for 90%. ` +
    `To be explicit, type them with a % sign.`,
  fractionAmongPercentages: (at: string, { value, example }: { value: CellValue; example: Entry }): string =>
    `${at} holds ${show(value)}, which looks like a fraction, but ${addressOf(example.cell)} holds ` +
    `${show(example.value)} for a percentage. Type all probabilities and their changes one way: 90%, 0.9 or 90.`,
  outOfRange: (at: string, value: CellValue): string =>
    `${at} holds ${show(value)}, which cannot be a probability.${asPercentage(value)} Type one from 0% to 100%.`,
  effectOutOfRange: (at: string, value: CellValue): string =>
    `${at} holds ${show(value)}, which is too much for a change in probability.${asPercentage(value)} ` +
    `Type one from -100% to 100%.`,
  blank: (at: string, project: string): string =>
    `${at} gives no probability for ${quote(project)}, so it is taken as certain. Type 100% if that is right.`,
  allZero: (at: string): string =>
    `Every project's own probability is 0, as in ${at}. If they are certain, clear those cells or type 100%.`,
  canLeaveRange: (at: string, { name, reach }: { name: string; reach: number }): string =>
    `Interactions can take the chance of ${quote(name)} (${at}) to ${formatPercent(reach)}, and it is not capped. ` +
    `Check its probability and the effects on it.`,
};
