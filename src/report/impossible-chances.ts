import { impossibleChances } from "../model/evaluate";
import type { Problem, Selection } from "../model/problem";
import { projectNames } from "../model/words";
import { listWithin } from "./project-lists";

/** For each portfolio, a note on the chances that its interactions push below 0 or above 1; "" if there are none. */
export function chanceNotes(problem: Problem, selections: readonly Selection[]): string[] {
  const risky = withRiskyEffectsOnly(problem);
  return selections.map((selection) => {
    const projects = risky.chanceEffects.length === 0 ? [] : impossibleChances(risky, selection);
    return projects.length === 0 ? "" : `Chance outside 0–100%: ${listWithin(projectNames(problem, projects), 80)}`;
  });
}

/** Most projects' chances stay in range whatever runs; leaving their effects out keeps long lists quick. */
function withRiskyEffectsOnly(problem: Problem): Problem {
  const lowest = problem.projects.map(({ probability }) => probability);
  const highest = [...lowest];
  for (const { affected, effect } of problem.chanceEffects) (effect < 0 ? lowest : highest)[affected] += effect;
  const chanceEffects = problem.chanceEffects.filter(({ affected }) => lowest[affected] < 0 || highest[affected] > 1);
  return { ...problem, chanceEffects };
}
