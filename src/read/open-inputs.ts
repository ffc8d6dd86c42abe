// Makes out the shape of every input: its headings, its labels, its records. No values are read yet.
import type { Context } from "./context";
import { isEmptyInput, type Input } from "./inputs";
import { listedMeasures, openInteractions, type InteractionField } from "./measures/interactions";
import { labelOf } from "./labels";
import { openLimits, type LimitField } from "./measures/limits";
import type { Role } from "./locate/find-names";
import { openMatrix } from "./matrices/matrix";
import type { MatrixSource } from "./measures/measure-list";
import type { Sources } from "./measures/match";
import { mentionedProjects } from "./projects/mentions";
import type { MatrixCells, NamedInput } from "./model";
import { LIMIT_HEADINGS } from "./names";
import type { ProjectNames } from "./projects/project-names";
import { openProjectTable, type ProjectTable } from "./projects/project-table";
import { openScores } from "./matrices/scores";
import { readSettings, type SettingsRead } from "./settings";
import type { Table } from "./table";

/** What can be read before the projects are known. */
export interface Groundwork {
  readonly settings: SettingsRead;
  readonly limitTable: Table<LimitField> | null;
  /** Null if there is none, or it is at fault. */
  readonly projectTable: ProjectTable | null;
}

export interface OpenedInputs extends Sources {
  readonly interactionTable: Table<InteractionField> | null;
  readonly scoreTable: MatrixCells | null;
  readonly probabilityMatrix: MatrixCells | null;
}

export function inputOf(inputs: readonly Input[], kind: Role["kind"]): NamedInput | null {
  return inputs.find(({ role }) => role.kind === kind)?.cells ?? null;
}

export function openGroundwork(inputs: readonly Input[], context: Context): Groundwork {
  const settings = readSettings(inputOf(inputs, "settings"), context);
  const [limits, projects] = [inputOf(inputs, "limits"), inputOf(inputs, "projects")];
  const limitTable = limits && openLimits(limits, context);
  const inLimits = limitTable?.recordLines.map((line) => limitTable.required(line, LIMIT_HEADINGS.measure).value) ?? [];
  const measures = [
    ...[...new Set(inLimits)].flatMap((value) => labelOf(value) ?? []),
    ...inputs.flatMap(({ role }) => ("measure" in role ? [role.measure] : [])),
  ];
  const clues = { settings, measures, isProject: mentionedProjects(inputs) };
  return { settings, limitTable, projectTable: projects && openProjectTable(projects, clues, context) };
}

export function openTheRest(
  inputs: readonly Input[],
  known: Pick<Sources, "projectTable" | "limitTable"> & { readonly projects: ProjectNames },
  context: Context,
): OpenedInputs {
  const { projectTable, limitTable, projects } = known;
  const matrices = inputs.flatMap(({ name, role, cells }): MatrixSource[] =>
    "measure" in role ? [{ name, ...role, cells: cells && openMatrix(cells, projects, context) }] : [],
  );
  const [scores, list, chances] = (["scores", "interactions", "probability"] as const).map((kind) =>
    inputOf(inputs, kind),
  );
  const scoreTable = scores && openScores(scores, projects, context);
  const interactionTable = list && openInteractions(list, projects, context);
  const isAtFault = (kind: Role["kind"], opened: object | null): boolean =>
    opened === null && inputs.some(({ role, cells }) => role.kind === kind && !(cells && isEmptyInput(cells)));
  return {
    projectTable,
    limitTable,
    matrices,
    interactionTable,
    objectives: scoreTable?.objectives ?? [],
    scoreTable: scoreTable?.cells ?? null,
    probabilityMatrix: chances && openMatrix(chances, projects, context),
    listed: interactionTable ? listedMeasures(interactionTable) : [],
    isComplete: !isAtFault("limits", limitTable) && !isAtFault("scores", scoreTable),
  };
}
