// Each question is the same problem with something changed. These make the changes.
import type { Bound } from "../model/analysis";
import type { Constraint, Limit, Measure, Problem, Side } from "../model/problem";

const SIDES: readonly Side[] = ["min", "max"];

export function boundsOf({ limits }: Problem): Bound[] {
  return limits.flatMap((row, limit) =>
    SIDES.filter((side) => row[side] !== null).map((side): Bound => ({ kind: "limit", limit, side })),
  );
}

export function constraintsOf(problem: Problem): Constraint[] {
  const ofProjects = problem.projects.flatMap(({ force, minSize, maxSize }, project): Constraint[] => [
    ...(force === null ? [] : [{ kind: "force", project } as const]),
    ...(minSize === null ? [] : [{ kind: "projectSize", project, side: "min" } as const]),
    ...(maxSize === null ? [] : [{ kind: "projectSize", project, side: "max" } as const]),
  ]);
  return [...boundsOf(problem), ...ofProjects, ...problem.rules.map((_, rule): Constraint => ({ kind: "rule", rule }))];
}

/** Equal for equal constraints. */
export function keyOf(constraint: Constraint): string {
  return JSON.stringify(constraint, ["kind", "limit", "rule", "project", "side"]);
}

/** The problem with these constraints and no others. */
export function keepOnly(problem: Problem, constraints: readonly Constraint[]): Problem {
  const keys = new Set(constraints.map(keyOf));
  const ifKept = <Value>(value: Value | null, constraint: Constraint): Value | null =>
    value !== null && keys.has(keyOf(constraint)) ? value : null;
  return {
    ...problem,
    projects: problem.projects.map((row, project) => ({
      ...row,
      force: ifKept(row.force, { kind: "force", project }),
      minSize: ifKept(row.minSize, { kind: "projectSize", project, side: "min" }),
      maxSize: ifKept(row.maxSize, { kind: "projectSize", project, side: "max" }),
    })),
    limits: problem.limits.map((row, limit) => ({
      ...row,
      min: ifKept(row.min, { kind: "limit", limit, side: "min" }),
      max: ifKept(row.max, { kind: "limit", limit, side: "max" }),
    })),
    rules: problem.rules.filter((_, rule) => keys.has(keyOf({ kind: "rule", rule }))),
  };
}

/** Null lifts the bound. */
export function withBound(problem: Problem, { limit, side }: Bound, value: number | null): Problem {
  return {
    ...problem,
    limits: problem.limits.map((row, index) => (index === limit ? { ...row, [side]: value } : row)),
  };
}

export function withForce(problem: Problem, project: number, force: "in" | "out"): Problem {
  return { ...problem, projects: problem.projects.map((row, index) => (index === project ? { ...row, force } : row)) };
}

/** Every portfolio earns 0, so the solver stops at the first feasible one. */
export function withoutRevenue(problem: Problem): Problem {
  return { ...problem, measures: problem.measures.map((measure) => ({ ...measure, weight: 0 })) };
}

/** A measure of no weight whose total is what the limit applies to. */
export function measureOfLimit(problem: Problem, { measure, category }: Pick<Limit, "measure" | "category">): Measure {
  const whole: Measure =
    measure === "size"
      ? { name: "", kind: "score", weight: 0, own: problem.projects.map(() => 1), pairs: [], errorMargin: 0 }
      : { ...problem.measures[measure], weight: 0 };
  if (category === null) return whole;
  const counts = problem.projects.map(({ categories }) => categories.includes(category));
  return {
    ...whole,
    own: whole.own.map((value, project) => (counts[project] ? value : 0)),
    pairs: whole.pairs.filter(({ first, second }) => counts[first] && counts[second]),
  };
}

/** The best portfolio is now the one that asks least of the bound: the lowest total for a Max, the highest for a Min. */
export function easiestOn(problem: Problem, { limit, side }: Bound): Problem {
  const measure = measureOfLimit(problem, problem.limits[limit]);
  const weight = (side === "max") === (measure.kind === "input") ? 1 : -1;
  return { ...problem, measures: [...withoutRevenue(problem).measures, { ...measure, weight }] };
}
