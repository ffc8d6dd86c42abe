// The book-keeping of one ranking: what has been found, what is left to search, and so what is proven.
// It hands out jobs and takes in their outcomes, the same way for one thread or many.
import type { Portfolio, Ranking } from "../model/result";
import type { Survey } from "./bridge/kernel";
import type { Part } from "./region";
import { finalPass, firstPass, nextPass, reinIn, type Pass } from "./search/aspiration";
import { listLedBy } from "./search/leader";
import type { Entry } from "./search/order";
import type { RevenueScale } from "./search/scale";
import type { Shortlist } from "./search/shortlist";
import type { Job, Outcome } from "./searcher";

/** Plain data, so that a ranking begun on one thread can be carried on by several. */
export interface CampaignState {
  readonly scale: RevenueScale;
  readonly root: Part;
  /** The last is under way. */
  readonly passes: Pass[];
  /** The parts of that pass which nobody has taken, the next last. */
  waiting: Part[];
  /** Every portfolio that earns this much or more has been offered. */
  searchedDownTo: number;
  nodes: number;
}

export function openingState(scale: RevenueScale, survey: Survey): CampaignState {
  const root = survey.part;
  return { scale, root, passes: [firstPass(survey, scale)], waiting: [root], searchedDownTo: root.bound, nodes: 0 };
}

/** Most rankings are over before their first job of improvement. */
const FIRST_WAIT_SECONDS = 0.3;
/** Each such job that fails doubles the wait for the next. */
const SHORTEST_WAIT_SECONDS = 0.2;
const LONGEST_WAIT_SECONDS = 2;
/** While threads are short of parts, a job comes back with some after this many nodes. */
const NODES_BEFORE_SHARING = 100;
const REPORT_SECONDS = 0.1;
/** A long list of large portfolios is slow to send to another thread, so it is reported less often. */
const REPORT_SECONDS_PER_PROJECT = 3e-7;

export class Campaign {
  private readonly underWay = new Set<Job>();
  private wait = SHORTEST_WAIT_SECONDS;
  private improveAt: number;
  /** Improving never has two jobs in a row while the search has none. */
  private isSearchsTurn = false;
  private reportAt = 0;
  private cutoffBeforeImproving = -Infinity;

  constructor(
    readonly shortlist: Shortlist,
    readonly state: CampaignState,
    timeLimitSeconds: number,
  ) {
    this.improveAt = Math.min(FIRST_WAIT_SECONDS, timeLimitSeconds / 4);
  }

  get isFinished(): boolean {
    return this.openParts().length === 0;
  }

  /** Takes one share of the waiting parts, given that `takers` are asking. Null if there is nothing to do for now. */
  nextJob(seconds: number, takers = 1): Job | null {
    const job = seconds >= this.improveAt && !this.isSearchsTurn ? this.improvingJob() : this.exploringJob(takers);
    this.isSearchsTurn = false;
    if (job) this.underWay.add(job);
    return job;
  }

  /** What the job found must be on the shortlist by now. */
  complete(job: Job, { left, nodes }: Outcome, seconds: number): void {
    this.underWay.delete(job);
    this.state.nodes += nodes;
    if (job.kind === "improve") return this.scheduleImproving(seconds);
    this.state.waiting = this.state.waiting.concat(left);
    this.pass.nodes += nodes;
    if (!this.isFinished) this.checkPassLength();
    else if (this.aspiration > this.shortlist.cutoff) this.startNextPass();
  }

  /** True once each time that a report of progress falls due. */
  takeReportTurn(seconds: number): boolean {
    if (seconds < this.reportAt) return false;
    const { entries } = this.shortlist;
    const listedProjects = entries.length * (entries.at(0)?.portfolio.projects.length ?? 0);
    this.reportAt = seconds + REPORT_SECONDS + REPORT_SECONDS_PER_PROJECT * listedProjects;
    return true;
  }

  soFar(leader: Entry | null, seconds: number): Ranking {
    const portfolios = listLedBy(leader, this.shortlist.entries, this.shortlist.top);
    return {
      status: "stopped",
      portfolios,
      bound: this.boundAbove(portfolios.at(0)),
      seconds,
      nodes: this.state.nodes,
    };
  }

  private get pass(): Pass {
    return this.state.passes[this.state.passes.length - 1];
  }

  /** The pass under way skips whatever cannot earn this much. */
  private get aspiration(): number {
    return this.state.root.bound - this.pass.depth;
  }

  private openParts(): Part[] {
    return [...this.underWay].flatMap((job) => (job.kind === "explore" ? job.parts : [])).concat(this.state.waiting);
  }

  /** A portfolio that has not been offered lies in an open part or below the aspiration, and below the earlier passes. */
  private boundAbove(best: Portfolio | undefined): number {
    const { searchedDownTo, scale } = this.state;
    const open = this.openParts().reduce((most, { bound }) => Math.max(most, bound), this.aspiration);
    const unseen = Math.max(scale.floor, Math.min(searchedDownTo, open));
    return best && unseen < best.revenue + scale.leastImprovement ? best.revenue : unseen;
  }

  private improvingJob(): Job {
    this.improveAt = Infinity;
    this.cutoffBeforeImproving = this.shortlist.cutoff;
    return { kind: "improve", around: this.shortlist.entries.at(0)?.portfolio ?? null };
  }

  private scheduleImproving(seconds: number): void {
    const { entries, top, cutoff } = this.shortlist;
    const hasHelped = cutoff > this.cutoffBeforeImproving || entries.length < top;
    this.wait = hasHelped ? SHORTEST_WAIT_SECONDS : Math.min(LONGEST_WAIT_SECONDS, 2 * this.wait);
    this.improveAt = seconds + (entries.length > 0 ? this.wait : 0);
    this.isSearchsTurn = this.underWay.size === 0;
  }

  /** The parts are dealt like cards, since the earlier ones are the larger. */
  private exploringJob(takers: number): Job | null {
    const { waiting } = this.state;
    if (waiting.length === 0) return null;
    this.state.waiting = waiting.filter((_, index) => index % takers !== 0);
    const parts = waiting.filter((_, index) => index % takers === 0);
    const mostNodes = Math.min(
      this.pass.mostNodes - this.pass.nodes,
      waiting.length < takers ? NODES_BEFORE_SHARING : Infinity,
    );
    return { kind: "explore", parts, aspiration: this.aspiration, mostNodes };
  }

  private startNextPass(): void {
    const { state, pass, aspiration } = this;
    const { entries, top, cutoff } = this.shortlist;
    state.searchedDownTo = Math.min(state.searchedDownTo, aspiration);
    const found = entries.filter(({ revenue }) => revenue >= aspiration);
    const bestDepth = state.root.bound - (found.at(0)?.revenue ?? aspiration);
    const next = nextPass(state.passes, { share: found.length / top, bestDepth });
    // A pass that would stop just short of the list's own cutoff had better be the last.
    const isLast = aspiration - 1.7 * (next.depth - pass.depth) <= cutoff;
    state.passes.push(isLast ? finalPass() : next);
    state.waiting = [state.root];
  }

  private checkPassLength(): void {
    const { pass, shortlist } = this;
    if (pass.nodes < pass.mostNodes) return;
    pass.mostNodes = 2 * pass.nodes;
    if (shortlist.entries.length < shortlist.top) reinIn(this.state.passes);
  }
}
