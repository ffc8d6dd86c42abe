// The WebAssembly kernel with one model loaded, in TypeScript's terms.
import { isFeasible } from "../../model/constraints";
import type { Selection } from "../../model/problem";
import type { Model } from "../compile/compile";
import { IN, OUT, selectionOf, statesOf, wholeRegion, type Part, type Region } from "../region";
import type { Goal } from "../search/goal";
import { offerWithTwins } from "../search/twins";
import { returnInstance, takeInstance } from "./instance";
import { loadModel } from "./load";

export interface Assignment {
  readonly goal: Goal;
  /** Skip whatever cannot earn this much, even if the goal would take it. */
  readonly aspiration: number;
  /** Asked between nodes. */
  readonly shouldPause: () => boolean;
}

/** What the bound makes of a free project: above 0 it belongs in, below 0 out; the further from 0, the surer. */
export interface Leaning {
  readonly project: number;
  readonly preference: number;
}

export interface Survey {
  readonly part: Part;
  readonly leanings: readonly Leaning[];
}

export class Kernel {
  /** Searched so far. */
  nodes = 0;
  private readonly instance = takeInstance();
  private readonly exports = this.instance.exports;
  private readonly exchangeAddress: number;

  constructor(readonly model: Model) {
    this.exchangeAddress = loadModel(this.exports, model);
    this.instance.host.isFeasible = () => isFeasible(model.problem, selectionOf(this.exchange()));
  }

  /** Lets the next kernel reuse this one's memory. */
  close(): void {
    returnInstance(this.instance);
  }

  /** Surveys every portfolio, and warms all later searches. Call it once, and first. */
  surveyRoot(cutoff: number): Survey | null {
    const region = wholeRegion(this.model);
    // The first survey makes the guess around which the second relaxes the chances.
    if (this.model.revenue.inChances) this.survey(region, cutoff, true);
    const survey = this.survey(region, cutoff, true);
    this.exports.restSlackRequirements();
    return survey;
  }

  /** Bounds a region without branching. Null if it cannot earn `cutoff`. */
  survey(region: Region, cutoff: number, isRoot = false): Survey | null {
    if (!this.enter(region)) return null;
    const leanings: Leaning[] = [];
    this.instance.host.noteProject = (project, preference) => leanings.push({ project, preference });
    const bound = this.exports.survey(cutoff, isRoot);
    return bound < cutoff ? null : { part: { ...this.presentRegion(), bound }, leanings };
  }

  /** Offers the goal every portfolio of the part that it may want. Returns what was left on pausing, the next last. */
  explore(part: Part, { goal, aspiration, shouldPause }: Assignment): Part[] {
    if (part.bound < goal.cutoff || !this.enter(part)) return [];
    const { host } = this.instance;
    const left: Part[] = [];
    host.shouldPause = () => (this.nodes++, shouldPause());
    host.leavePart = (minSize, maxSize, bound) =>
      left.push({ states: this.exchange().slice(), minSize, maxSize, bound });
    host.offer = () => {
      offerWithTwins(goal, selectionOf(this.exchange()), this.model.twinClasses);
      return goal.cutoff;
    };
    this.nodes++;
    this.exports.explore(part.bound, goal.cutoff, aspiration, Math.min(goal.top, 2 ** 30));
    return left.reverse();
  }

  /** Decides each project as it leans, unless the rules or the sizes forbid that by then. */
  follow(region: Region, leanings: readonly Leaning[]): Region {
    this.enter(region);
    for (const { project, preference } of leanings) this.exports.tryToDecide(project, preference > 0 ? IN : OUT);
    return this.presentRegion();
  }

  /** Decides what the limits and rules leave no choice about. Null if they cannot be kept. */
  propagate(region: Region): Region | null {
    return this.enter(region) && this.exports.propagateDomain() ? this.presentRegion() : null;
  }

  /** For each project of the selection: dropping it loses this much revenue or more. */
  leastLosses(selection: Selection): number[] {
    const losses: number[] = [];
    this.instance.host.noteProject = (_, loss) => losses.push(loss);
    this.exchange().set(statesOf(this.model, selection));
    this.exports.surveyLosses();
    return losses;
  }

  /** Null if the count passes 2^53, or takes more than the given effort, in numbers handled. */
  countExactly(region: Region, mostEffort: number): number | null {
    const count = this.enter(region) ? this.exports.countExactly(mostEffort) : 0;
    return Number.isSafeInteger(count) ? count : null;
  }

  /** No project may be free. Forced projects are not checked. */
  isFeasible(states: Uint8Array): boolean {
    this.loadSelection(states);
    return this.exports.isSelectionFeasible() === 1;
  }

  /** Takes positions in `Model.requirements`. */
  totalsOf(states: Uint8Array, requirements: readonly number[]): number[] {
    this.loadSelection(states);
    return requirements.map((requirement) => this.exports.requirementTotal(requirement));
  }

  private loadSelection(states: Uint8Array): void {
    this.exchange().set(states);
    this.exports.loadSelection();
  }

  private enter({ states, minSize, maxSize }: Region): boolean {
    if (minSize > maxSize) return false;
    this.exchange().set(states);
    return this.exports.enter(minSize, maxSize) === 1;
  }

  private presentRegion(): Region {
    this.exports.writeStates();
    return { states: this.exchange().slice(), minSize: this.exports.minSize(), maxSize: this.exports.maxSize() };
  }

  /** A view lasts only until the memory grows. */
  private exchange(): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, this.exchangeAddress, this.model.projectCount);
  }
}
