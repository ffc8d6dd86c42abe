// The score table: projects along one side, objectives along the other.
import type { CellRef } from "../../workbook/address";
import { findLabelLine, readAxis, type FindProject } from "./axis";
import { readLabel, type Context } from "../context";
import { canBeHeading } from "../headings";
import { isEmptyInput, widen } from "../inputs";
import { exactKey, labelOf } from "../labels";
import { MATRICES } from "../messages/matrices";
import type { MatrixCells, NamedInput } from "../model";
import { likelyNumber } from "../number-text";
import type { ProjectNames } from "../projects/project-names";
import { cornerOf } from "../table";
import { aggregation, isFooterWord, totalWording } from "../totals";
import { View, type Entry } from "../view";

export interface Objective {
  readonly name: string;
  readonly cell: CellRef;
  /** By project; null for one that the table leaves out. */
  readonly entries: readonly (Entry | null)[];
  /** A total, a column of remarks or the like: it counts only if a limit names it. */
  readonly isAside: boolean;
}

export interface ScoreTable {
  readonly cells: MatrixCells;
  readonly objectives: readonly Objective[];
}

/** A line of the view is an objective, and a position a project. */
interface Frame {
  readonly input: NamedInput;
  readonly view: View;
  readonly projectLine: number;
  readonly namePosition: number;
}

/** Headings of text that may stand between the objectives' names and their scores. */
const ASIDE = /^(description|definition|details?|notes?|comments?|remarks?|units?|scale|owner|source)\W*$/i;

/** The way round that shows more of the projects or, failing that, more objectives. */
function findFrame(input: NamedInput, find: FindProject): Frame | null {
  const upright = new View(input.grid, input.area);
  const frames = [upright, upright.turned()].flatMap((view) => {
    const labels = findLabelLine(view, find);
    if (!labels || !(labels.hasWords || labels.isMostlyProjects)) return [];
    const later = view.lines.filter((line) => line > labels.line);
    const isAside = (position: number): boolean => ASIDE.test(labelOf(view.value(labels.line, position)) ?? "");
    const before = view.positions.filter((position) => position < labels.start && !isAside(position));
    const counts = before.map((position) => later.filter((line) => canBeHeading(view.value(line, position))).length);
    const names = counts.reduce((most, count) => Math.max(most, count), 0);
    if (names === 0 && (before.length === 0 || later.some((line) => !view.isEmptyLine(line)))) return [];
    const frame = { input, view, projectLine: labels.line, namePosition: before[counts.lastIndexOf(names)] };
    return [{ frame, projects: labels.projects, names }];
  });
  return frames.sort((one, other) => other.projects - one.projects || other.names - one.names)[0]?.frame ?? null;
}

function readObjectives(frame: Frame, positionOf: readonly (number | null)[], context: Context): Objective[] {
  const { view, projectLine, namePosition } = frame;
  const positions = positionOf.filter((position) => position !== null);
  const seen = new Map<string, CellRef>();
  return view.lines.flatMap((line) => {
    if (line <= projectLine) return [];
    const entry = view.entry(line, namePosition);
    const name = readLabel(entry, context);
    const hasNumbers = positions.some((position) => likelyNumber(view.value(line, position)) !== null);
    const isSum = aggregation(view, line, positions) !== null;
    if (name === null) {
      const isMissing = hasNumbers && !isSum && !view.isFilled(line, namePosition);
      if (isMissing) context.notes.problems.add(entry.cell, MATRICES.unnamedObjective);
      return [];
    }
    const first = seen.get(exactKey(name));
    if (first) context.notes.problems.add(entry.cell, MATRICES.doubledObjective, { name, first });
    seen.set(exactKey(name), first ?? entry.cell);
    const entries = positionOf.map((position) => (position === null ? null : view.entry(line, position)));
    const isAside = !hasNumbers || isSum || totalWording(name) !== null || isFooterWord(name);
    return first ? [] : [{ name, cell: entry.cell, entries, isAside }];
  });
}

/** Null if it is empty, or cannot be made out, which is noted. */
export function openScores(named: NamedInput, projects: ProjectNames, context: Context): ScoreTable | null {
  if (isEmptyInput(named)) return null;
  const find: FindProject = (label) => projects.find(label);
  const frame = findFrame(named, find) ?? findFrame({ ...named, area: widen(named.area, { above: 1, left: 1 }) }, find);
  if (!frame) {
    context.notes.problems.add(cornerOf(named), MATRICES.shapelessScores, named.name);
    return null;
  }
  const { input, view, projectLine, namePosition } = frame;
  const axis = { view: view.turned(), labelPosition: projectLine, after: namePosition, find };
  const along = readAxis(axis, projects, context);
  const positionOf = projects.names.map((): number | null => null);
  along.forEach((project, step) => project !== null && (positionOf[project] = namePosition + 1 + step));
  const objectives = readObjectives(frame, positionOf, context);

  const lines = view.lines.filter((line) => line > projectLine && view.isFilled(line, namePosition));
  const across = Array.from({ length: (lines.at(-1) ?? projectLine) - projectLine }, () => null);
  const [rowProjects, columnProjects] = view.onItsSide ? [along, across] : [across, along];
  const size = { rows: rowProjects.length, columns: columnProjects.length };
  const body = { ...view.cell(projectLine + 1, namePosition + 1), ...size };
  return { cells: { input, labelled: true, body, rowProjects, columnProjects }, objectives };
}
