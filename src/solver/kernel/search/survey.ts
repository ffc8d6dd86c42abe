// Questions about a region that need no branching.
import { boundOf, Care } from "../bound/bound";
import { updatePenalties } from "../bound/penalties";
import { domain } from "../domain";
import { noteProject } from "../host";
import { memoryMark, release } from "../memory";
import { IN, model, OUT } from "../model";
import { propagate } from "../propagate";
import { relax } from "../relax/relax";
import { Row, Subproblem } from "../relax/subproblem";

/** The root, once surveyed. Every later search starts from its prices and shares. */
let root: Subproblem | null = null;

export function forgetRoot(): void {
  root = null;
}

/** A subproblem for the domain, warmed by the root. */
export function relaxFromRoot(): Subproblem {
  const surveyed = root;
  if (surveyed) updateGuess(surveyed);
  return relax(surveyed);
}

export function updateGuess(subproblem: Subproblem): void {
  for (let index = 0, columns = subproblem.columns; index < columns.length; index++) {
    columns.at(index).project.guess = columns.at(index).reducedGain > 0 ? IN : OUT;
  }
}

/** Bounds the domain, and notes for each free project how much better it is in than out. Below the cutoff it notes none. */
export function survey(cutoff: f64, isRoot: bool): f64 {
  const mark = memoryMark();
  const subproblem = relaxFromRoot();
  const bound = propagate(subproblem) ? boundOf(subproblem, cutoff, Care.Survey) : -Infinity;
  if (bound >= cutoff) {
    updateGuess(subproblem);
    updatePenalties(subproblem);
    for (let index = 0; index < subproblem.columns.length; index++) {
      const column = subproblem.columns.at(index);
      noteProject(column.project.index, column.ifOut - column.ifIn);
    }
  }
  if (isRoot && bound >= cutoff) root = subproblem;
  else release(mark);
  return bound;
}

/**
 * Most thresholds are far from binding, yet their rows are most of a node's work. So a requirement with a long row that
 * the root does not break goes to sleep. The goal still checks it, and wakes it if need be.
 */
export function restSlackRequirements(): void {
  const surveyed = root;
  if (!surveyed) return;
  let kept = 1;
  for (let index = 1; index < surveyed.rows.length; index++) {
    const row = surveyed.rows.at(index);
    const isLong = !row.requirement.isTally && 2 * row.entries.length >= surveyed.columns.length;
    if (isLong && !row.isActive) row.requirement.isAwake = false;
    else memory.copy(changetype<usize>(surveyed.rows.at(kept++)), changetype<usize>(row), offsetof<Row>());
  }
  surveyed.rows.length = kept;
}

/**
 * Notes, for each project of the selection in the exchange, the least revenue that dropping it loses.
 * A relaxation that is exact at the selection can only understate that.
 */
export function surveyLosses(): void {
  const mark = memoryMark();
  domain.undo(0, 0, model.projects.length);
  for (let index = 0; index < model.projects.length; index++) {
    const project = model.projects.at(index);
    project.guess = model.exchange[index];
    if (project.guess === OUT) domain.record(project, OUT);
  }
  const subproblem = relax(null);
  for (let index = 0; index < subproblem.edges.length; index++) {
    const edge = subproblem.edges.at(index);
    edge.first.gain += edge.gain;
    edge.second.gain += edge.gain;
  }
  for (let index = 0; index < subproblem.columns.length; index++) {
    noteProject(subproblem.columns.at(index).project.index, subproblem.columns.at(index).gain - subproblem.rounding);
  }
  release(mark);
}
