import type { OutcomeSpread } from "../model/analysis";
import { chancesOf, flagsOf, signedWeight } from "../model/evaluate";
import type { Problem } from "../model/problem";
import type { Portfolio } from "../model/result";
import { earnsMore } from "./amounts";
import type { Footprint } from "./footprint";

/** One portfolio's revenues over draws of success and failure. A failed project costs the same and yields nothing. */
export class Outcomes {
  private readonly revenues: number[] = [];
  private readonly chances: readonly number[];
  private readonly successes: Float64Array;
  /** What the inputs and the scores add to revenue, whatever happens. */
  private readonly certain: number;

  constructor(
    private readonly problem: Problem,
    { projects, totals }: Portfolio,
    private readonly footprint: Footprint,
  ) {
    this.chances = chancesOf(problem, flagsOf(problem, projects));
    this.successes = new Float64Array(problem.projects.length);
    this.certain = problem.measures.reduce(
      (sum, measure, index) => (measure.kind === "output" ? sum : sum + signedWeight(measure) * totals[index]),
      0,
    );
  }

  /** `luck` holds a number in [0, 1) for each project, which succeeds if that is below its chance. */
  draw(luck: readonly number[]): void {
    const { problem, footprint, chances, successes } = this;
    for (const project of footprint.projects) successes[project] = luck[project] < chances[project] ? 1 : 0;
    let revenue = this.certain;
    problem.measures.forEach(({ kind, weight }, measure) => {
      if (kind === "output") revenue += weight * footprint.totalOf(problem, measure, successes);
    });
    this.revenues.push(revenue);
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
