/** A portfolio's projects, as ascending positions in `Problem.projects`. */
export type Selection = readonly number[];

export interface Project {
  readonly name: string;
  readonly force: "in" | "out" | null;
  /** Its chance of success when it runs alone (p_jj). */
  readonly probability: number;
  /** The least and the greatest size of any portfolio that holds it. */
  readonly minSize: number | null;
  readonly maxSize: number | null;
  /** Spelt alike on every project and limit that shares a category. */
  readonly categories: readonly string[];
}

/** A resource or benefit interaction (u_hj, v_hj). Each pair stands once, with `first < second`. */
export interface PairEffect {
  readonly first: number;
  readonly second: number;
  readonly effect: number;
}

/** An outcome interaction (p_jl): the change in one project's chance when the other runs too. */
export interface ChanceEffect {
  readonly affected: number;
  readonly cause: number;
  readonly effect: number;
}

export type MeasureKind = "input" | "output" | "score";

export interface Measure {
  readonly name: string;
  readonly kind: MeasureKind;
  /** As the user gives it: revenue subtracts weighted inputs, and adds weighted outputs and scores. */
  readonly weight: number;
  /** Each project's value alone, in project order. */
  readonly own: readonly number[];
  /** Always empty for a score. */
  readonly pairs: readonly PairEffect[];
  /** How far its data may be off, as a fraction; null leaves it to the settings. */
  readonly errorMargin: number | null;
}

export interface Limit {
  /** A position in `Problem.measures`, or "size" for the number of projects. */
  readonly measure: number | "size";
  /** Counts only this category's projects and the pairs among them. Chances still depend on the whole portfolio. */
  readonly category: string | null;
  readonly min: number | null;
  readonly max: number | null;
}

/** If `project` runs: all of the others run, at least one does, or none does. "together" is all or none. */
export interface ProjectRule {
  readonly kind: "requires" | "requiresOneOf" | "excludes" | "together";
  readonly project: number;
  readonly others: readonly number[];
}

export interface GroupRule {
  readonly kind: "atMost" | "atLeast" | "exactly";
  readonly count: number;
  /** No project stands twice. */
  readonly members: readonly number[];
}

export type Rule = ProjectRule | GroupRule;

/** Plain data, so that it can be posted to a worker. */
export interface Problem {
  readonly projects: readonly Project[];
  readonly measures: readonly Measure[];
  readonly chanceEffects: readonly ChanceEffect[];
  readonly limits: readonly Limit[];
  readonly rules: readonly Rule[];
}

export type Side = "min" | "max";

/** One thing that a portfolio must keep to. Numbers are positions in the problem's lists. */
export type Constraint =
  | { readonly kind: "limit"; readonly limit: number; readonly side: Side }
  | { readonly kind: "rule"; readonly rule: number }
  | { readonly kind: "force"; readonly project: number }
  | { readonly kind: "projectSize"; readonly project: number; readonly side: Side };

export function withoutInteractions(problem: Problem): Problem {
  return { ...problem, measures: problem.measures.map((measure) => ({ ...measure, pairs: [] })), chanceEffects: [] };
}

export function countInteractions(problem: Problem): number {
  return problem.measures.reduce((sum, measure) => sum + measure.pairs.length, problem.chanceEffects.length);
}

/** The projects with these names. A name that the problem lacks is passed over. */
export function selectionOf({ projects }: Problem, names: readonly string[]): Selection {
  const chosen = new Set(names);
  return projects.flatMap(({ name }, project) => (chosen.has(name) ? [project] : []));
}
