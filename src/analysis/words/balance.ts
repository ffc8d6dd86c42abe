import type { Balance, BubbleMap, CategoryMix, MapMeasure, Zone } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { counted, formatNumber, listNames, projectNames } from "../../model/words";

const MOST_NAMES = 8;

export function mapMeasureName({ measures }: Problem, measure: MapMeasure): string {
  if (measure === "probability") return "Probability";
  return measure === "outputs" ? "Total output" : measures[measure].name;
}

/** `Capital + Labour`; null if the model has no input. */
export function costName({ measures }: Problem, { costMeasures }: Balance): string | null {
  if (costMeasures.length === 0) return null;
  return costMeasures.length > 2 ? "Total cost" : costMeasures.map((measure) => measures[measure].name).join(" + ");
}

export function categoryName({ category }: CategoryMix): string {
  return category ?? "(no category)";
}

/** `High Sales, low Probability`. */
export function zoneName(problem: Problem, map: BubbleMap, zone: Pick<Zone, "x" | "y">): string {
  const [across, up] = [map.x, map.y].map(({ measure }) => mapMeasureName(problem, measure));
  return `${zone.y === "high" ? "High" : "Low"} ${up}, ${zone.x} ${across}`;
}

export function describeBalance(problem: Problem, { mix, map }: Balance): string {
  const sentences = [mix.length > 0 && describeMix(mix), map && describeZones(problem, map)].filter(Boolean);
  return sentences.join(" ") || "The model has no categories, and no two measures to plot.";
}

function describeMix(mix: readonly CategoryMix[]): string {
  const named = mix.filter(({ category }) => category !== null);
  const missing = named.filter(({ chosen }) => chosen === 0).map(categoryName);
  if (missing.length === 0) return "Every category has a chosen project.";
  return `Nothing is chosen in ${listNames(missing, MOST_NAMES)}.`;
}

function describeZones(problem: Problem, map: BubbleMap): string {
  const chosen = map.zones.reduce((sum, zone) => sum + zone.chosen, 0);
  if (chosen === 0) return "No project is chosen.";
  const fullest = map.zones.reduce((most, zone) => (zone.chosen > most.chosen ? zone : most));
  const occupied = map.zones.filter((zone) => zone.chosen > 0).length;
  const [across, up] = [map.x, map.y].map(({ measure }) => mapMeasureName(problem, measure));
  const traits = `${fullest.y} ${up} and ${fullest.x} ${across}`;
  if (occupied === 1) return `${chosen === 1 ? "The" : "Every"} chosen project has ${traits}.`;
  const spread = `The chosen projects lie in ${occupied === 4 ? "all" : `${occupied} of the`} 4 zones`;
  return `${spread}; ${fullest.chosen} of ${chosen} ${fullest.chosen === 1 ? "has" : "have"} ${traits}.`;
}

export function describeMap(problem: Problem, balance: Balance & { readonly map: BubbleMap }): string {
  const [across, up] = [balance.map.x, balance.map.y].map(
    ({ measure, border }) => `${formatNumber(border)} for ${mapMeasureName(problem, measure)}`,
  );
  const cost = costName(problem, balance);
  const size = cost === null ? "" : `, sized by ${cost}`;
  return `A bubble for each project on its own${size}. The borders lie at the average of all projects: ${up}, ${across}.`;
}

/** Chosen projects are named first. */
export function describeNearBorders(problem: Problem, { bubbles }: BubbleMap): string {
  const near = [...bubbles.keys()].filter((project) => bubbles[project].nearBorder);
  if (near.length === 0) return "No project is so near a border that error in the data could put it in another zone.";
  const chosen = near.filter((project) => bubbles[project].selected);
  const which =
    chosen.length === 0 ? "None is chosen" : `Chosen: ${listNames(projectNames(problem, chosen), MOST_NAMES)}`;
  const [verb, pronoun] = near.length === 1 ? ["is", "it"] : ["are", "them"];
  return `${counted(near.length, "project")} ${verb} so near a border that error in the data could put ${pronoun} in another zone. ${which}.`;
}
