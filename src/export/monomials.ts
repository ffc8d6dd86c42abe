// Multiplies the model's formulas out into sums of products of project flags.
import type { Measure, Problem } from "../model/problem";

/** Coefficients by product. A product is named by its projects' ascending positions, joined by "_". */
export type Polynomial = Map<string, number>;

interface Term {
  readonly projects: readonly number[];
  readonly coefficient: number;
}

/** Full matrices multiply out to the fourth power of the number of projects; past this no solver could use the file. */
const MOST_TERMS = 20_000_000;

export class TooLargeToExportError extends Error {
  constructor() {
    super(
      "This model has too many probability and benefit interactions to write as an LP file. " +
        "Remove the smallest of them, or solve the workbook directly.",
    );
  }
}

export function addTerm(polynomial: Polynomial, projects: readonly number[], coefficient: number): void {
  if (coefficient === 0) return;
  const product = [...new Set(projects)].sort((first, second) => first - second).join("_");
  polynomial.set(product, (polynomial.get(product) ?? 0) + coefficient);
}

export function projectsOf(product: string): number[] {
  return product.split("_").map(Number);
}

/** What each project counts by: its chance q_j for an output, its flag z_j otherwise. */
function sharesOf(problem: Problem, measure: Measure): Term[][] {
  const isOutput = measure.kind === "output";
  const shares = problem.projects.map(({ probability }, project): Term[] => [
    { projects: [project], coefficient: isOutput ? probability : 1 },
  ]);
  for (const { affected, cause, effect } of isOutput ? problem.chanceEffects : []) {
    shares[affected].push({ projects: [affected, cause], coefficient: effect });
  }
  return shares;
}

/** The measure's total over the projects that count. */
export function expand(problem: Problem, measure: Measure, counts: (project: number) => boolean): Polynomial {
  const shares = sharesOf(problem, measure).map((terms, project) => (counts(project) ? terms : []));
  const size = measure.pairs.reduce((sum, { first, second }) => sum + shares[first].length * shares[second].length, 0);
  if (size > MOST_TERMS) throw new TooLargeToExportError();
  const polynomial: Polynomial = new Map();
  shares.forEach((terms, project) => {
    for (const { projects, coefficient } of terms) addTerm(polynomial, projects, coefficient * measure.own[project]);
  });
  for (const { first, second, effect } of measure.pairs) {
    for (const left of shares[first]) {
      for (const right of shares[second]) {
        addTerm(polynomial, [...left.projects, ...right.projects], left.coefficient * right.coefficient * effect);
      }
    }
  }
  return polynomial;
}
