// Exact counting: branch and propagate, and add up at once wherever nothing but the size can fail any more.
import { domain } from "../domain";
import { memoryMark, release } from "../memory";
import { FREE, IN, model, OUT, Project } from "../model";
import { propagate } from "../propagate";
import { foldedCopy } from "../relax/fold";
import { relax } from "../relax/relax";
import { Subproblem } from "../relax/subproblem";
import { MOST_COLUMNS } from "../relax/tabulate";
import { countBlock } from "./block";
import { effort } from "./effort";

/** Folding costs about this many times as much per number as tabulating does. */
const FOLD_COST: f64 = 8;
/** Deeper than this there are too many portfolios to count one by one, and the call stack is short. */
const MOST_LEVELS = 500;

/** The portfolios of the domain: NaN if that takes more than the given effort, and rounded or infinite past 2^53. */
export function countExactly(mostEffort: f64): f64 {
  const mark = memoryMark();
  effort.left = mostEffort;
  const count = countWithin(relax(null), 0);
  release(mark);
  return count;
}

function countWithin(subproblem: Subproblem, level: i32): f64 {
  effort.spend(FOLD_COST * subproblem.termCount);
  if (effort.left < 0 || level > MOST_LEVELS) return NaN;
  if (!propagate(subproblem)) return 0;
  if (isWorthRelaxing(subproblem)) {
    effort.spend(FOLD_COST * model.termCount);
    return countWithin(relax(null), level);
  }
  const project = mostInfluential(subproblem);
  if (!project && subproblem.rows.length === 1) return countBySize();
  if (!project || subproblem.columns.length <= MOST_COLUMNS) return countBlock(subproblem);
  const decided = domain.decided;
  const minSize = domain.minSize;
  const maxSize = domain.maxSize;
  const mark = memoryMark();
  let count: f64 = 0;
  for (let state = IN; state >= OUT && !isNaN(count); state--) {
    if (domain.decide(project, state)) count += countWithin(foldedCopy(subproblem), level + 1);
    domain.undo(decided, minSize, maxSize);
    release(mark);
  }
  return count;
}

/** Terms in the chances are overestimated less with every project decided, but relaxing again is dear. */
function isWorthRelaxing(subproblem: Subproblem): bool {
  if (!subproblem.isApproximate || subproblem.columns.length >= 0.85 * subproblem.relaxedColumns) return false;
  for (let index = 1; index < subproblem.rows.length; index++) if (subproblem.rows.at(index).doubt > 0) return true;
  return false;
}

/** Null if no project matters to anything but the size. */
function mostInfluential(subproblem: Subproblem): Project | null {
  for (let index = 0; index < model.sizedCount; index++) {
    const sized = model.sized[index];
    if (sized.state === FREE && (sized.minSize > domain.minSize || sized.maxSize < domain.maxSize)) return sized;
  }
  addInfluence(subproblem);
  let best: Project | null = null;
  let most: f64 = subproblem.rows.length > 1 ? -1 : 0;
  for (let index = 0; index < subproblem.columns.length; index++) {
    const column = subproblem.columns.at(index);
    if (column.sum > most) best = column.project;
    most = max(most, column.sum);
    column.sum = 0;
  }
  return best;
}

function addInfluence(subproblem: Subproblem): void {
  for (let index = 0; index < subproblem.edges.length; index++) {
    const edge = subproblem.edges.at(index);
    if (edge.rules === 0) continue;
    edge.first.sum += 1;
    edge.second.sum += 1;
  }
  for (let place = 1; place < subproblem.rows.length; place++) {
    const row = subproblem.rows.at(place);
    for (let index = 0; row.largest > 0 && index < row.entries.length; index++) {
      row.entries.at(index).column.sum += abs(row.entries.at(index).value) / row.largest;
    }
  }
}

function countBySize(): f64 {
  let count: f64 = 0;
  for (let size = domain.minSize; size <= domain.maxSize; size++)
    count += waysToChoose(domain.free, size - domain.included);
  return count;
}

/** Infinite where it would be well past 2^53. */
function waysToChoose(among: i32, taken: i32): f64 {
  let ways: u64 = 1;
  for (let step = 0; step < min(taken, among - taken); step++) {
    if (ways > u64.MAX_VALUE / (among - step)) return Infinity;
    ways = (ways * (among - step)) / (step + 1);
  }
  return f64(ways);
}
