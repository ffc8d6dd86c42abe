// The standard linearisation: one variable for each product of flags, held only from the side on which it could cheat.
import { signedWeight } from "../model/evaluate";
import type { Limit, Problem, Project, Rule } from "../model/problem";
import { addTerm, expand, projectsOf, type Polynomial } from "./monomials";

export interface LinearRow {
  readonly name: string;
  readonly terms: Polynomial;
  readonly relation: "<=" | ">=" | "=";
  readonly bound: number;
}

export interface LinearModel {
  readonly revenue: Polynomial;
  readonly rows: readonly LinearRow[];
  /** The products of two or more flags that the model uses. */
  readonly products: readonly string[];
}

type UnnamedRow = Omit<LinearRow, "name">;

export function linearise(problem: Problem): LinearModel {
  const revenue = revenueOf(problem);
  const rows = [
    ...problem.limits.flatMap((limit, index) => named(`limit${index + 1}`, limitRows(problem, limit))),
    ...problem.rules.flatMap((rule, index) => named(`rule${index + 1}`, ruleRows(rule))),
    ...problem.projects.flatMap((project, index) => named(`project${index + 1}`, projectRows(problem, project, index))),
  ];
  const { helpful, harmful } = classifyProducts(revenue, rows);
  const productRows = [...[...helpful].flatMap(ceilingRows), ...[...harmful].map(floorRow)];
  return {
    revenue,
    rows: [...rows, ...named("product", productRows)],
    products: [...new Set([...helpful, ...harmful])],
  };
}

function named(prefix: string, rows: readonly UnnamedRow[]): LinearRow[] {
  return rows.map((row, index) => ({ ...row, name: `${prefix}_${index + 1}` }));
}

/** Σ z over `projects`, plus `coefficient` times the product of `extra`. */
function sumOf(projects: readonly number[], extra: readonly number[] = [], coefficient = 0): Polynomial {
  const terms: Polynomial = new Map();
  for (const project of projects) addTerm(terms, [project], 1);
  addTerm(terms, extra, coefficient);
  return terms;
}

function revenueOf(problem: Problem): Polynomial {
  const revenue: Polynomial = new Map();
  for (const measure of problem.measures.filter(({ weight }) => weight !== 0)) {
    for (const [product, coefficient] of expand(problem, measure, () => true)) {
      revenue.set(product, (revenue.get(product) ?? 0) + signedWeight(measure) * coefficient);
    }
  }
  return revenue;
}

function limitRows(problem: Problem, { measure, category, min, max }: Limit): UnnamedRow[] {
  if (min === null && max === null) return [];
  const counts = (project: number): boolean =>
    category === null || problem.projects[project].categories.includes(category);
  const terms =
    measure === "size"
      ? sumOf([...problem.projects.keys()].filter(counts))
      : expand(problem, problem.measures[measure], counts);
  const rows: UnnamedRow[] = [];
  if (min !== null) rows.push({ terms, relation: min === max ? "=" : ">=", bound: min });
  if (max !== null && min !== max) rows.push({ terms, relation: "<=", bound: max });
  return rows;
}

function ruleRows(rule: Rule): UnnamedRow[] {
  switch (rule.kind) {
    case "requires":
      return rule.others.map((other) => ({ terms: sumOf([other], [rule.project], -1), relation: ">=", bound: 0 }));
    case "together":
      return rule.others.map((other) => ({ terms: sumOf([other], [rule.project], -1), relation: "=", bound: 0 }));
    case "excludes":
      return rule.others.map((other) => ({ terms: sumOf([other, rule.project]), relation: "<=", bound: 1 }));
    case "requiresOneOf":
      return [{ terms: sumOf(rule.others, [rule.project], -1), relation: ">=", bound: 0 }];
    case "atMost":
      return [{ terms: sumOf(rule.members), relation: "<=", bound: rule.count }];
    case "atLeast":
      return [{ terms: sumOf(rule.members), relation: ">=", bound: rule.count }];
    case "exactly":
      return [{ terms: sumOf(rule.members), relation: "=", bound: rule.count }];
  }
}

/** A project's own size limits relax, when it is left out, only as far as the portfolio's size limits. */
function projectRows(problem: Problem, { force, minSize, maxSize }: Project, project: number): UnnamedRow[] {
  const sizeLimits = problem.limits.filter(({ measure, category }) => measure === "size" && category === null);
  const least = Math.max(0, ...sizeLimits.map(({ min }) => min ?? 0));
  const most = Math.min(problem.projects.length, ...sizeLimits.map(({ max }) => max ?? Infinity));
  const sizePlus = (coefficient: number): Polynomial => sumOf([...problem.projects.keys()], [project], coefficient);
  const rows: UnnamedRow[] = [];
  if (force !== null) rows.push({ terms: sumOf([project]), relation: "=", bound: force === "in" ? 1 : 0 });
  if (minSize !== null && minSize > least)
    rows.push({ terms: sizePlus(least - minSize), relation: ">=", bound: least });
  if (maxSize !== null && maxSize < most) rows.push({ terms: sizePlus(most - maxSize), relation: "<=", bound: most });
  return rows;
}

/** Which products some row or the revenue would like too large, and which too small. */
function classifyProducts(
  revenue: Polynomial,
  rows: readonly UnnamedRow[],
): { helpful: Set<string>; harmful: Set<string> } {
  const helpful = new Set<string>();
  const harmful = new Set<string>();
  for (const { terms, relation } of [{ terms: revenue, relation: ">=" }, ...rows]) {
    for (const [product, coefficient] of terms) {
      if (coefficient === 0 || !product.includes("_")) continue;
      const helps = coefficient > 0 === (relation === ">=");
      if (helps || relation === "=") helpful.add(product);
      if (!helps || relation === "=") harmful.add(product);
    }
  }
  return { helpful, harmful };
}

/** The product is at most each of its flags. */
function ceilingRows(product: string): UnnamedRow[] {
  const projects = projectsOf(product);
  return projects.map((project) => ({ terms: sumOf([project], projects, -1), relation: ">=", bound: 0 }));
}

/** The product is 1 when all its flags are. */
function floorRow(product: string): UnnamedRow {
  const projects = projectsOf(product);
  return { terms: sumOf(projects, projects, -1), relation: "<=", bound: projects.length - 1 };
}
