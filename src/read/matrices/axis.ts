// One side of a matrix or of the score table: a line for each project, with its name at one position.
import { readLabel, type Context } from "../context";
import { labelOf } from "../labels";
import { MATRICES } from "../messages/matrices";
import { likelyNumber } from "../number-text";
import type { ProjectNames } from "../projects/project-names";
import { aggregation, numbersIn, Sums, totalWording } from "../totals";
import type { View } from "../view";

export type FindProject = (label: string) => number | null;

export interface LabelLine {
  readonly line: number;
  /** The position of the first project that it names. */
  readonly start: number;
  /** How many different projects it names. */
  readonly projects: number;
  /** Whether it names any by something other than a number, which could not then be a value. */
  readonly hasWords: boolean;
  /** Whether most of what it holds from `start` on names a project. */
  readonly isMostlyProjects: boolean;
}

const LINES_SEARCHED = 12;

function describeLine(view: View, line: number, find: FindProject): LabelLine {
  const labels = view.positions.map((position) => labelOf(view.value(line, position)));
  const found = labels.map((label) => (label === null ? null : find(label)));
  const first = found.findIndex((project) => project !== null);
  const projects = new Set(found.filter((project) => project !== null)).size;
  return {
    line,
    start: view.positions[first],
    projects,
    hasWords: labels.some((label, index) => found[index] !== null && likelyNumber(label) === null),
    isMostlyProjects: projects * 2 >= labels.slice(first).filter((label) => label !== null).length,
  };
}

/** The first line that names the most projects; null if none names any. */
export function findLabelLine(view: View, find: FindProject): LabelLine | null {
  let best: LabelLine | null = null;
  for (const line of view.firstFilledLines(LINES_SEARCHED)) {
    const described = describeLine(view, line, find);
    if (described.projects > (best?.projects ?? 0)) best = described;
    if (best?.hasWords && best.projects > view.positions.length / 2) break;
  }
  return best;
}

export interface Axis {
  readonly view: View;
  readonly labelPosition: number;
  /** The line of the other side's labels. The projects come after it. */
  readonly after: number;
  readonly find: FindProject;
}

/** The project of each line after `after`, up to the last one that has a project. */
export function readAxis(axis: Axis, projects: ProjectNames, context: Context): (number | null)[] {
  const { view, labelPosition, after, find } = axis;
  const lines = view.lines.filter((line) => line > after);
  const firstLines = new Map<number, number>();
  const isTotal = totalsFinder(axis, firstLines);
  const found = lines.map((line) => {
    const entry = view.entry(line, labelPosition);
    const label = labelOf(entry.value);
    const named = label === null ? null : find(label);
    if (named === null) {
      if (!isTotal(line, label)) reportStranger(axis, line, projects, context);
      return null;
    }
    const project =
      label !== null && projects.find(label) !== null ? (projects.resolve(label, entry.cell) ?? named) : named;
    const first = firstLines.get(project);
    if (first === undefined) firstLines.set(project, line);
    else {
      const details = { name: projects.names[project], first: view.cell(first, labelPosition) };
      context.notes.problems.add(entry.cell, MATRICES.doubledLabel, details);
    }
    return first === undefined ? project : null;
  });
  while (found.at(-1) === null) found.pop();
  return found;
}

function valuePositions({ view, labelPosition }: Axis): number[] {
  return view.positions.filter((position) => position > labelPosition);
}

/** `projectLines` grows as the axis is read, so the sums are those of the lines so far. */
function totalsFinder(
  axis: Axis,
  projectLines: ReadonlyMap<number, number>,
): (line: number, label: string | null) => boolean {
  const { view } = axis;
  const positions = valuePositions(axis);
  const sums = new Sums();
  return (line, label) => {
    const wording = label === null ? "partly" : totalWording(label);
    const summing = aggregation(view, line, positions);
    if (wording === "only" || summing === "ofTable") return true;
    if (wording === null || view.isEmptyLine(line)) return false;
    for (const earlier of [...projectLines.values()].slice(sums.lines)) sums.add(numbersIn(view, earlier, positions));
    return summing !== null || sums.shareMatching(numbersIn(view, line, positions)) > 0.5;
  };
}

/** A line with no numbers is a remark, unless its label looks like a slip for a project's name. */
function reportStranger(axis: Axis, line: number, projects: ProjectNames, context: Context): void {
  const { view, labelPosition } = axis;
  const entry = view.entry(line, labelPosition);
  const hasNumbers = valuePositions(axis).some((position) => likelyNumber(view.value(line, position)));
  const label = readLabel(entry, context);
  if (label !== null && (hasNumbers || projects.nearest(label) !== null)) projects.resolve(label, entry.cell);
  else if (hasNumbers && !view.isFilled(line, labelPosition))
    context.notes.problems.add(entry.cell, MATRICES.unlabelled);
}
