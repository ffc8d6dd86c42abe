// Puts altered problems to the solver, within one time limit.
import type { Problem, Selection } from "../model/problem";
import { isBestProven, type Portfolio, type Ranking } from "../model/result";
import { rank } from "../solver/rank";

export interface Finding {
  readonly portfolio: Portfolio | null;
  /** The portfolio is the best, or there is none. */
  readonly proven: boolean;
}

/** A shorter share would go on compiling alone. */
const LEAST_SHARE_SECONDS = 0.5;

export class Inquiry {
  private readonly deadline: number;

  constructor(seconds: number) {
    this.deadline = performance.now() + seconds * 1000;
  }

  get secondsLeft(): number {
    return Math.max(0, (this.deadline - performance.now()) / 1000);
  }

  get hasTime(): boolean {
    return this.secondsLeft > 0;
  }

  /** A part of this inquiry that ends after `seconds`, or with it. */
  atMost(seconds: number): Inquiry {
    return new Inquiry(Math.min(this.secondsLeft, seconds));
  }

  /** A part for one of so many tasks, so that a hard one cannot starve the rest. Most finish early, so each gets double. */
  shareAmong(tasks: number): Inquiry {
    return this.atMost(Math.max(LEAST_SHARE_SECONDS, (2 * this.secondsLeft) / (tasks + 1)));
  }

  /** Null once time is up. */
  rank(problem: Problem, top: number, start: readonly Selection[]): Ranking | null {
    const timeLimitSeconds = this.secondsLeft;
    return timeLimitSeconds > 0 ? rank(problem, { top, timeLimitSeconds, start }) : null;
  }

  best(problem: Problem, start: readonly Selection[] = []): Finding {
    return findingOf(this.rank(problem, 1, start));
  }

  /** Gives each task a share of the time. Those that `attempt` did not settle then share what is left. */
  workThrough<Task>(tasks: readonly Task[], attempt: (task: Task, share: Inquiry) => boolean): boolean {
    const unsettled = (open: readonly Task[]): Task[] =>
      open.filter((task, index) => !(this.hasTime && attempt(task, this.shareAmong(open.length - index))));
    return unsettled(unsettled(tasks)).length === 0;
  }
}

export function findingOf(ranking: Ranking | null): Finding {
  if (ranking === null) return { portfolio: null, proven: false };
  return { portfolio: ranking.portfolios[0] ?? null, proven: ranking.status === "infeasible" || isBestProven(ranking) };
}
