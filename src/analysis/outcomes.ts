import type { OutcomeSpread } from "../model/analysis";
import { chancesOf, flagsOf, signedWeight, totalOf } from "../model/evaluate";
import type { Measure, Problem } from "../model/problem";
import type { Portfolio } from "../model/result";
import { earnsMore } from "./amounts";

/** One portfolio's revenues over draws of success and failure. A failed project costs the same and yields nothing. */
export class Outcomes {
  private readonly revenues: number[] = [];
  private readonly chances: readonly number[];
  private readonly outputs: readonly Measure[];
  /** What the inputs and the scores add to revenue, whatever happens. */
  private readonly certain: number;

  constructor(problem: Problem, { projects, totals }: Portfolio) {
    this.chances = chancesOf(problem, flagsOf(problem, projects));
    this.outputs = problem.measures.filter(({ kind }) => kind === "output");
    this.certain = problem.measures.reduce(
      (sum, measure, index) => (measure.kind === "output" ? sum : sum + signedWeight(measure) * totals[index]),
      0,
    );
  }

  /** `luck` holds a number in [0, 1) for each project, which succeeds if that is below its chance. */
  draw(luck: readonly number[]): void {
    const successes = this.chances.map((chance, project) => (luck[project] < chance ? 1 : 0));
    this.revenues.push(
      this.outputs.reduce((sum, output) => sum + output.weight * totalOf(output, successes), this.certain),
    );
  }

  spread(): OutcomeSpread {
    const sorted = Float64Array.from(this.revenues).sort();
    const percentile = (percent: number): number => sorted[Math.ceil((sorted.length * percent) / 100) - 1];
    const losses = this.revenues.filter((revenue) => earnsMore(-this.certain, revenue - this.certain));
    return {
      percentile10: percentile(10),
      percentile50: percentile(50),
      percentile90: percentile(90),
      chanceOfLoss: losses.length / sorted.length,
    };
  }
}
