import { CAPACITY } from "../../model/settings";
import { formatNumber } from "../../model/words";

export const GENERAL = {
  moreAlike: (at: string, count: number): string =>
    `${at} and the cells after it have ${formatNumber(count)} more like the above. They show once those are mended.`,
  tooManyProjects: (at: string, count: number): string =>
    `The project table has ${formatNumber(count)} projects, and the most is ${formatNumber(CAPACITY.projects)}. ` +
    `Leave out those from ${at} on, or split the model.`,
  tooManyMeasures: (_: string, count: number): string =>
    `The model has ${formatNumber(count)} measures, and the most is ${CAPACITY.measures}. Merge some, or leave some out.`,
  tooManyInteractions: (at: string): string =>
    `The model has more than ${formatNumber(CAPACITY.interactions)} interactions, which is the most` +
    `${at ? ` (reading stopped at ${at})` : ""}. Leave out the smallest ones, or split the model.`,
};
