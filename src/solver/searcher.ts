// One thread's share of a ranking: it holds the compiled model, and carries out the campaign's jobs.
import type { Problem } from "../model/problem";
import type { Portfolio, Ranking } from "../model/result";
import { openingState, type CampaignState } from "./campaign";
import { startClock, type Clock } from "./clock";
import { compile, withTwinsInOrder, type Model } from "./compile/compile";
import { wholeRegion } from "./domain";
import { firstDepth } from "./search/aspiration";
import type { Goal } from "./search/goal";
import { Improver } from "./search/improve";
import { leaderOf, listLedBy } from "./search/leader";
import type { Entry } from "./search/order";
import { scaleOf, type RevenueScale } from "./search/scale";
import { Search, type Part } from "./search/search";
import type { Shortlist } from "./search/shortlist";
import { repeatableEntries } from "./search/ties";

export type Job =
  | { readonly kind: "explore"; readonly parts: readonly Part[]; readonly aspiration: number }
  | { readonly kind: "improve"; readonly around: Portfolio | null };

export interface Outcome {
  /** The parts, or pieces of them, that the job's time did not reach to. */
  readonly left: readonly Part[];
  readonly nodes: number;
}

/** A job stops at the first node after this long, so that progress is reported and threads share what they find. */
const JOB_SECONDS = 0.05;
/** Taking up a part starts with a pass over the model; a job lasts long enough to make that worth while. */
const JOB_SECONDS_PER_TERM = 1e-6;

export class Searcher {
  readonly scale: RevenueScale;
  private readonly model: Model;
  private readonly search: Search;
  private improver: Improver | undefined;

  constructor(problem: Problem) {
    this.model = withTwinsInOrder(compile(problem));
    this.scale = scaleOf(this.model.revenue);
    this.search = new Search(this.model);
  }

  /** Null if the root alone shows that nothing is feasible. */
  open(): CampaignState | null {
    const survey = this.search.surveyRoot(wholeRegion(this.model), this.scale.floor);
    return survey && openingState(this.scale, survey.part, firstDepth(survey, this.scale));
  }

  carryOut(job: Job, goal: Goal, secondsLeft: number): Outcome {
    const clock = startClock();
    const seconds = Math.min(secondsLeft, JOB_SECONDS + JOB_SECONDS_PER_TERM * this.model.termCount);
    const shouldPause = (): boolean => clock() >= seconds;
    if (job.kind === "improve") {
      this.improver ??= new Improver(this.model);
      return { left: [], nodes: this.improver.improve({ around: job.around, goal, shouldPause }) };
    }
    const { search } = this;
    const nodesBefore = search.nodes;
    const left = [...job.parts];
    for (let part = left.pop(); part; part = shouldPause() ? undefined : left.pop()) {
      left.push(...search.explore(part, { goal, aspiration: job.aspiration, shouldPause }));
    }
    return { left, nodes: search.nodes - nodesBefore };
  }

  leaderOf({ entries }: Shortlist): Entry | null {
    return leaderOf(this.model, entries);
  }

  /** The list of a finished campaign. If there is no time to make its ties repeatable, the run counts as stopped. */
  conclude(shortlist: Shortlist, { clock, timeLimitSeconds, nodes }: Conclusion): Ranking {
    const repeatable = repeatableEntries(this.model, shortlist, () => clock() >= timeLimitSeconds);
    const entries = repeatable ?? shortlist.entries;
    const portfolios = listLedBy(leaderOf(this.model, entries), entries, shortlist.top);
    if (portfolios.length === 0) return { status: "infeasible", portfolios, bound: null, seconds: clock(), nodes };
    return {
      status: repeatable ? "optimal" : "stopped",
      portfolios,
      bound: portfolios[0].revenue,
      seconds: clock(),
      nodes,
    };
  }
}

export interface Conclusion {
  readonly clock: Clock;
  readonly timeLimitSeconds: number;
  readonly nodes: number;
}
