// Twins are projects that could swap places without changing any portfolio's revenue or feasibility.
import type { Measure, Problem } from "../../model/problem";
import { linksOf, type Link } from "./links";

/** Receives one thing that joins two projects, as seen from the first. */
type TieVisitor = (project: number, other: number, kind: number, amount: number) => void;

/** A project's ties, spelt out, by the project at the other end. */
type Ties = Map<number, string>;

/** Look-alikes that differ in more ways than this are not worth sorting out. */
const MOST_CLASSES_ALIKE = 8;

/** Each class in project order; none of one project. */
export function twinClassesOf(problem: Problem): number[][] {
  const alike = groupsOfAlike(problem);
  if (alike.length === 0) return [];
  const ties = new Map(alike.flat().map((project): [number, Ties] => [project, new Map()]));
  visitTies(problem, (project, other, kind, amount) => {
    const known = ties.get(project);
    known?.set(other, `${known.get(other) ?? ""}${kind}:${amount} `);
  });
  return alike.flatMap((group) => splitIntoClasses(group, ties)).filter((twins) => twins.length > 1);
}

/** With these, only one selection is searched among those that differ by twins: the one that takes the earliest. */
export function orderingLinks(twinClasses: readonly (readonly number[])[]): Link[] {
  return twinClasses.flatMap((twins) =>
    twins.slice(1).map((project, index): Link => ({ kind: "requires", project, other: twins[index] })),
  );
}

function measuresThatMatter({ measures, limits }: Problem): Measure[] {
  return measures.filter(({ weight }, index) => weight !== 0 || limits.some(({ measure }) => measure === index));
}

function visitTies(problem: Problem, visit: TieVisitor): void {
  const [AFFECTED, CAUSE, REQUIRES, REQUIRED, EXCLUDES, FIRST_MEASURE] = [0, 1, 2, 3, 4, 5];
  measuresThatMatter(problem).forEach(({ pairs }, index) => {
    for (const { first, second, effect } of pairs) {
      visit(first, second, FIRST_MEASURE + index, effect);
      visit(second, first, FIRST_MEASURE + index, effect);
    }
  });
  for (const { affected, cause, effect } of problem.chanceEffects) visit(affected, cause, AFFECTED, effect);
  for (const { affected, cause, effect } of problem.chanceEffects) visit(cause, affected, CAUSE, effect);
  const links = linksOf(problem);
  for (const { kind, project, other } of links) visit(project, other, kind === "requires" ? REQUIRES : EXCLUDES, 1);
  for (const { kind, project, other } of links) visit(other, project, kind === "requires" ? REQUIRED : EXCLUDES, 1);
}

/** Projects whose own data agree, and which stand in the same counted rules. */
function groupsOfAlike(problem: Problem): number[][] {
  const measures = measuresThatMatter(problem);
  const limited = [...new Set(problem.limits.map(({ category }) => category))];
  const portraits = problem.projects.map(({ force, probability, minSize, maxSize, categories }, project) => {
    const memberships = limited.map((category) => category !== null && categories.includes(category));
    return [force, probability, minSize, maxSize, memberships, measures.map(({ own }) => own[project])].join();
  });
  problem.rules.forEach((rule, index) => {
    if (rule.kind === "requiresOneOf") portraits[rule.project] += `;needs ${index}`;
    const members = "members" in rule ? rule.members : rule.kind === "requiresOneOf" ? rule.others : [];
    for (const member of members) portraits[member] += `;in ${index}`;
  });
  const groups = new Map<string, number[]>();
  portraits.forEach((portrait, project) => {
    if (!groups.get(portrait)?.push(project)) groups.set(portrait, [project]);
  });
  return [...groups.values()].filter((group) => group.length > 1);
}

function splitIntoClasses(group: readonly number[], ties: ReadonlyMap<number, Ties>): number[][] {
  const classes: number[][] = [];
  for (const project of group) {
    const twins = classes.find(([first]) => canSwap(first, project, ties));
    if (twins) twins.push(project);
    else if (classes.length < MOST_CLASSES_ALIKE || ties.get(project)!.size === 0) classes.push([project]);
  }
  return classes;
}

function canSwap(one: number, other: number, ties: ReadonlyMap<number, Ties>): boolean {
  const oneTies = ties.get(one)!;
  const otherTies = ties.get(other)!;
  const swapped = (project: number): number => (project === other ? one : project === one ? other : project);
  return (
    oneTies.size === otherTies.size && [...oneTies].every(([project, tie]) => otherTies.get(swapped(project)) === tie)
  );
}
