// Finds the numbers of a square matrix, and which project each row and column stands for.
import type { Area } from "../../workbook/address";
import { findLabelLine, readAxis, type FindProject, type LabelLine } from "./axis";
import type { Context } from "../context";
import { canBeHeading } from "../headings";
import { widen } from "../inputs";
import { labelOf } from "../labels";
import { MATRICES } from "../messages/matrices";
import type { MatrixCells, NamedInput } from "../model";
import { likelyNumber } from "../number-text";
import type { ProjectNames } from "../projects/project-names";
import { cornerOf } from "../table";
import { View } from "../view";

interface Labels {
  readonly input: NamedInput;
  readonly row: number;
  readonly column: number;
  readonly find: FindProject;
  /** Whether 1, 2, 3 stand for the projects in order. */
  readonly areNumbers?: boolean;
  /** How many projects the side with fewer names. */
  readonly projects: number;
}

/** Numbers that are projects' names could as well be the first values of a bare matrix. */
function areLabels(view: View, top: LabelLine, left: LabelLine, projectCount: number): boolean {
  // With labels on one side only, the "labels" of the other side are just the first of them.
  if (top.hasWords && left.hasWords) return top.start > left.line || Math.min(top.projects, left.projects) > 1;
  if (likelyNumber(view.value(top.line, left.line)) !== null) return false;
  if (top.start <= left.line || left.start <= top.line) return false;
  const fitsBare = view.area.rows === projectCount && view.area.columns === projectCount;
  return [top, left].every((side) => (fitsBare ? side.projects === projectCount - 1 : side.isMostlyProjects));
}

function labelsWithin(input: NamedInput, find: FindProject, projectCount: number): Labels | null {
  const view = new View(input.grid, input.area);
  const top = findLabelLine(view, find);
  const left = findLabelLine(view.turned(), find);
  if (!top || !left || !areLabels(view, top, left, projectCount)) return null;
  return { input, row: top.line, column: left.line, find, projects: Math.min(top.projects, left.projects) };
}

function findLabels(input: NamedInput, projects: ProjectNames): Labels | null {
  const count = projects.names.length;
  const byName: FindProject = (label) => projects.find(label);
  const byNumber: FindProject = (label) =>
    byName(label) ?? (/^[1-9]\d*$/.test(label) && Number(label) <= count ? Number(label) - 1 : null);
  const named = labelsWithin(input, byName, count);
  if (named && named.projects >= count - 1) return named;
  const numbered = labelsWithin(input, byNumber, count);
  if (numbered?.projects === count && input.area.rows > count) return { ...numbered, areNumbers: true };
  if (named) return named;
  // A name may cover the numbers alone, and then the labels around it still say whose they are.
  const around = labelsWithin({ ...input, area: widen(input.area, { above: 1, left: 1 }) }, byName, count);
  const isOutside = around && (around.row < input.area.row || around.column < input.area.column);
  return isOutside && around.projects * 2 > Math.min(count, input.area.rows) ? around : null;
}

/** The name's own area or, past a title and spare lines, the block of numbers in it. */
function bareBody({ grid, area }: NamedInput, count: number): Area | null {
  if (area.rows === count && area.columns === count) return area;
  const view = new View(grid, area);
  const numberLines = (side: View): number[] =>
    side.lines.filter((line) => side.positions.some((position) => likelyNumber(side.value(line, position)) !== null));
  const [rows, columns] = [numberLines(view), numberLines(view.turned())];
  const spansAll = (lines: number[]): boolean => lines[lines.length - 1] - lines[0] + 1 === count;
  const body = { ...area, row: rows[0], column: columns[0], rows: count, columns: count };
  const wordsBefore = (side: View, line: number): number =>
    side.positions.filter((position) => canBeHeading(side.value(line - 1, position))).length;
  const hasLabels = wordsBefore(view, rows[0]) > 1 || wordsBefore(view.turned(), columns[0]) > 1;
  return spansAll(rows) && spansAll(columns) && !hasLabels ? body : null;
}

function hasWordsOnTop({ grid }: NamedInput, body: Area): boolean {
  const view = new View(grid, body);
  const words = view.positions
    .map((column) => view.value(body.row, column))
    .filter((value) => typeof value === "string");
  return words.filter(canBeHeading).length > Math.max(1, body.columns / 2);
}

/** Where numbers or plain order say whose the lines are, any names along one side must say the same. */
function agreesWithNamesBeside(matrix: MatrixCells, projects: ProjectNames, { notes }: Context): boolean {
  const { input, body, rowProjects, columnProjects } = matrix;
  const upright = new View(input.grid, body);
  for (const view of [upright, upright.turned()]) {
    const [along, across] = view.onItsSide ? [columnProjects, rowProjects] : [rowProjects, columnProjects];
    const [firstLine, start] = view.onItsSide ? [body.column, body.row] : [body.row, body.column];
    const before = start + across.findIndex((project) => project !== null) - 1;
    const beside = along.flatMap((taken, step) => {
      const line = firstLine + step;
      const isNumbered = matrix.labelled && likelyNumber(view.value(line, before)) !== null;
      const { cell, value } = view.entry(line, isNumbered ? before - 1 : before);
      const named = likelyNumber(value) === null ? projects.find(labelOf(value) ?? "") : null;
      return named === null || taken === null ? [] : [{ cell, named, taken }];
    });
    // A single name belongs to a table that touches the matrix.
    if (beside.length < 2) continue;
    for (const { cell, named, taken } of beside) {
      if (named === taken) continue;
      const details = { name: input.name, label: projects.names[named], taken: projects.names[taken] };
      notes.problems.add(cell, MATRICES.otherOrder, details);
      return false;
    }
  }
  return true;
}

function labelledMatrix(labels: Labels, projects: ProjectNames, context: Context): MatrixCells | null {
  const { input, row, column, find } = labels;
  const view = new View(input.grid, input.area);
  const rowProjects = readAxis({ view, labelPosition: column, after: row, find }, projects, context);
  const columnProjects = readAxis({ view: view.turned(), labelPosition: row, after: column, find }, projects, context);
  const size = { rows: rowProjects.length, columns: columnProjects.length };
  const body = { sheet: input.area.sheet, row: row + 1, column: column + 1, ...size };
  return size.rows > 0 && size.columns > 0 ? { input, labelled: true, body, rowProjects, columnProjects } : null;
}

function bareMatrix(input: NamedInput, projects: ProjectNames): MatrixCells | null {
  const body = bareBody(input, projects.names.length);
  if (!body || hasWordsOnTop(input, body)) return null;
  const inOrder = projects.names.map((_, project) => project);
  return { input, labelled: false, body, rowProjects: inOrder, columnProjects: inOrder };
}

/** Null if it cannot be made out, which is noted. */
export function openMatrix(named: NamedInput, projects: ProjectNames, context: Context): MatrixCells | null {
  const labels = findLabels(named, projects);
  const matrix = (labels && labelledMatrix(labels, projects, context)) ?? bareMatrix(named, projects);
  if (!matrix) {
    const details = { name: named.name, area: named.area, count: projects.names.length };
    context.notes.problems.add(cornerOf(named), MATRICES.shapeless, details);
    return null;
  }
  const goesByNames = matrix.labelled && !labels?.areNumbers;
  return goesByNames || agreesWithNamesBeside(matrix, projects, context) ? matrix : null;
}
