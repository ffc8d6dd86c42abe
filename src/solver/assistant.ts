// Works on a ranking whose campaign is kept on another thread, and reports what is new after each job.
import type { Ranking } from "../model/result";
import type { Entry } from "./search/order";
import { Shortlist } from "./search/shortlist";
import type { Conclusion, Job, Outcome, Searcher } from "./searcher";

export interface Errand {
  readonly job: Job;
  /** That of the campaign's shortlist, which holds what every thread has found. */
  readonly cutoff: number;
  readonly secondsLeft: number;
}

export interface Findings {
  readonly outcome: Outcome;
  readonly entries: readonly Entry[];
  /** Of all that this thread has found. */
  readonly leader: Entry | null;
}

export class Assistant {
  private readonly shortlist: Shortlist;
  private readonly reported = new WeakSet<Entry>();

  constructor(
    private readonly searcher: Searcher,
    private readonly top: number,
  ) {
    this.shortlist = this.emptyShortlist();
  }

  run({ job, cutoff, secondsLeft }: Errand): Findings {
    const { searcher, shortlist, reported } = this;
    shortlist.cutoff = Math.max(shortlist.cutoff, cutoff);
    const outcome = searcher.carryOut(job, shortlist, secondsLeft);
    const entries = shortlist.entries.filter((entry) => !reported.has(entry));
    for (const entry of entries) reported.add(entry);
    return { outcome, entries, leader: searcher.leaderSoFar(shortlist) };
  }

  /** Takes the entries of the finished campaign. */
  conclude(entries: readonly Entry[], conclusion: Conclusion): Ranking {
    const shortlist = this.emptyShortlist();
    shortlist.adopt(entries);
    return this.searcher.conclude(shortlist, conclusion);
  }

  close(): void {
    this.searcher.close();
  }

  private emptyShortlist(): Shortlist {
    return new Shortlist(this.searcher.problem, this.searcher.scale, this.top);
  }
}
