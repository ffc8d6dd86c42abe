// Branch and bound, depth first, over one region.
import { boundOf, Care } from "../bound/bound";
import { decideByPenalties, updatePenalties } from "../bound/penalties";
import { domain } from "../domain";
import { leavePart, shouldPause } from "../host";
import { List, listOf, memoryMark, release } from "../memory";
import { model } from "../model";
import { propagate } from "../propagate";
import { foldedCopy } from "../relax/fold";
import { relax } from "../relax/relax";
import { Subproblem } from "../relax/subproblem";
import { chooseSplit, Split } from "./branching";
import { goal } from "./goal";
import { offerAll } from "./leaves";
import { forgetRoot, relaxFromRoot, updateGuess } from "./survey";

/** A node with no more free projects than this is not split, but tried in full. */
const LEAF_COLUMNS = 8;
/** A node is bounded again, not split, if the penalties decide more than this share of its projects. */
const WORTH_ANOTHER_BOUND = 0.15;
/** A subproblem counts as much smaller than another once it has less than this share of its columns. */
const SHRINKAGE = 0.8;
/** Relaxing is a pass over the whole model. A branch gets it if its sibling took this many passes' work. */
const WORK_PER_RELAXATION: f64 = 3;
/** Once the path holds this many bytes, a node that is little smaller than its source keeps no subproblem of its own. */
const ROOMY_BYTES: usize = 32 << 20;

/** A node that has been split, on the path from the root. */
@unmanaged
class Fork extends Split {
  /** Its own subproblem, or an ancestor's. */
  source: Subproblem;
  branchesTaken: i32;
  /** To go back to. */
  decided: i32;
  minSize: i32;
  maxSize: i32;
  memoryTop: usize;
  bound: f64;
  workWhenMade: f64;

  /** Narrows the domain to the next branch. */
  enterBranch(): bool {
    domain.undo(this.decided, this.minSize, this.maxSize);
    return this.take(this.branchesTaken++ === 0 ? this.startsWithUpper : !this.startsWithUpper);
  }
}

let path = changetype<List<Fork>>(0);
let memoryAtRoot: usize = 0;
/** In terms handled. */
let work: f64 = 0;

export function prepareSearch(): void {
  // Each fork decides a project or narrows the size.
  path = listOf<Fork>(2 * model.projects.length + 1);
  work = 0;
  goal.prepare();
  forgetRoot();
}

/** Offers every portfolio of the domain that reaches the cutoff and the aspiration. */
export function explore(bound: f64, cutoff: f64, aspiration: f64, top: i32): void {
  goal.begin(cutoff, aspiration, top);
  if (bound < goal.threshold) return;
  memoryAtRoot = memoryMark();
  visit(relaxFromRoot(), bound);
  for (let fork = nextFork(); fork && !shouldPause(); fork = nextFork()) {
    release(fork.memoryTop);
    if (!fork.enterBranch() || !domain.propagateSizes()) continue;
    visit(isWorthRelaxing(fork) ? relax(fork.source) : foldedCopy(fork.source), fork.bound);
  }
  goal.offerFinds();
  leaveRest();
  release(memoryAtRoot);
}

/** The deepest fork with a branch that is still worth taking. */
function nextFork(): Fork | null {
  for (; path.length > 0; path.length--) {
    const fork = path.at(path.length - 1);
    if (fork.branchesTaken < 2 && fork.bound >= goal.threshold) return fork;
  }
  return null;
}

function isWorthRelaxing(fork: Fork): bool {
  if (fork.source.wakings < model.wakings) return true;
  return isStale(fork.source) && work - fork.workWhenMade > WORK_PER_RELAXATION * model.termCount;
}

/** Terms in the chances are overestimated less with every project decided. */
function isStale(subproblem: Subproblem): bool {
  return subproblem.isApproximate && domain.free < SHRINKAGE * subproblem.relaxedColumns;
}

/** Propagates, bounds and decides by penalties while that pays; then the node is pruned, tried in full, or split. */
function visit(subproblem: Subproblem, bound: f64): void {
  const isRoot = path.length === 0;
  while (propagate(subproblem)) {
    if (subproblem.columns.length <= LEAF_COLUMNS) return offerAll(subproblem);
    if (isRoot && isStale(subproblem)) {
      subproblem = relax(subproblem);
      continue;
    }
    work += subproblem.termCount;
    const threshold = goal.threshold;
    const latest = boundOf(subproblem, threshold, isRoot ? Care.Thorough : Care.Brisk);
    if (latest < threshold) return;
    if (latest < bound) bound = latest;
    updateGuess(subproblem);
    updatePenalties(subproblem);
    if (!decideByPenalties(subproblem, latest - threshold)) return;
    const isWorthAnother = domain.free < (1 - WORTH_ANOTHER_BOUND) * subproblem.columns.length;
    if (!isWorthAnother) return split(subproblem, bound, latest - threshold);
  }
}

function split(subproblem: Subproblem, bound: f64, room: f64): void {
  const fork = path.add();
  chooseSplit(subproblem, room, fork);
  fork.source = subproblem;
  fork.branchesTaken = 0;
  fork.decided = domain.decided;
  fork.minSize = domain.minSize;
  fork.maxSize = domain.maxSize;
  fork.bound = bound;
  fork.workWhenMade = work;
  fork.memoryTop = memoryMark();
  saveMemory(fork);
}

/** In a large model, lets the fork's branches fold from further up, and frees its own subproblem. */
function saveMemory(fork: Fork): void {
  if (path.length === 1 || fork.memoryTop - memoryAtRoot < ROOMY_BYTES) return;
  const parent = path.at(path.length - 2);
  const isMuchSmaller = fork.source.columns.length < SHRINKAGE * parent.source.columns.length;
  if (isMuchSmaller || fork.source.wakings > parent.source.wakings) return;
  fork.source = parent.source;
  fork.memoryTop = parent.memoryTop;
}

/** Hands the host every branch not yet taken, the deepest first. */
function leaveRest(): void {
  for (let fork = nextFork(); fork; fork = nextFork()) {
    if (!fork.enterBranch()) continue;
    domain.write();
    leavePart(domain.minSize, domain.maxSize, fork.bound);
  }
}
