// One thread's share of a ranking: it holds the compiled model, and carries out the campaign's jobs.
import type { Problem } from "../model/problem";
import type { Portfolio, Ranking } from "../model/result";
import { Kernel, type Survey } from "./bridge/kernel";
import { openingState, type CampaignState } from "./campaign";
import { startClock } from "./clock";
import { compile, withTwinsInOrder, type Model } from "./compile/compile";
import type { Part } from "./region";
import { Improver } from "./improve/improver";
import { leaderOf, listLedBy } from "./search/leader";
import type { Entry } from "./search/order";
import { scaleOf, type RevenueScale } from "./search/scale";
import type { Shortlist } from "./search/shortlist";
import { repeatableEntries } from "./search/ties";

export type Job =
  | {
      readonly kind: "explore";
      readonly parts: readonly Part[];
      readonly aspiration: number;
      readonly mostNodes: number;
    }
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
  private readonly kernel: Kernel;
  /** Null if it shows that nothing is feasible. */
  private readonly root: Survey | null;
  private readonly improver: Improver | null;
  private latest: { readonly first: Entry; readonly leader: Entry | null } | undefined;

  constructor(readonly problem: Problem) {
    this.model = withTwinsInOrder(compile(problem));
    this.scale = scaleOf(this.model.revenue);
    this.kernel = new Kernel(this.model);
    this.root = this.kernel.surveyRoot(this.scale.floor);
    this.improver = this.root && new Improver(this.kernel, this.root);
  }

  close(): void {
    this.kernel.close();
  }

  /** Null if the root alone shows that nothing is feasible. */
  open(): CampaignState | null {
    const { root, scale } = this;
    return root && openingState(scale, root);
  }

  carryOut(job: Job, shortlist: Shortlist, secondsLeft: number): Outcome {
    const { kernel } = this;
    const clock = startClock();
    const seconds = Math.min(secondsLeft, JOB_SECONDS + JOB_SECONDS_PER_TERM * this.model.termCount);
    const nodesBefore = kernel.nodes;
    const lastNode = nodesBefore + (job.kind === "explore" ? job.mostNodes : Infinity);
    const shouldPause = (): boolean => kernel.nodes >= lastNode || clock() >= seconds;
    if (job.kind === "improve") {
      this.improver?.improve(job.around, shortlist, shouldPause);
      return { left: [], nodes: kernel.nodes - nodesBefore };
    }
    const left = [...job.parts];
    for (let part = left.pop(); part; part = shouldPause() ? undefined : left.pop()) {
      left.push(...kernel.explore(part, { goal: shortlist, aspiration: job.aspiration, shouldPause }));
    }
    return { left, nodes: kernel.nodes - nodesBefore };
  }

  /** For reports of progress, which may pass over a new tie for first place. */
  leaderSoFar({ entries }: Shortlist): Entry | null {
    if (this.latest?.first !== entries.at(0))
      this.latest = { first: entries[0], leader: leaderOf(this.kernel, entries) };
    return this.latest?.leader ?? null;
  }

  /** The list of a finished campaign. If there is no time to make its ties repeatable, the run counts as stopped. */
  conclude(shortlist: Shortlist, { seconds, timeLimitSeconds, nodes }: Conclusion): Ranking {
    const clock = startClock(seconds);
    const repeatable = repeatableEntries(this.model, shortlist, () => clock() >= timeLimitSeconds);
    const entries = repeatable ?? shortlist.entries;
    const portfolios = listLedBy(leaderOf(this.kernel, entries), entries, shortlist.top);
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
  /** Spent so far. */
  readonly seconds: number;
  readonly timeLimitSeconds: number;
  readonly nodes: number;
}
