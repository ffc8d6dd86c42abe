import { breachesOf } from "../model/constraints";
import type { Constraint, Problem } from "../model/problem";
import { constraintsOf, keepOnly, keyOf, withoutRevenue } from "./alter";
import type { Inquiry } from "./inquiry";

export type Verdict =
  /** A portfolio keeps to them. `broken` is what else it breaks. */
  | { readonly kind: "hold"; readonly broken: ReadonlySet<Constraint> }
  | { readonly kind: "conflict" }
  | { readonly kind: "unknown" };

/** Tries whether some of an infeasible problem's constraints can hold together. It remembers, to spare solves. */
export class Trials {
  readonly constraints: readonly Constraint[];
  private readonly byKey: ReadonlyMap<string, Constraint>;
  private readonly problem: Problem;
  private readonly conflicts: (readonly Constraint[])[];
  private readonly brokenSets: ReadonlySet<Constraint>[] = [];

  /** `suppose` adds what is taken as given in every trial, such as that a project runs. */
  constructor(
    problem: Problem,
    private readonly suppose: (problem: Problem) => Problem = (unchanged) => unchanged,
  ) {
    this.problem = withoutRevenue(problem);
    this.constraints = constraintsOf(problem);
    this.byKey = new Map(this.constraints.map((constraint) => [keyOf(constraint), constraint]));
    this.conflicts = [this.constraints];
  }

  /** `kept` are drawn from `constraints`. */
  verdictOn(kept: readonly Constraint[], inquiry: Inquiry): Verdict {
    const recalled = this.recall(kept);
    if (recalled) return recalled;
    if (!inquiry.hasTime) return { kind: "unknown" };
    const { portfolio, proven } = inquiry.best(this.suppose(keepOnly(this.problem, kept)));
    if (portfolio) {
      const breaches = breachesOf(this.problem, portfolio.projects);
      const broken = new Set(breaches.flatMap(({ constraint }) => this.byKey.get(keyOf(constraint)) ?? []));
      this.brokenSets.push(broken);
      return { kind: "hold", broken };
    }
    if (proven) this.conflicts.push(kept);
    return { kind: proven ? "conflict" : "unknown" };
  }

  private recall(kept: readonly Constraint[]): Verdict | null {
    const broken = this.brokenSets.find((known) => !kept.some((constraint) => known.has(constraint)));
    if (broken) return { kind: "hold", broken };
    const keptSet = new Set(kept);
    const holdsConflict = this.conflicts.some((known) => known.every((constraint) => keptSet.has(constraint)));
    return holdsConflict ? { kind: "conflict" } : null;
  }
}
