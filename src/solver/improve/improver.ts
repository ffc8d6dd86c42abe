// Good portfolios early, for runs too hard to finish. It proves nothing, and so can lose nothing.
import { countInteractions, type Selection } from "../../model/problem";
import type { Portfolio } from "../../model/result";
import type { Kernel, Survey } from "../bridge/kernel";
import { createRandom } from "../random";
import { FREE, IN, statesOf } from "../region";
import type { Goal } from "../search/goal";
import type { Shortlist } from "../search/shortlist";
import { dive, NODES_PER_SEARCH, SMALL, sortedBy } from "./dive";
import { followMeanField } from "./mean-field";

/** In interactions per project. */
const DENSE = 20;

export class Improver {
  private readonly random = createRandom(1);
  private openings: { readonly shortlist: Shortlist; readonly steps: Generator<void> } | undefined;
  private attempts = 0;
  private rounds = 0;
  private neighbourhoodSize = SMALL;

  constructor(
    private readonly kernel: Kernel,
    private readonly root: Survey,
  ) {}

  /** `known` is the best that any thread has found. */
  improve(known: Portfolio | null, shortlist: Shortlist, shouldPause: () => boolean): void {
    if (this.openings?.shortlist !== shortlist) this.openings = { shortlist, steps: this.open(shortlist) };
    while (!shouldPause()) {
      const own = shortlist.entries.at(0)?.portfolio ?? null;
      const best = own && (!known || own.revenue > known.revenue) ? own : known;
      if (best && this.attempts > 0) this.searchAround(best, shortlist, shouldPause);
      else this.openings.steps.next();
    }
  }

  /** Looks for a portfolio to start from, in steps that may span several jobs. */
  private *open(goal: Goal): Generator<void> {
    const { kernel, root, random } = this;
    const { problem, projectCount } = kernel.model;
    const interactions = countInteractions(problem);
    for (; ; this.attempts++) {
      const isMeanFieldsTurn = interactions > 0 && this.attempts % 2 === (interactions > DENSE * projectCount ? 0 : 1);
      if (isMeanFieldsTurn) yield* followMeanField(kernel.model, goal, random);
      else yield* dive({ kernel, root, goal, random, attempt: this.attempts });
      yield;
    }
  }

  /** Frees some projects of the best portfolio, more or fewer as the last such search did or did not finish. */
  private searchAround(best: Portfolio, goal: Goal, shouldPause: () => boolean): void {
    const { kernel, root } = this;
    const part = { ...root.part, states: this.neighbourhoodOf(best.projects, root) };
    const lastNode = kernel.nodes + NODES_PER_SEARCH;
    // Every other round serves the first place alone; the rest fill the list.
    const aspiration = this.rounds++ % 2 === 0 ? best.revenue : -Infinity;
    const left = kernel.explore(part, {
      goal,
      aspiration,
      shouldPause: () => kernel.nodes > lastNode || shouldPause(),
    });
    if (aspiration === -Infinity) return;
    const resized = this.neighbourhoodSize * (left.length === 0 ? 1.1 : 0.9);
    this.neighbourhoodSize = Math.min(root.leanings.length, Math.max(SMALL / 2, resized));
  }

  /** Any project may be freed, but the likelier the less the bound holds against reversing it. */
  private neighbourhoodOf(selection: Selection, { leanings }: Survey): Uint8Array {
    const states = statesOf(this.kernel.model, selection);
    const doubtful = sortedBy(leanings, ({ project, preference }) =>
      states[project] === IN ? preference : -preference,
    );
    const drawn = sortedBy(doubtful, (_, place) => (place + SMALL) ** 1.5 * -Math.log(this.random()));
    const freed = new Set(drawn.slice(0, this.neighbourhoodSize).map(({ project }) => project));
    for (const project of freed) states[project] = FREE;
    for (const { project, other } of this.kernel.model.links) {
      if (freed.has(project) || freed.has(other)) states[project] = states[other] = FREE;
    }
    return states;
  }
}
