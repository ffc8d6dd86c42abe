// Each project's own conditions: whether it is forced, the sizes of portfolio it takes, its categories.
import type { Project } from "../../model/problem";
import { readLabel, type Context } from "../context";
import { exactKey, labelOf } from "../labels";
import { readBound } from "../measures/limits";
import { PROJECTS } from "../messages/projects";
import type { ProjectCells } from "../model";
import { LIST_SEPARATOR, PROJECT_HEADINGS } from "../names";
import { isDash } from "../number-text";
import type { ProjectField } from "./project-table";
import type { Table } from "../table";
import type { Entry } from "../view";
import { forceOf, mandatoryOf, projectFieldOf } from "../vocabulary";

export interface ProjectRow {
  readonly conditions: Omit<Project, "name" | "probability">;
  readonly cells: Omit<ProjectCells, "probability">;
}

function readMandatory(entry: Entry | null, context: Context): boolean {
  const label = readLabel(entry, context);
  if (entry === null || label === null) return false;
  const isMandatory = mandatoryOf(label);
  if (isMandatory === null) context.notes.problems.add(entry.cell, PROJECTS.badMandatory, label);
  return isMandatory ?? false;
}

function readForce(table: Table<ProjectField>, line: number, context: Context): Project["force"] {
  // Under the user's own heading, such as "Must do?", a "no" leaves the project free. Under Force it could mean out.
  const heading = table.layout.headings.find(({ position }) => position === table.fields[PROJECT_HEADINGS.force]);
  const isYesOrNoColumn = projectFieldOf(heading?.name ?? "") !== PROJECT_HEADINGS.force;
  const mandatory = table.entry(line, PROJECT_HEADINGS.mandatory);
  const isMandatory = readMandatory(mandatory, context);
  const entry = table.entry(line, PROJECT_HEADINGS.force);
  const label = readLabel(entry, context);
  const force = label === null || (isYesOrNoColumn && mandatoryOf(label) === false) ? null : forceOf(label);
  if (entry && label !== null && force === "unknown") context.notes.problems.add(entry.cell, PROJECTS.badForce, label);
  if (entry && mandatory && isMandatory && force === "out") {
    context.notes.problems.add(entry.cell, PROJECTS.forcedOutButMandatory, mandatory.cell);
  }
  return isMandatory ? "in" : force === "unknown" ? null : force;
}

function readSize(entry: Entry | null, context: Context): number | null {
  const size = readBound(entry, null, context);
  if (entry === null || size === null || (Number.isInteger(size) && size >= 0)) return size;
  context.notes.problems.add(entry.cell, PROJECTS.badSize, entry.value);
  return null;
}

function readSizes(table: Table<ProjectField>, line: number, context: Context): Pick<Project, "minSize" | "maxSize"> {
  const [least, most] = [PROJECT_HEADINGS.minSize, PROJECT_HEADINGS.maxSize].map((field) => table.entry(line, field));
  const [minSize, maxSize] = [readSize(least, context), readSize(most, context)];
  if (least && most && minSize !== null && maxSize !== null && minSize > maxSize) {
    context.notes.problems.add(least.cell, PROJECTS.sizesCrossed, { minSize, maxSize, maxCell: most.cell });
  } else if (most && maxSize === 0) {
    context.notes.warnings.add(most.cell, PROJECTS.maxSizeZero);
  }
  return { minSize, maxSize };
}

/** `spellings` keeps the first spelling of each category, which all projects then share. */
function readCategories(entry: Entry | null, spellings: Map<string, string>, context: Context): string[] {
  const parts = readLabel(entry, context)?.split(LIST_SEPARATOR) ?? [];
  const categories = parts
    .flatMap((part) => (isDash(part) ? [] : (labelOf(part) ?? [])))
    .map((category) => {
      const spelling = spellings.get(exactKey(category)) ?? category;
      spellings.set(exactKey(category), spelling);
      return spelling;
    });
  return [...new Set(categories)];
}

export function readProjectRows(table: Table<ProjectField>, context: Context): ProjectRow[] {
  const spellings = new Map<string, string>();
  return table.recordLines.map((line) => ({
    conditions: {
      force: readForce(table, line, context),
      ...readSizes(table, line, context),
      categories: readCategories(table.entry(line, PROJECT_HEADINGS.category), spellings, context),
    },
    cells: {
      name: table.required(line, PROJECT_HEADINGS.project).cell,
      force: table.cell(line, PROJECT_HEADINGS.force),
      mandatory: table.cell(line, PROJECT_HEADINGS.mandatory),
      minSize: table.cell(line, PROJECT_HEADINGS.minSize),
      maxSize: table.cell(line, PROJECT_HEADINGS.maxSize),
      category: table.cell(line, PROJECT_HEADINGS.category),
    },
  }));
}
