// Problem → Model: the same mathematics, in the few forms that the search works with.
import { toleranceOf } from "../../model/constraints";
import { signedWeight } from "../../model/evaluate";
import type { Limit, Problem, Rule } from "../../model/problem";
import { chanceFactsOf, FormulaBuilder, type ChanceFacts, type Formula } from "./formula";
import { linksOf, type Link } from "./links";
import { roundDownToStep } from "./step";
import { orderingLinks, twinClassesOf } from "./twins";

/** min ≤ formula ≤ max, where a missing side is infinite. One in the chances has a `min` only. */
export interface Requirement {
  readonly formula: Formula;
  readonly min: number;
  readonly max: number;
  /** Rounding decides whether a total this near to a side meets the limit. Mostly 0. */
  readonly doubt: number;
}

export interface SizeRange {
  readonly min: number;
  readonly max: number;
}

/** The sizes of the portfolios that may hold a project. */
export interface ProjectSizes extends SizeRange {
  readonly project: number;
}

export interface Model {
  readonly problem: Problem;
  readonly projectCount: number;
  readonly revenue: Formula;
  /** The first counts the projects; its range is kept by the domain, where the search narrows it. */
  readonly requirements: readonly Requirement[];
  readonly size: SizeRange;
  readonly projectSizes: readonly ProjectSizes[];
  readonly links: readonly Link[];
  /** Classes of interchangeable projects, which some of the links keep in order. */
  readonly twinClasses: readonly (readonly number[])[];
  /** A measure of the work in one pass over the model. */
  readonly termCount: number;
}

export const SIZE_REQUIREMENT = 0;

export function compile(problem: Problem): Model {
  const chances = chanceFactsOf(problem);
  const everyProject = membersOf(problem, null);
  const revenue = new FormulaBuilder(chances);
  for (const measure of problem.measures) revenue.addMeasure(measure, signedWeight(measure), everyProject);
  const requirements = [
    { formula: countOf([...problem.projects.keys()], chances).build(), min: -Infinity, max: Infinity, doubt: 0 },
    ...problem.limits.filter((limit) => !isOverallSize(limit)).flatMap((limit) => fromLimit(problem, limit, chances)),
    ...problem.rules.flatMap((rule) => fromRule(rule, chances)),
  ];
  return {
    problem,
    projectCount: problem.projects.length,
    revenue: revenue.build(),
    requirements,
    termCount: requirements.reduce(
      (sum, { formula }) => sum + formula.termCount,
      revenue.termCount + problem.chanceEffects.length + 4 * problem.projects.length,
    ),
    size: overallSizeOf(problem),
    projectSizes: problem.projects.flatMap(({ minSize, maxSize }, project) =>
      minSize === null && maxSize === null ? [] : [{ project, ...sizeRangeOf(minSize, maxSize) }],
    ),
    links: linksOf(problem),
    twinClasses: [],
  };
}

/** For ranking, not for counting: of the selections that differ only by twins, one is left. */
export function withTwinsInOrder(model: Model): Model {
  const twinClasses = twinClassesOf(model.problem);
  return { ...model, twinClasses, links: [...model.links, ...orderingLinks(twinClasses)] };
}

function isOverallSize({ measure, category }: Limit): boolean {
  return measure === "size" && category === null;
}

function membersOf({ projects }: Problem, category: string | null): boolean[] {
  return projects.map(({ categories }) => category === null || categories.includes(category));
}

function countOf(projects: readonly number[], chances: ChanceFacts): FormulaBuilder {
  const builder = new FormulaBuilder(chances);
  for (const project of projects) builder.addProject(project, 1);
  return builder;
}

/** The largest total that meets a Max. */
function reachOf(max: number | null): number {
  return max === null ? Infinity : max + toleranceOf(max);
}

function negated(limit: number | null): number | null {
  return limit === null ? null : -limit;
}

function sizeRangeOf(min: number | null, max: number | null): SizeRange {
  return { min: Math.ceil(-reachOf(negated(min))), max: Math.floor(reachOf(max)) };
}

function overallSizeOf({ limits, projects }: Problem): SizeRange {
  const ranges = limits.filter(isOverallSize).map(({ min, max }) => sizeRangeOf(min, max));
  return {
    min: Math.max(0, ...ranges.map(({ min }) => min)),
    max: Math.min(projects.length, ...ranges.map(({ max }) => max)),
  };
}

/** Pulls each side in to the last total that the data can reach. */
function requirementOf(formula: Formula, min: number | null, max: number | null): Requirement {
  const rounding = formula.gross * formula.precision;
  const pullIn = (limit: number | null): number => roundDownToStep(reachOf(limit) + rounding, formula.step);
  const doubtOf = (limit: number | null): number =>
    limit === null ? 0 : pullIn(limit) + 3 * rounding - reachOf(limit);
  const doubt = Math.max(0, doubtOf(negated(min)), doubtOf(max));
  return { formula, min: -pullIn(negated(min)), max: pullIn(max), doubt };
}

function fromLimit(problem: Problem, { measure, category, min, max }: Limit, chances: ChanceFacts): Requirement[] {
  if (min === null && max === null) return [];
  const counts = membersOf(problem, category);
  if (measure === "size") {
    const members = [...counts.keys()].filter((project) => counts[project]);
    return [requirementOf(countOf(members, chances).build(), min, max)];
  }
  const times = (weight: number): Formula => {
    const builder = new FormulaBuilder(chances);
    builder.addMeasure(problem.measures[measure], weight, counts);
    return builder.build();
  };
  const total = times(1);
  if (total.inChances === null) return [requirementOf(total, min, max)];
  // Terms in the chances are only ever overestimated, which is safe for a Min. So a Max becomes a Min on the negative.
  return [
    ...(min === null ? [] : [requirementOf(total, min, null)]),
    ...(max === null ? [] : [requirementOf(times(-1), -max, null)]),
  ];
}

function fromRule(rule: Rule, chances: ChanceFacts): Requirement[] {
  if ("members" in rule) {
    const { kind, count, members } = rule;
    return [
      requirementOf(
        countOf(members, chances).build(),
        kind === "atMost" ? null : count,
        kind === "atLeast" ? null : count,
      ),
    ];
  }
  if (rule.kind !== "requiresOneOf" || rule.others.length === 1) return [];
  const othersLessProject = countOf(rule.others, chances);
  othersLessProject.addProject(rule.project, -1);
  return [requirementOf(othersLessProject.build(), 0, null)];
}
