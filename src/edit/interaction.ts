import type { Problem } from "../model/problem";
import type { InteractionWorth } from "../model/result";
import { PROBABILITY_MEASURE } from "../read/names";

/** For "probability", `project` is affected and `other` is the cause; otherwise their order means nothing. */
export type Interaction = Omit<InteractionWorth, "revenueEffect">;

export function interactionsOf({ measures, chanceEffects }: Problem): Interaction[] {
  return [
    ...measures.flatMap(({ pairs }, measure) =>
      pairs.map(({ first, second, effect }) => ({ measure, project: first, other: second, effect })),
    ),
    ...chanceEffects.map(({ affected, cause, effect }): Interaction => ({
      measure: "probability",
      project: affected,
      other: cause,
      effect,
    })),
  ];
}

/** Whether the two are about the same projects and measure, whatever their effects. */
export function isSameInteraction(one: Omit<Interaction, "effect">, another: Omit<Interaction, "effect">): boolean {
  if (one.measure !== another.measure) return false;
  const isMirrored = one.measure !== "probability" && one.project === another.other && one.other === another.project;
  return isMirrored || (one.project === another.project && one.other === another.other);
}

export function measureName(problem: Problem, measure: Interaction["measure"]): string {
  return measure === "probability" ? PROBABILITY_MEASURE : problem.measures[measure].name;
}
