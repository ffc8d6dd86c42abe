// Good portfolios early, for runs too hard to finish. It proves nothing, and so can lose nothing.
import { evaluate } from "../../model/evaluate";
import type { Selection } from "../../model/problem";
import type { Portfolio } from "../../model/result";
import type { Kernel, Leaning, Survey } from "../bridge/kernel";
import { FREE, IN, statesOf, type Region } from "../region";
import { createRandom } from "../random";
import type { Goal } from "./goal";

/** So few free projects are searched in a moment. */
const SMALL = 24;
/** The share of the free projects that each step of a dive decides. */
const DIVE_STEP = 0.2;
const NODES_PER_SEARCH = 300;

export interface Improvement {
  readonly goal: Goal;
  /** The best portfolio known. */
  readonly around: Portfolio | null;
  readonly shouldPause: () => boolean;
}

export class Improver {
  private readonly random = createRandom(1);
  private dives = 0;
  private rounds = 0;
  private neighbourhoodSize = SMALL;

  constructor(
    private readonly kernel: Kernel,
    private readonly root: Survey,
  ) {}

  improve({ around, goal, shouldPause }: Improvement): void {
    const { model } = this.kernel;
    let best = around;
    const watched: Goal = {
      top: goal.top,
      get cutoff() {
        return goal.cutoff;
      },
      offer(selection) {
        if (!goal.offer(selection)) return false;
        const portfolio = evaluate(model.problem, selection);
        if (!best || portfolio.revenue > best.revenue) best = portfolio;
        return true;
      },
    };
    while (!shouldPause()) {
      const improvement = { around, goal: watched, shouldPause };
      if (best && this.dives > 0) this.searchAround(best, this.root, improvement);
      else this.dive(this.root, improvement);
    }
  }

  /** Decides the surest projects, bounds again, and so on; then searches what is left. Later dives stray further. */
  private dive(root: Survey, { goal, shouldPause }: Improvement): void {
    const noise = Math.min(2, this.dives++ / 2);
    let survey = root;
    for (let step = DIVE_STEP; survey.leanings.length > SMALL && step * survey.leanings.length >= 1;) {
      const next = this.kernel.survey(this.decideSurest(survey, step, noise), goal.cutoff);
      if (next) survey = next;
      else step /= 4;
    }
    const lastNode = this.kernel.nodes + NODES_PER_SEARCH * this.dives + survey.leanings.length;
    this.kernel.explore(survey.part, {
      goal,
      aspiration: -Infinity,
      shouldPause: () => this.kernel.nodes > lastNode || (this.dives > 1 && shouldPause()),
    });
  }

  private decideSurest({ part, leanings }: Survey, share: number, noise: number): Region {
    const surest = sortedBy(leanings, ({ preference }) => -Math.abs(preference) * this.random() ** noise);
    return this.kernel.follow(part, surest.slice(0, Math.ceil(share * leanings.length)));
  }

  /** Frees some projects of the best portfolio, more or fewer as the last such search did or did not finish. */
  private searchAround(best: Portfolio, root: Survey, { goal, shouldPause }: Improvement): void {
    const { kernel } = this;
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

function sortedBy(leanings: readonly Leaning[], keyOf: (leaning: Leaning, place: number) => number): Leaning[] {
  return leanings
    .map((leaning, place) => ({ leaning, key: keyOf(leaning, place) }))
    .sort((one, other) => one.key - other.key)
    .map(({ leaning }) => leaning);
}
