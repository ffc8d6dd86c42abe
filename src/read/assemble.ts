// From the cells of our names to a model, or to everything that is wrong with it.
import type { Problem } from "../model/problem";
import type { Context } from "./context";
import type { Input } from "./inputs";
import { matchMeasures } from "./measures/match";
import { MEASURES } from "./messages/measures";
import { PROJECTS } from "./messages/projects";
import type { Model, ModelCells, NamedInput } from "./model";
import { PROJECT_HEADINGS } from "./names";
import { inputOf, openGroundwork, openTheRest, type Groundwork } from "./open-inputs";
import { checkCategories } from "./projects/category-checks";
import { checkHeadings, checkLines } from "./projects/table-checks";
import { ProjectNames } from "./projects/project-names";
import type { ProjectTable } from "./projects/project-table";
import { readProjectRows } from "./projects/conditions";
import { readValues } from "./measures/values";
import { openRules, readRules } from "./rules/rules";
import { warnOfStrays } from "./strays";

/** "empty": the project table has no projects yet. Null: a problem, which is noted, stopped the reading. */
export type Assembly = Omit<Model, "warnings"> | "empty" | null;

/** Reading may have widened an input to take in its headings, and `cells.inputs` holds what the tables hold. */
function finalInputs(inputs: readonly Input[], cells: Omit<ModelCells, "inputs">): NamedInput[] {
  const { projectTable, limitTable, ruleTable, interactionTable, settingTable, scoreTable, probabilityMatrix } = cells;
  const parts = [
    ...[projectTable, limitTable, ruleTable, interactionTable, settingTable, scoreTable, probabilityMatrix],
    ...cells.measures.map(({ matrix }) => matrix),
  ];
  return inputs.flatMap(
    ({ name, cells: read }) => parts.find((part) => part?.input.name === name)?.input ?? read ?? [],
  );
}

function reportNoProjects({ table, lines }: ProjectTable, context: Context): Assembly {
  const nameless = lines.find(({ kind }) => kind === "nameless");
  const { cell } = table.required(nameless?.line ?? table.layout.headingLine + 1, PROJECT_HEADINGS.project);
  context.notes.problems.add(cell, nameless ? PROJECTS.nameless : PROJECTS.none);
  return nameless ? null : "empty";
}

function assembleOn(
  inputs: readonly Input[],
  { settings, limitTable, projectTable }: Groundwork & { readonly projectTable: ProjectTable },
  context: Context,
): Assembly {
  const projects = new ProjectNames(projectTable, context);
  const rows = readProjectRows(projectTable.table, context);
  const opened = openTheRest(inputs, { projectTable, limitTable, projects }, context);
  const matched = matchMeasures(opened, context);
  if (!matched) return null;
  const measurePositions = matched.list.measures.flatMap(({ column }) => column?.position ?? []);
  checkLines(projectTable, measurePositions, context);
  checkHeadings(
    projectTable,
    { measurePositions, settings, hasChanceMatrix: opened.probabilityMatrix !== null },
    context,
  );
  if (matched.list.measures.length === 0 && opened.isComplete) context.notes.problems.add(null, MEASURES.none);

  const values = readValues({ opened, matched, projects, rows }, context);
  checkCategories(rows, values.limits, context);
  const ruleInput = inputOf(inputs, "rules");
  const ruleTable = ruleInput && openRules(ruleInput, projects, context);
  const rules = ruleTable && readRules(ruleTable, projects, context);
  const problem: Problem = {
    projects: rows.map(({ conditions }, project) => {
      return { name: projects.names[project], probability: values.probabilities.own[project], ...conditions };
    }),
    measures: values.measures,
    chanceEffects: values.probabilities.effects,
    limits: values.limits,
    rules: rules?.rules ?? [],
  };
  const parts = {
    ...values.cells,
    projectTable: projectTable.table.cells(),
    limitTable: limitTable && { ...limitTable.cells(), recordLines: matched.rows.map(({ line }) => line) },
    ruleTable: rules?.table ?? null,
    interactionTable: opened.interactionTable?.cells() ?? null,
    settingTable: settings.table?.cells() ?? null,
    scoreTable: opened.scoreTable,
    probabilityMatrix: opened.probabilityMatrix,
    projects: rows.map(({ cells }, project) => ({ ...cells, probability: values.probabilityCells[project] })),
    rules: rules?.cells ?? [],
    convertedNumbers: context.numbers.convertedNumbers(),
    wholePercentages: values.probabilities.wholePercentages,
  };
  const cells = { ...parts, inputs: finalInputs(inputs, parts) };
  warnOfStrays(cells, { projects, recogniseHeading: projectTable.recognise }, context);
  return { problem, settings: settings.settings, cells };
}

/** Throws `TooManyInteractions`. The model that it gives is sound only if no problem was noted. */
export function assemble(inputs: readonly Input[], context: Context): Assembly {
  const groundwork = openGroundwork(inputs, context);
  const { projectTable } = groundwork;
  if (!projectTable) return null;
  if (projectTable.table.recordLines.length === 0) return reportNoProjects(projectTable, context);
  return assembleOn(inputs, { ...groundwork, projectTable }, context);
}
