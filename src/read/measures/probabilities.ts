// Chances of success, which people type as 0.9, 90% or 90.
import type { ChanceEffect } from "../../model/problem";
import type { CellRef } from "../../workbook/address";
import type { Context } from "../context";
import type { Figure, Figures } from "./figures";
import { PROBABILITIES } from "../messages/probabilities";

export interface Probabilities {
  readonly own: readonly number[];
  readonly effects: readonly ChanceEffect[];
  readonly wholePercentages: boolean;
}

export interface ProjectPlace {
  readonly name: string;
  readonly cell: CellRef;
}

/** Numbers no larger than this are more likely fractions that went wrong than percentages. */
const LEAST_WHOLE_PERCENTAGE = 2;
const ROUNDING = 1e-9;

/** Says nothing of its own scale: neither 0 nor a text with a % sign. */
function isUnscaled({ number, value }: Figure): boolean {
  return Boolean(number) && !(typeof value === "string" && /[%％]/.test(value));
}

function size({ number }: Figure): number {
  return Math.abs(number ?? 0);
}

/** If most probabilities are typed as 90, makes fractions of them all and returns true. */
function scalePercentages(figures: Figures, { notes, numbers }: Context): boolean {
  const own = figures.own.flat().filter(isUnscaled);
  const effects = figures.effects.filter(isUnscaled);
  const given = figures.own.flat().filter(({ number }) => number);
  const whole = own.filter((figure) => size(figure) > 1 && size(figure) <= 100);
  const fractions = own.filter((figure) => size(figure) <= 1);
  const example = whole.find((figure) => size(figure) > LEAST_WHOLE_PERCENTAGE);
  if (!example || whole.length <= fractions.length || (whole.length === 1 && given.length > 2)) return false;

  const smallEffects = effects.every((effect) => size(effect) < 1) ? effects : [];
  for (const { cell, value } of [...fractions, ...smallEffects]) {
    notes.problems.add(cell, PROBABILITIES.fractionAmongPercentages, { value, example });
  }
  notes.warnings.add(example.cell, PROBABILITIES.wholePercentages, example.value);
  for (const figure of [...own, ...effects]) figure.number = numbers.convert(figure.cell, (figure.number ?? 0) / 100);
  return true;
}

/** Notes the numbers that cannot be probabilities, and sets them aside so that they raise nothing more. */
function dropImpossible(figures: Figures, { notes }: Context): void {
  for (const figure of figures.own.flat()) {
    if (figure.number === null || (figure.number >= 0 && figure.number <= 1 + ROUNDING)) continue;
    notes.problems.add(figure.cell, PROBABILITIES.outOfRange, figure.value);
    figure.number = null;
  }
  for (const effect of figures.effects.filter((figure) => size(figure) > 1 + ROUNDING)) {
    notes.problems.add(effect.cell, PROBABILITIES.effectOutOfRange, effect.value);
  }
}

function warnOfRange({ own, effects }: Probabilities, places: readonly ProjectPlace[], { notes }: Context): void {
  const [least, most] = [[...own], [...own]];
  for (const { affected, effect } of effects) (effect < 0 ? least : most)[affected] += effect;
  places.forEach(({ name, cell }, project) => {
    const reach = most[project] > 1 + ROUNDING ? most[project] : least[project] < -ROUNDING ? least[project] : null;
    if (reach !== null) notes.warnings.add(cell, PROBABILITIES.canLeaveRange, { name, reach });
  });
}

/** `projects` gives each project's name and its cell in the project table. */
export function settleProbabilities(
  figures: Figures,
  projects: readonly ProjectPlace[],
  context: Context,
): Probabilities {
  const { problems, warnings } = context.notes;
  const wholePercentages = scalePercentages(figures, context);
  dropImpossible(figures, context);
  const own = figures.ownValues().map((probability) => Math.min(1, probability ?? 1));
  const effects = figures.distinctEffects().map(({ project, other, number }) => {
    return { affected: project, cause: other, effect: number ?? 0 };
  });
  const places = projects.map(({ name, cell }, project) => {
    const cells = figures.own[project];
    return { name, cell: (cells.find(({ number }) => number !== null) ?? cells[0])?.cell ?? cell };
  });
  const blanks = figures.blanks();
  if (blanks.length < projects.length) {
    for (const project of blanks) warnings.add(places[project].cell, PROBABILITIES.blank, places[project].name);
  }
  if (own.every((probability) => probability === 0)) warnings.add(places[0].cell, PROBABILITIES.allZero);
  const probabilities = { own, effects, wholePercentages };
  if (problems.isEmpty) warnOfRange(probabilities, places, context);
  return probabilities;
}
