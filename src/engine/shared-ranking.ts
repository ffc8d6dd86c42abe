// One ranking on the pool. It begins on one thread; if it lasts, its campaign moves here, and every free thread takes jobs.
import type { Problem } from "../model/problem";
import type { Ranking } from "../model/result";
import { Campaign } from "../solver/campaign";
import { startClock, type Clock } from "../solver/clock";
import type { Handover } from "../solver/rank";
import type { Entry } from "../solver/search/order";
import { Shortlist } from "../solver/search/shortlist";
import type { Job } from "../solver/searcher";
import { crudeBound } from "./crude-bound";
import type { RankRequest, Thread } from "./engine";
import { pack } from "./packing";
import type { Brief } from "./tasks";
import type { ThreadPool } from "./thread-pool";

/** Most rankings are over by then, and would only have been held up by another thread's cold start. */
const SOLO_SECONDS = 0.3;
/** Threads look at the clock between nodes. One that is still compiling, or in one huge node, is ended this much later. */
const GRACE_SECONDS = 0.3;
/** A timer set for longer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Workplace {
  readonly pool: ThreadPool;
  /** Whether there are cores enough for sharing to pay. */
  readonly canShare: boolean;
  readonly openIds: Set<number>;
}

export class SharedRanking {
  private static lastId = 0;
  private readonly id = ++SharedRanking.lastId;
  private readonly briefed = new WeakSet<Thread>();
  private readonly stop = new AbortController();
  private clock: Clock = startClock();
  private leader: Entry | null = null;

  constructor(
    private readonly workplace: Workplace,
    private readonly problem: Problem,
    private readonly request: RankRequest,
  ) {}

  async run(): Promise<Ranking> {
    const { signal, timeLimitSeconds } = this.request;
    const abort = (): void => this.stop.abort();
    let deadline: ReturnType<typeof setTimeout> | undefined;
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    this.workplace.openIds.add(this.id);
    try {
      const begun = await this.begin(() => {
        deadline = setTimeout(abort, Math.min(LONGEST_TIMER_MS, 1000 * (timeLimitSeconds + GRACE_SECONDS)));
      });
      return begun.status === "handedOver" ? await this.carryOn(begun) : begun;
    } finally {
      clearTimeout(deadline);
      signal?.removeEventListener("abort", abort);
      this.workplace.openIds.delete(this.id);
    }
  }

  private async begin(onStart: () => void): Promise<Ranking | Handover> {
    const { pool, canShare } = this.workplace;
    const { timeLimitSeconds, start, onProgress } = this.request;
    const soloSeconds = canShare ? SOLO_SECONDS : Infinity;
    let latest: Ranking | undefined;
    const keep = (soFar: Ranking): void => {
      latest = soFar;
      onProgress?.(soFar);
    };
    const outcome = await pool.run<"rank">(
      (thread) => {
        onStart();
        return { kind: "rank", input: { brief: this.briefFor(thread), timeLimitSeconds, soloSeconds, start } };
      },
      { onProgress: keep, signal: this.stop.signal },
    );
    if (outcome) return outcome;
    latest ??= { status: "stopped", portfolios: [], bound: crudeBound(this.problem), seconds: 0, nodes: 0 };
    return { ...latest, seconds: this.clock() };
  }

  private async carryOn({ state, entries, leader, seconds }: Handover): Promise<Ranking> {
    const shortlist = new Shortlist(this.problem, state.scale, this.request.top);
    const campaign = new Campaign(shortlist, state, this.request.timeLimitSeconds);
    shortlist.adopt(entries);
    this.leader = leader;
    this.clock = startClock(seconds);
    await this.direct(campaign);
    const concluded = campaign.isFinished ? await this.conclude(campaign) : null;
    return concluded ? { ...concluded, seconds: this.clock() } : campaign.soFar(this.leader, this.clock());
  }

  /** Keeps every free thread in work, and one job in the queue at least, until the campaign is over or stopped. */
  private async direct(campaign: Campaign): Promise<void> {
    const { clock } = this;
    const { timeLimitSeconds, onProgress } = this.request;
    const running = new Set<Promise<unknown>>();
    while (!campaign.isFinished && !this.stop.signal.aborted) {
      const offered = Math.max(this.workplace.pool.freeThreads, running.size === 0 ? 1 : 0);
      for (let takers = clock() < timeLimitSeconds ? offered : 0; takers > 0; takers--) {
        const job = campaign.nextJob(clock(), takers);
        if (!job) break;
        const errand: Promise<unknown> = this.send(campaign, job).then(() => running.delete(errand));
        running.add(errand);
      }
      if (running.size === 0) return;
      if (campaign.takeReportTurn(clock())) onProgress?.(campaign.soFar(this.leader, clock()));
      await Promise.race(running);
    }
  }

  private async send(campaign: Campaign, job: Job): Promise<void> {
    const { shortlist } = campaign;
    const findings = await this.workplace.pool.run(
      (thread) => {
        const errand = { job, cutoff: shortlist.cutoff, secondsLeft: this.request.timeLimitSeconds - this.clock() };
        return { kind: "assist", input: { brief: this.briefFor(thread), errand } };
      },
      { signal: this.stop.signal },
    );
    // A job that never came back stays under way, so the bound still covers its parts.
    if (!findings) return this.stop.abort();
    shortlist.adopt(findings.entries);
    if (findings.leader && findings.leader.revenue > (this.leader?.revenue ?? -Infinity)) this.leader = findings.leader;
    campaign.complete(job, findings.outcome, this.clock());
  }

  private conclude({ shortlist: { entries }, state: { nodes } }: Campaign): Promise<Ranking | null> {
    const { timeLimitSeconds } = this.request;
    return this.workplace.pool.run(
      (thread) => {
        const conclusion = { seconds: this.clock(), timeLimitSeconds, nodes };
        return { kind: "conclude", input: { brief: this.briefFor(thread), entries, conclusion } };
      },
      { signal: this.stop.signal },
    );
  }

  private briefFor(thread: Thread): Brief {
    const problem = this.briefed.has(thread) ? null : pack(this.problem);
    this.briefed.add(thread);
    return { id: this.id, openIds: [...this.workplace.openIds], top: this.request.top, problem };
  }
}
