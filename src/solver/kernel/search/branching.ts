// Chooses how to split a node in two.
import { domain } from "../domain";
import { FREE, IN, model, OUT, Project } from "../model";
import { lesser } from "../numbers";
import { Column, Subproblem } from "../relax/subproblem";

const WHOLE = 1e-6;
const FRACTIONAL_SIZE = 0.01;
/** The shares of a column's loose edges, and of its priced use, that deciding it is expected to take off the bound. */
const LOOSENESS_WEIGHT = 0.6;
const USE_WEIGHT = 0.05;
/** Keeps 0 / 0 at 0. */
const TINY = 1e-300;

/** Either a project, or the largest size on the smaller side. The first branch searched is the upper one or the lower. */
@unmanaged
export class Split {
  project: Project | null;
  size: i32;
  startsWithUpper: bool;

  /** Narrows the domain to one side. */
  take(isUpper: bool): bool {
    const project = this.project;
    if (project) return domain.decide(project, isUpper ? IN : OUT);
    return isUpper ? domain.narrowSize(this.size + 1, domain.maxSize) : domain.narrowSize(0, this.size);
  }
}

/** The subproblem has just been bounded, and one of its columns at least is still free. */
export function chooseSplit(subproblem: Subproblem, room: f64, split: Split): void {
  let size: f64 = domain.included;
  for (let index = 0; index < subproblem.columns.length; index++) {
    if (subproblem.columns.at(index).project.state === FREE) size += subproblem.columns.at(index).point;
  }
  split.size = sizeToSplitAbove(subproblem, size);
  if (split.size >= domain.minSize && split.size < domain.maxSize) {
    split.project = null;
    split.startsWithUpper = size >= split.size + 0.5;
    return;
  }
  const column = mostTelling(subproblem, room);
  split.project = column.project;
  split.startsWithUpper = column.point >= 0.5;
}

/** Where the linear program's size breaks a project's own limit, or is not whole. Otherwise -1. */
function sizeToSplitAbove(subproblem: Subproblem, size: f64): i32 {
  for (let index = 0; model.sizedCount > 0 && index < subproblem.columns.length; index++) {
    const project = subproblem.columns.at(index).project;
    if (project.state !== FREE || subproblem.columns.at(index).point < WHOLE) continue;
    if (size > project.maxSize + WHOLE) return project.maxSize;
    if (size < project.minSize - WHOLE) return project.minSize - 1;
  }
  return abs(size - nearest(size)) > FRACTIONAL_SIZE ? i32(size) : -1;
}

/** The column for which both branches are expected to lower the bound most. */
function mostTelling(subproblem: Subproblem, room: f64): Column {
  addPricedUse(subproblem);
  addLooseness(subproblem);
  let best = subproblem.columns.at(0);
  let bestScore: f64 = -1;
  for (let index = 0, columns = subproblem.columns; index < columns.length; index++) {
    const column = columns.at(index);
    const looseness = LOOSENESS_WEIGHT * column.sum;
    const slack = (looseness * looseness) / (looseness + abs(column.reducedGain) + TINY) + 1e-6 * room;
    const score = (column.ifIn + slack) * (column.ifOut + slack);
    column.sum = 0;
    if (column.project.state !== FREE || score <= bestScore) continue;
    best = column;
    bestScore = score;
  }
  return best;
}

/** Rounding a fractional column upsets the priced rows, the more the more it uses of them. */
function addPricedUse(subproblem: Subproblem): void {
  for (let place = 1; place < subproblem.rows.length; place++) {
    const row = subproblem.rows.at(place);
    for (let index = 0; row.price !== 0 && index < row.entries.length; index++) {
      const column = row.entries.at(index).column;
      if (lesser(column.point, 1 - column.point) < WHOLE) continue;
      const use = USE_WEIGHT * abs(row.price * row.entries.at(index).value);
      column.ifIn += use * (1.5 - column.point);
      column.ifOut += use * (0.5 + column.point);
    }
  }
}

/** Deciding a column makes its edges exact, which counts where the neighbour is itself in doubt. */
function addLooseness(subproblem: Subproblem): void {
  for (let index = 0, edges = subproblem.edges; index < edges.length; index++) {
    const edge = edges.at(index);
    const size = abs(edge.rules === 0 ? edge.value : edge.share) + TINY;
    edge.first.sum += (size * size) / (size + abs(edge.second.reducedGain));
    edge.second.sum += (size * size) / (size + abs(edge.first.reducedGain));
  }
}
