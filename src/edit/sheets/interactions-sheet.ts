import type { Problem } from "../../model/problem";
import { projectNames } from "../../model/words";
import { INPUT_NAMES, INTERACTION_HEADINGS, PROBABILITY_MEASURE } from "../../read/names";
import type { Area } from "../../workbook/address";
import { measureName, type Interaction } from "../interaction";
import type { InputColumn, InputSheet } from "./input-sheet";
import { projectColumn } from "./rules-sheet";

/** Excel keeps a list of fixed choices as one text, joined by commas. */
const LONGEST_LIST = 255;

function measureColumn({ measures }: Problem): InputColumn {
  const names = measures.filter(({ kind }) => kind !== "score").map(({ name }) => name);
  const choices = [...names.filter((name) => !/[,"]|^[=+-]/.test(name)), PROBABILITY_MEASURE];
  while (choices.join(",").length > LONGEST_LIST) choices.splice(-2, 1);
  return { heading: INTERACTION_HEADINGS.measure, holds: "text", leastWidth: 18, list: { choices, strict: false } };
}

export function interactionsSheet(problem: Problem, listed: readonly Interaction[], projectList: Area): InputSheet {
  const records = listed.map(({ project, other, measure, effect }) => [
    ...projectNames(problem, [project, other]),
    measureName(problem, measure),
    effect,
  ]);
  const columns: InputColumn[] = [
    projectColumn(INTERACTION_HEADINGS.project, projectList),
    projectColumn(INTERACTION_HEADINGS.with, projectList),
    measureColumn(problem),
    { heading: INTERACTION_HEADINGS.effect, holds: "number", leastWidth: 12 },
  ];
  return {
    title: "Interactions",
    help: [
      "What changes when two projects both run. A saving on a cost is a negative Effect; so is a loss of value.",
      `For ${PROBABILITY_MEASURE}, "With" changes the chance of "Project": 0.1 raises it by 10 points.`,
    ],
    tables: [{ name: INPUT_NAMES.interactions, columns, records, spareRows: Math.max(10, 20 - records.length) }],
  };
}
