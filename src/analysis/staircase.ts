import type { Bound, FrontierPoint } from "../model/analysis";
import type { Problem, Selection } from "../model/problem";
import { easiestOn, withBound } from "./alter";
import { earnsMore, justBelowFor } from "./amounts";
import { findingOf, type Finding, type Inquiry } from "./inquiry";

/** A point, and the greatest budget under which it is known to be the best. */
interface Stair {
  readonly point: FrontierPoint;
  readonly bestUpTo: number;
}

/** What is known of the best revenue as a function of one input's budget. */
export class Staircase {
  /** In rising use and rising revenue. */
  private stairs: readonly Stair[] = [];
  private readonly problem: Problem;
  private readonly cap: Bound;
  private readonly justBelow: (used: number) => number;

  constructor(
    problem: Problem,
    private readonly measure: number,
    private readonly starts: readonly Selection[],
  ) {
    const lifted = problem.limits.map((row) =>
      row.measure === measure && row.category === null ? { ...row, max: null } : row,
    );
    this.problem = { ...problem, limits: [...lifted, { measure, category: null, min: null, max: null }] };
    this.cap = { kind: "limit", limit: lifted.length, side: "max" };
    this.justBelow = justBelowFor(problem.measures[measure]);
  }

  get points(): FrontierPoint[] {
    return this.stairs.map(({ point }) => point);
  }

  /** The best point known within a budget. */
  pointWithin(budget: number): FrontierPoint | undefined {
    return this.stairWithin(budget)?.point;
  }

  /** The highest budget that may still hide a point between two known ones; undefined if there is none. */
  nextGap(): number | undefined {
    const gaps = this.stairs.slice(1).map(({ point }) => this.justBelow(point.used));
    return gaps.filter((budget, index) => this.stairs[index].bestUpTo < budget).pop();
  }

  /** Finds the portfolio that uses least, whatever it earns. */
  leastUse(inquiry: Inquiry): Finding {
    return inquiry.best(easiestOn(this.problem, this.cap), this.starts);
  }

  /** Finds the portfolio that earns most within the budget and, of those, uses least. Returns whether it is proven. */
  solveAt(budget: number, inquiry: Inquiry, start: readonly Selection[] = []): boolean {
    if ((this.stairWithin(budget)?.bestUpTo ?? -Infinity) >= budget) return true;
    let found: FrontierPoint | null = null;
    let proven = true;
    for (let cap = budget; ; cap = this.justBelow(found.used)) {
      // The runner-up shows whether anything ties, which spares a second solve where nothing does.
      const ranking = inquiry.rank(this.cappedAt(cap), 2, [...this.startsNear(cap), ...start]);
      const { portfolio, proven: isBest } = findingOf(ranking);
      proven &&= isBest;
      if (portfolio === null || (found && earnsMore(found.revenue, portfolio.revenue))) break;
      found = {
        used: portfolio.totals[this.measure],
        revenue: portfolio.revenue,
        projects: portfolio.projects,
        proven,
      };
      const runnerUp = ranking?.portfolios[1];
      if (
        !proven ||
        (ranking?.status === "optimal" && earnsMore(portfolio.revenue, runnerUp?.revenue ?? -Number.MAX_VALUE))
      )
        break;
    }
    if (found) this.add({ point: { ...found, proven }, bestUpTo: proven ? budget : -Infinity });
    return proven;
  }

  private cappedAt(budget: number): Problem {
    return withBound(this.problem, this.cap, Number.isFinite(budget) ? budget : null);
  }

  private stairWithin(budget: number): Stair | undefined {
    return this.stairs.filter(({ point }) => point.used <= budget || this.justBelow(point.used) < budget).pop();
  }

  private startsNear(budget: number): Selection[] {
    const below = this.stairs.filter(({ point }) => point.used <= budget).slice(-2);
    const above = this.stairs.filter(({ point }) => point.used > budget).slice(0, 1);
    const near = [...below, ...above].map(({ point }) => point.projects);
    return near.length > 0 ? near : [...this.starts];
  }

  private add(added: Stair): void {
    const isAsGood = ({ point }: Stair, { point: other }: Stair): boolean =>
      this.justBelow(point.used) < other.used && !earnsMore(other.revenue, point.revenue);
    const rival = this.stairs.find((stair) => isAsGood(stair, added));
    if (rival && !added.point.proven) return;
    const stair = { point: added.point, bestUpTo: Math.max(added.bestUpTo, rival?.bestUpTo ?? -Infinity) };
    const others = this.stairs.filter((other) => other !== rival && !isAsGood(added, other));
    this.stairs = [...others, stair].sort((first, second) => first.point.used - second.point.used);
  }
}
