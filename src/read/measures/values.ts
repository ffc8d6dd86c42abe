// Reads the measures, the probabilities and the limits, which share their cells and so are read together.
import type { Limit, Measure } from "../../model/problem";
import { CAPACITY } from "../../model/settings";
import type { Context } from "../context";
import { Figures, Tally } from "./figures";
import { readInteractions } from "./interactions";
import { listTargets } from "./list-targets";
import { readLimits } from "./limits";
import type { Matched } from "./match";
import { draftMeasure, settleMeasure, type MeasureSetting } from "./drafts";
import { checkPlausibility } from "./plausibility";
import { GENERAL } from "../messages/general";
import type { ModelCells } from "../model";
import { PROBABILITY_MEASURE, PROJECT_HEADINGS } from "../names";
import type { OpenedInputs } from "../open-inputs";
import { settleProbabilities, type Probabilities } from "./probabilities";
import type { ProjectNames } from "../projects/project-names";
import type { ProjectRow } from "../projects/conditions";
import type { CellRef } from "../../workbook/address";

export interface Values {
  readonly measures: readonly Measure[];
  readonly limits: readonly Limit[];
  readonly probabilities: Probabilities;
  readonly probabilityCells: readonly (readonly CellRef[])[];
  readonly cells: Pick<ModelCells, "measures" | "limits" | "listedInteractions">;
}

export interface ValueSources {
  readonly opened: OpenedInputs;
  readonly matched: Matched;
  readonly projects: ProjectNames;
  readonly rows: readonly ProjectRow[];
}

function gatherProbabilities({ opened, projects }: ValueSources, tally: Tally, context: Context): Figures {
  const { table } = opened.projectTable;
  const options = { name: PROBABILITY_MEASURE, projects: projects.names, tally, scale: 1, isDirected: true };
  const figures = new Figures({ ...options, blankMeans: "certain" }, context);
  table.recordLines.forEach((line, project) => {
    const entry = table.entry(line, PROJECT_HEADINGS.probability);
    if (entry) figures.addOwn(project, entry);
  });
  if (opened.probabilityMatrix) figures.addMatrix(opened.probabilityMatrix);
  return figures;
}

/** Throws `TooManyInteractions`. */
export function readValues(sources: ValueSources, context: Context): Values {
  const { opened, matched, projects, rows } = sources;
  const { limitTable, interactionTable } = opened;
  const places = rows.map(({ cells }, project) => ({ name: projects.names[project], cell: cells.name }));
  const setting: MeasureSetting = { sources: opened, matched, projects: places, tally: new Tally() };
  const drafts = matched.list.measures.map((measure) => draftMeasure(measure, setting, context));
  const chances = gatherProbabilities(sources, setting.tally, context);
  const list = { projects, targetOf: listTargets({ ...setting, drafts, probabilities: chances }, context) };
  const listedInteractions = interactionTable ? readInteractions(interactionTable, list, context) : [];

  const categories = [...new Set(rows.flatMap(({ conditions }) => conditions.categories))];
  const { limits, cells } = limitTable
    ? readLimits(limitTable, { rows: matched.rows, drafts, categories }, context)
    : { limits: [], cells: [] };
  const settled = drafts.map((draft) => settleMeasure(draft, setting, context));
  const measures = settled.map(({ measure }) => measure);
  const probabilities = settleProbabilities(chances, places, context);
  const count = measures.reduce((sum, { pairs }) => sum + pairs.length, probabilities.effects.length);
  if (count > CAPACITY.interactions) context.notes.problems.add(null, GENERAL.tooManyInteractions);
  if (context.notes.problems.isEmpty) {
    checkPlausibility({ drafts, measures, limits, limitCells: cells, hasLimitTable: limitTable !== null }, context);
  }
  return {
    measures,
    limits,
    probabilities,
    probabilityCells: chances.own.map((figures) => figures.map(({ cell }) => cell)),
    cells: { measures: settled.map((measure) => measure.cells), limits: cells, listedInteractions },
  };
}
