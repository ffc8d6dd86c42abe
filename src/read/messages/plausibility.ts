import { formatExactly, formatPercent } from "../../model/words";
import { joinWith, quote } from "./phrases";

export const PLAUSIBILITY = {
  negativeCosts: (at: string, name: string): string =>
    `${quote(name)} is an Input with only negative values, as in ${at}, which count as savings, not as costs. ` +
    `Type costs as positive numbers.`,
  negativeWeight: (at: string, name: string): string =>
    `${at} gives the Input ${quote(name)} a negative weight, so it adds to revenue. Inputs are subtracted as it is: ` +
    `for a cost, type a positive weight.`,
  effectLikeShare: (at: string, { name, effect }: { name: string; effect: number }): string =>
    `${at} changes ${quote(name)} by the amount ${formatExactly(effect)}, not by ${formatPercent(effect)}. ` +
    `If percentages are meant, type the amounts that they come to.`,
  boundLikeShare: (at: string, bound: number): string =>
    `${at} sets a limit of ${formatExactly(bound)}, not a share of ${formatPercent(bound)}. ` +
    `If a share is meant, type the amount that it comes to.`,
  mixedScales: (at: string, labels: readonly string[]): string =>
    `${joinWith("and", labels.map(quote))}${at && ` (${at})`} are in different units, and revenue takes both as they ` +
    `stand. Convert one, or give it a Weight that does.`,
};
