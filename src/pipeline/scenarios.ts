import type { Problem } from "../model/problem";
import { isBestProven, type Result } from "../model/result";
import type { Scenario } from "../model/scenario";
import { limitName, projectNames } from "../model/words";

export function scenarioOf(name: string, problem: Problem, result: Result): Scenario {
  const ranking = result.withInteractions;
  const best = ranking.portfolios.at(0);
  const forced = (force: "in" | "out"): string[] =>
    problem.projects.filter((project) => project.force === force).map((project) => project.name);
  return {
    name,
    solvedAt: result.solvedAt,
    proven: ranking.status === "infeasible" || isBestProven(ranking),
    revenue: best?.revenue ?? null,
    projects: projectNames(problem, best?.projects ?? []),
    forcedIn: forced("in"),
    forcedOut: forced("out"),
    totals: (best?.totals ?? []).map((total, index) => ({ measure: problem.measures[index].name, total })),
    limits: problem.limits
      .filter(({ min, max }) => min !== null || max !== null)
      .map((limit) => ({ name: limitName(problem, limit), min: limit.min, max: limit.max })),
  };
}
