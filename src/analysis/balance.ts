// The mix of the recommended portfolio: by category, and on the bubble map.
import type { Balance, CategoryMix } from "../model/analysis";
import { chancesOf, flagsOf, totalOf } from "../model/evaluate";
import type { Problem, Project } from "../model/problem";
import type { MapAxes, Subject } from "./answer";
import { mapOf } from "./bubble-map";
import { costMeasuresOf, costOf } from "./cost";

export function balanceOf(subject: Subject & MapAxes): Balance {
  const flags = flagsOf(subject.problem, subject.ranking.portfolios[0].projects);
  return {
    costMeasures: costMeasuresOf(subject.problem),
    mix: mixOf(subject.problem, flags),
    map: mapOf(subject, flags),
  };
}

/** Null stands for the projects that have no category. */
export function isInCategory({ categories }: Project, category: string | null): boolean {
  return category === null ? categories.length === 0 : categories.includes(category);
}

function mixOf(problem: Problem, flags: readonly number[]): CategoryMix[] {
  const categories = new Set<string | null>(problem.projects.flatMap((project) => project.categories));
  if (categories.size === 0) return [];
  if (problem.projects.some((project) => project.categories.length === 0)) categories.add(null);
  const chances = chancesOf(problem, flags);
  return [...categories].map((category) => {
    const isMember = problem.projects.map((project) => isInCategory(project, category));
    const confine = (shares: readonly number[]): number[] => shares.map((share, at) => (isMember[at] ? share : 0));
    const [ownFlags, ownChances] = [confine(flags), confine(chances)];
    const totals = problem.measures.map((measure) =>
      totalOf(measure, measure.kind === "output" ? ownChances : ownFlags),
    );
    return {
      category,
      candidates: isMember.filter(Boolean).length,
      chosen: ownFlags.filter(Boolean).length,
      totals,
      cost: costOf(problem, (measure) => totals[measure]),
    };
  });
}
