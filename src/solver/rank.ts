// Ranks the feasible portfolios by revenue, on the calling thread. docs/solver.md has the design.
import type { Problem, Selection } from "../model/problem";
import type { Ranking } from "../model/result";
import { Campaign, type CampaignState } from "./campaign";
import { startClock } from "./clock";
import type { Entry } from "./search/order";
import { Shortlist } from "./search/shortlist";
import { Searcher } from "./searcher";

export interface RankOptions {
  readonly top: number;
  readonly timeLimitSeconds: number;
  /** Earlier answers to start from. They may be infeasible now, and never change a finished list. */
  readonly start?: readonly Selection[];
  /** Gets the ranking so far, with status "stopped": early, then about every 100 ms. */
  readonly onProgress?: (soFar: Ranking) => void;
}

/** A ranking under way, as plain data, for several threads to carry on with. */
export interface Handover {
  readonly status: "handedOver";
  readonly state: CampaignState;
  readonly entries: readonly Entry[];
  readonly leader: Entry | null;
  readonly seconds: number;
}

export function rank(problem: Problem, options: RankOptions): Ranking {
  const solo = new SoloRanking(problem, options);
  solo.workUntil(options.timeLimitSeconds);
  return solo.finish();
}

export class SoloRanking {
  readonly searcher: Searcher;
  private readonly clock = startClock();
  private readonly shortlist: Shortlist;
  /** Null if nothing is feasible. */
  private readonly campaign: Campaign | null;

  constructor(
    problem: Problem,
    private readonly options: RankOptions,
  ) {
    this.searcher = new Searcher(problem);
    this.shortlist = new Shortlist(problem, this.searcher.scale, options.top);
    const state = this.searcher.open();
    this.campaign = state && new Campaign(this.shortlist, state, options.timeLimitSeconds);
    for (const selection of state ? (options.start ?? []) : []) {
      if (this.clock() > options.timeLimitSeconds / 2) break;
      this.shortlist.offer(selection);
    }
  }

  workUntil(seconds: number): void {
    const { campaign, clock, searcher, shortlist } = this;
    const { onProgress, timeLimitSeconds } = this.options;
    while (campaign && !campaign.isFinished && clock() < Math.min(seconds, timeLimitSeconds)) {
      if (onProgress && campaign.takeReportTurn(clock()))
        onProgress(campaign.soFar(searcher.leaderSoFar(shortlist), clock()));
      const job = campaign.nextJob(clock());
      if (job) campaign.complete(job, searcher.carryOut(job, shortlist, timeLimitSeconds - clock()), clock());
    }
  }

  /** Null if the ranking is finished or out of time. */
  handOver(): Handover | null {
    const { campaign, clock, searcher, shortlist } = this;
    if (!campaign || campaign.isFinished || clock() >= this.options.timeLimitSeconds) return null;
    const leader = searcher.leaderSoFar(shortlist);
    return { status: "handedOver", state: campaign.state, entries: shortlist.entries, leader, seconds: clock() };
  }

  /** Ends the ranking, and gives it as it stands. */
  finish(): Ranking {
    const { campaign, clock, searcher, shortlist } = this;
    const { timeLimitSeconds } = this.options;
    const ranking =
      campaign && !campaign.isFinished
        ? campaign.soFar(searcher.leaderSoFar(shortlist), clock())
        : searcher.conclude(shortlist, { seconds: clock(), timeLimitSeconds, nodes: campaign?.state.nodes ?? 0 });
    searcher.close();
    return ranking;
  }
}
