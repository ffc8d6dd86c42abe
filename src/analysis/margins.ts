// How far each number of the data may be off.
import type { Measure, Problem } from "../model/problem";
import type { Settings } from "../model/settings";
import type { Random } from "../solver/random";

export function marginOf(measure: Measure, settings: Settings): number {
  return measure.errorMargin ?? settings.errorMargin;
}

/** As far up as down, and never past 0 or 1: a sure project stays sure. */
export function probabilityReach(probability: number, { errorMargin }: Settings): number {
  return Math.min(probability * Math.min(1, errorMargin), 1 - probability);
}

/** The problem with each number drawn evenly within its margin, on its own. */
export function drawData(problem: Problem, settings: Settings, random: Random): Problem {
  const error = (): number => 2 * random() - 1;
  const drawEffect = <Link extends { effect: number }>(link: Link, margin: number): Link => ({
    ...link,
    effect: link.effect * (1 + margin * error()),
  });
  return {
    ...problem,
    projects: problem.projects.map((project) => ({
      ...project,
      probability: project.probability + probabilityReach(project.probability, settings) * error(),
    })),
    chanceEffects: problem.chanceEffects.map((link) => drawEffect(link, settings.errorMargin)),
    measures: problem.measures.map((measure) => {
      const margin = marginOf(measure, settings);
      const own = measure.own.map((value) => value * (1 + margin * error()));
      return { ...measure, own, pairs: measure.pairs.map((pair) => drawEffect(pair, margin)) };
    }),
  };
}
