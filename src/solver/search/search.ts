// Branch and bound, depth first, over one region.
import { Bounder, type Effort } from "../bound/bound";
import type { Model } from "../compile/compile";
import { Domain, type Mark, type Region } from "../domain";
import { propagate } from "../propagate";
import { Folder } from "../relax/fold";
import { relax } from "../relax/relax";
import { SubproblemStack, type Subproblem } from "../relax/subproblem";
import { apply, Brancher, type Decision } from "./branching";
import type { Goal } from "./goal";
import { LEAF_COLUMNS, Leaves } from "./leaves";
import { T } from "../tune";

/** A region still to be searched. */
export interface Part extends Region {
  /** None of its portfolios earns more. */
  readonly bound: number;
}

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

/** A node that waits its turn. */
interface Node {
  /** Null for the root. */
  readonly decision: Decision | null;
  readonly mark: Mark;
  readonly bound: number;
  /** The subproblem of its parent or of an earlier ancestor, and the level whose buffers the node may use. */
  readonly source: Subproblem;
  readonly level: number;
  readonly nodesWhenMade: number;
}

const SURVEYING: Effort = { rounds: T.surveyRounds, leastProgress: 1e-6 };
const THOROUGH: Effort = { rounds: T.rootRounds, leastProgress: T.rootProgress };
const BRISK: Effort = { rounds: T.rounds, leastProgress: T.progress };

export class Search {
  nodes = 0;
  readonly domain: Domain;
  readonly folder: Folder;
  readonly bounder: Bounder;
  private readonly brancher: Brancher;
  private readonly leaves: Leaves;
  private readonly buffers = new SubproblemStack();
  private readonly waiting: Node[] = [];
  private readonly guess: Uint8Array;
  private surveyed: Subproblem | undefined;

  constructor(private readonly model: Model) {
    this.guess = new Uint8Array(model.projectCount);
    this.domain = new Domain(model);
    this.folder = new Folder(this.domain);
    this.bounder = new Bounder(model);
    this.brancher = new Brancher(model, this.domain, this.bounder);
    this.leaves = new Leaves(model, this.domain);
  }

  /** Bounds a region without branching, and leaves its penalties in the bounder. Null if it cannot earn `cutoff`. */
  survey(region: Region, cutoff: number): Survey | null {
    if (!this.domain.enter(region)) return null;
    const subproblem = this.relax(this.surveyed);
    if (!propagate(this, subproblem, subproblem)) return null;
    const bound = this.bounder.bound(subproblem, cutoff, SURVEYING);
    if (bound < cutoff) return null;
    this.surveyed ??= subproblem;
    this.updateGuess(subproblem);
    this.bounder.penalties.update(subproblem);
    const { ifIn, ifOut } = this.bounder.penalties;
    const leanings = Array.from(subproblem.project.subarray(0, subproblem.columnCount), (project, column) => ({
      project,
      preference: ifOut[column] - ifIn[column],
    }));
    return { part: { ...this.domain.region(), bound }, leanings };
  }

  surveyRoot(region: Region, cutoff: number): Survey | null {
    if (this.model.revenue.inChances) this.survey(region, cutoff);
    return this.survey(region, cutoff);
  }

  /** Offers the goal every portfolio of the part that it may want. Returns what was left on pausing, the next last. */
  explore(part: Part, assignment: Assignment): Part[] {
    const { domain, waiting } = this;
    if (!domain.enter(part)) return [];
    const source = this.relax(this.surveyed);
    waiting.push({
      decision: null,
      mark: domain.mark(),
      bound: part.bound,
      source,
      level: 0,
      nodesWhenMade: this.nodes,
    });
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      this.visit(node, assignment);
      if (assignment.shouldPause()) break;
    }
    return this.handOver();
  }

  private visit(node: Node, assignment: Assignment): void {
    const { domain } = this;
    if (node.bound < cutoffOf(assignment)) return;
    domain.undo(node.mark);
    if (node.decision && !apply(node.decision, domain)) return;
    this.nodes++;
    let { source } = node;
    const stale = (s: Subproblem): boolean =>
      s.isApproximate && domain.states.length - domain.decided < T.shrink * s.relaxedColumns;
    const isLarge = this.nodes - node.nodesWhenMade > T.rebuild;
    if (isLarge && stale(source)) {
      source = this.relax(source);
      T.relaxes++;
    }
    let subproblem = this.buffers.at(node.level, source);
    let bound = node.bound;
    for (let from = source; ; from = subproblem) {
      if (!propagate(this, from, subproblem)) return;
      if (subproblem.columnCount <= LEAF_COLUMNS) return this.leaves.offerAll(subproblem, assignment.goal);
      if (!node.decision && stale(subproblem)) {
        source = this.relax(subproblem);
        subproblem = this.buffers.at(node.level, source);
        if (!propagate(this, source, subproblem)) return;
      }
      const cutoff = cutoffOf(assignment);
      T.bounds++;
      T.cols += subproblem.columnCount;
      T.edges += subproblem.edgeCount;
      T.rows += subproblem.rowCount;
      const latest = this.bounder.bound(subproblem, cutoff, node.decision ? BRISK : THOROUGH);
      if (latest < cutoff) return;
      bound = Math.min(bound, latest);
      this.updateGuess(subproblem);
      const decidedBefore = domain.decided;
      this.bounder.penalties.update(subproblem);
      if (!this.bounder.penalties.decide(subproblem, domain, latest - cutoff)) return;
      if (domain.decided - decidedBefore > T.refold * subproblem.columnCount) continue;
      const { first, second } = this.brancher.split(subproblem, latest - cutoff);
      const keep =
        subproblem.edgeCount + subproblem.entryCount < 5000 ||
        subproblem.columnCount < 0.8 * source.columnCount ||
        !node.decision;
      const mark = domain.mark();
      const level = keep ? node.level + 1 : node.level;
      this.waiting.push({
        decision: second,
        mark,
        bound,
        source: keep ? subproblem : source,
        level,
        nodesWhenMade: this.nodes,
      });
      this.waiting.push({
        decision: first,
        mark,
        bound,
        source: keep ? subproblem : source,
        level,
        nodesWhenMade: this.nodes,
      });
      return;
    }
  }

  private relax(earlier: Subproblem | undefined): Subproblem {
    return relax(this.model, this.domain.states, { guess: this.guess, earlier });
  }

  private updateGuess({ columnCount, project }: Subproblem): void {
    const { reducedGain } = this.bounder.lagrangian;
    for (let column = 0; column < columnCount; column++) this.guess[project[column]] = reducedGain[column] > 0 ? 1 : 0;
  }

  private handOver(): Part[] {
    const { domain, waiting } = this;
    const parts: Part[] = [];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      domain.undo(node.mark);
      if (!node.decision || apply(node.decision, domain)) parts.push({ ...domain.region(), bound: node.bound });
    }
    return parts.reverse();
  }
}

function cutoffOf({ goal, aspiration }: Assignment): number {
  return Math.max(goal.cutoff, aspiration);
}
