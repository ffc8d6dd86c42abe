// Which limits and rules a portfolio breaks, written plainly.
import { chancesOf, flagsOf, totalOf } from "./evaluate";
import type { Constraint, Limit, Problem, Rule, Selection, Side } from "./problem";

export interface Breach {
  readonly constraint: Constraint;
  /** How far past a limit or a size the portfolio is; 1 for a rule or a forced project. */
  readonly amount: number;
}

const SIDES: readonly Side[] = ["min", "max"];
export const RELATIVE_TOLERANCE = 1e-9;

/** How far a total may pass a limit and still meet it. A limit of 0 has no scale of its own, so it takes that of 1. */
export function toleranceOf(limit: number): number {
  return RELATIVE_TOLERANCE * (limit === 0 ? 1 : Math.abs(limit));
}

/** The total that each limit applies to, in the order of the limits. */
export function limitTotals(problem: Problem, selection: Selection): number[] {
  const flags = flagsOf(problem, selection);
  const chances = chancesOf(problem, flags);
  return problem.limits.map((limit) => {
    if (limit.measure === "size") return confine(problem, limit, flags).reduce((sum, flag) => sum + flag, 0);
    const measure = problem.measures[limit.measure];
    return totalOf(measure, confine(problem, limit, measure.kind === "output" ? chances : flags));
  });
}

function confine(problem: Problem, { category }: Limit, shares: readonly number[]): readonly number[] {
  if (category === null) return shares;
  return shares.map((share, project) => (problem.projects[project].categories.includes(category) ? share : 0));
}

function keepsRule(rule: Rule, flags: readonly number[]): boolean {
  const running = ("members" in rule ? rule.members : rule.others).reduce((sum, project) => sum + flags[project], 0);
  switch (rule.kind) {
    case "requires":
      return !flags[rule.project] || running === rule.others.length;
    case "requiresOneOf":
      return !flags[rule.project] || running > 0;
    case "excludes":
      return !flags[rule.project] || running === 0;
    case "together":
      return running === flags[rule.project] * rule.others.length;
    case "atMost":
      return running <= rule.count;
    case "atLeast":
      return running >= rule.count;
    case "exactly":
      return running === rule.count;
  }
}

/** How far the total is on the wrong side of the bound; 0 if it meets it. */
function excess(total: number, bound: number | null, side: Side): number {
  if (bound === null) return 0;
  const amount = side === "min" ? bound - total : total - bound;
  return amount > toleranceOf(bound) ? amount : 0;
}

export function breachesOf(problem: Problem, selection: Selection): Breach[] {
  const flags = flagsOf(problem, selection);
  const breaches: Breach[] = [];
  limitTotals(problem, selection).forEach((total, limit) => {
    for (const side of SIDES) {
      const amount = excess(total, problem.limits[limit][side], side);
      if (amount > 0) breaches.push({ constraint: { kind: "limit", limit, side }, amount });
    }
  });
  problem.rules.forEach((rule, index) => {
    if (!keepsRule(rule, flags)) breaches.push({ constraint: { kind: "rule", rule: index }, amount: 1 });
  });
  problem.projects.forEach(({ force, minSize, maxSize }, project) => {
    if (force === (flags[project] ? "out" : "in")) breaches.push({ constraint: { kind: "force", project }, amount: 1 });
    if (!flags[project]) return;
    for (const side of SIDES) {
      const amount = excess(selection.length, side === "min" ? minSize : maxSize, side);
      if (amount > 0) breaches.push({ constraint: { kind: "projectSize", project, side }, amount });
    }
  });
  return breaches;
}

export function isFeasible(problem: Problem, selection: Selection): boolean {
  return breachesOf(problem, selection).length === 0;
}
