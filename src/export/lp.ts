// The problem in the LP file format that HiGHS, Gurobi and CPLEX read.
import type { Limit, Problem } from "../model/problem";
import { linearise, type LinearRow } from "./linearise";
import { projectsOf, type Polynomial } from "./monomials";

/** CPLEX reads no line longer than 560 characters. */
const TERMS_PER_LINE = 6;
const LONGEST_NAME = 80;

/** x3 is 1 when the third project runs. */
export function flagName(project: number): string {
  return `x${project + 1}`;
}

/** Throws `TooLargeToExportError` if the interactions multiply out to more than a file can hold. */
export function toLpFile(problem: Problem): string {
  const { revenue, rows, products } = linearise(problem);
  return [
    ...legendOf(problem),
    "Maximize",
    ` revenue: ${formatSum(revenue)}`,
    "Subject To",
    ...rows.map(formatRow),
    "Bounds",
    ...products.map((product) => ` 0 <= ${variableName(product)} <= 1`),
    "Binary",
    ...problem.projects.map((_, project) => ` ${flagName(project)}`),
    "End",
    "",
  ].join("\n");
}

function variableName(product: string): string {
  const projects = projectsOf(product);
  return projects.length === 1 ? flagName(projects[0]) : `y${projects.map((project) => project + 1).join("_")}`;
}

function formatSum(terms: Polynomial): string {
  const parts = [...terms]
    .filter(([, coefficient]) => coefficient !== 0)
    .map(([product, coefficient], index) => {
      const lineBreak = index > 0 && index % TERMS_PER_LINE === 0 ? "\n  " : "";
      return `${lineBreak}${coefficient < 0 ? "-" : "+"} ${Math.abs(coefficient)} ${variableName(product)}`;
    });
  return parts.length > 0 ? parts.join(" ") : `0 ${flagName(0)}`;
}

function formatRow({ name, terms, relation, bound }: LinearRow): string {
  return ` ${name}: ${formatSum(terms)} ${relation} ${bound}`;
}

/** Users' names stand in comments only, where nothing but a line break could do harm. */
function legendOf(problem: Problem): string[] {
  const describe = ({ measure, category }: Limit): string =>
    (measure === "size" ? "Number of projects" : problem.measures[measure].name) +
    (category === null ? "" : ` (${category})`);
  const oneLine = (text: string): string => [...text.replace(/[\p{Cc}\s]+/gu, " ")].slice(0, LONGEST_NAME).join("");
  return [
    "Written by Portfolio Builder. x3 is 1 if project 3 runs; y3_5 stands for x3 times x5.",
    ...problem.projects.map(({ name }, project) => `${flagName(project)}: ${oneLine(name)}`),
    ...problem.limits.map((limit, index) => `limit${index + 1}: ${oneLine(describe(limit))}`),
  ].map((line) => `\\ ${line}`);
}
