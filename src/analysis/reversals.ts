import type { Reversal } from "../model/analysis";
import type { Problem, Selection } from "../model/problem";
import type { Portfolio, Ranking } from "../model/result";
import { withForce } from "./alter";
import { earnsMore } from "./amounts";
import { afterExchange, exchangeBetween } from "./exchange";
import type { Inquiry } from "./inquiry";
import { dropNeedless, proveSmallest } from "./narrow";
import { Trials } from "./trials";

const MOST_PROOF_SECONDS = 0.25;

/** What is known about reversing the decision on each project. */
export class Reversals {
  private readonly known: Reversal[];
  private readonly recommended: Portfolio;

  constructor(
    private readonly problem: Problem,
    ranking: Ranking,
    earlier: readonly Reversal[] = [],
  ) {
    this.recommended = ranking.portfolios[0];
    this.known = problem.projects.map(({ force }, project): Reversal => {
      if (force !== null) return { kind: "forbidden", by: [{ kind: "force", project }] };
      return earlier[project] ?? { kind: "unknown" };
    });
    // In a proven list, the first portfolio to reverse a project is the best that does.
    for (const portfolio of ranking.portfolios) this.learnFrom(portfolio, () => ranking.status === "optimal");
  }

  of(project: number): Reversal {
    return this.known[project];
  }

  /** Returns whether that settled it. */
  solveFor(project: number, inquiry: Inquiry): boolean {
    const isSelected = this.recommended.projects.includes(project);
    const reverse = (problem: Problem): Problem => withForce(problem, project, isSelected ? "out" : "in");
    if (this.known[project].kind !== "forbidden") {
      const { portfolio, proven } = inquiry.best(reverse(this.problem), this.startsFor(project, isSelected));
      if (portfolio) this.learnFrom(portfolio, (reversed) => proven && reversed === project);
      if (portfolio || !proven) return proven;
    }
    const trials = new Trials(this.problem, reverse);
    const needed = dropNeedless(trials, { order: trials.constraints, inquiry });
    const { constraints, irreducible } = proveSmallest(trials, needed, inquiry.atMost(MOST_PROOF_SECONDS));
    this.known[project] = { kind: "forbidden", by: irreducible ? constraints : [] };
    return irreducible;
  }

  private startsFor(project: number, isSelected: boolean): Selection[] {
    const known = this.known[project];
    const alone = isSelected ? { entering: [], leaving: [project] } : { entering: [project], leaving: [] };
    const exchanges = known.kind === "possible" ? [known, alone] : [alone];
    return exchanges.map((exchange) => afterExchange(this.recommended.projects, exchange));
  }

  /** A portfolio reverses every project in which it differs, and so caps the cost of each. */
  private learnFrom(portfolio: Portfolio, isBestFor: (project: number) => boolean): void {
    const { revenue, projects } = this.recommended;
    const isTie = !earnsMore(revenue, portfolio.revenue) && !earnsMore(portfolio.revenue, revenue);
    const cost = isTie ? 0 : revenue - portfolio.revenue;
    const exchange = exchangeBetween(projects, portfolio.projects);
    for (const project of [...exchange.entering, ...exchange.leaving]) {
      const known = this.known[project];
      const proven = isBestFor(project);
      const isNews = known.kind === "possible" ? !known.proven && (proven || cost < known.cost) : true;
      if (isNews) this.known[project] = { kind: "possible", cost, proven, ...exchange };
    }
  }
}
