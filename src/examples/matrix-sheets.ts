// The paper's layout: a square matrix for each input and output, one for the chances, and a table of scores.
import { INPUT_STYLES, type Entry, type InputColumn, type InputSheet } from "../edit/sheets/input-sheet";
import type { Measure, Problem } from "../model/problem";
import { INPUT_NAMES, matrixName, PROJECT_HEADINGS } from "../read/names";
import { vary } from "../report/styles";

const DIAGONAL_FILL = "#FFEDB8";

const MEASURE_HELP = {
  input: "The diagonal holds what a project needs alone. Off it stands the change when both run: a saving is negative.",
  output: "The diagonal holds what a project yields if it succeeds. Off it stands the gain or loss if both succeed.",
} as const;

interface Matrix {
  readonly name: string;
  readonly holds: "number" | "percentage";
  readonly diagonal: readonly number[];
  readonly effects: readonly { readonly row: number; readonly column: number; readonly effect: number }[];
}

function labelColumns({ projects }: Problem, corner: string, holds: InputColumn["holds"]): InputColumn[] {
  return [
    { heading: corner, holds: "label" },
    ...projects.map(({ name }) => ({ heading: name, holds, leastWidth: 8 })),
  ];
}

function matrixTables(problem: Problem, { name, holds, diagonal, effects }: Matrix): InputSheet["tables"] {
  const records = problem.projects.map((project, row): Entry[] => [
    project.name,
    ...diagonal.map((own, column) => (row === column ? own : null)),
  ]);
  for (const { row, column, effect } of effects) records[row][column + 1] = effect;
  const diagonalStyle = vary(INPUT_STYLES[holds], { bold: true, fill: DIAGONAL_FILL });
  const columns = labelColumns(problem, PROJECT_HEADINGS.project, holds);
  return [{ name, columns, records, spareRows: 0, styleAt: (row, at) => (row + 1 === at ? diagonalStyle : undefined) }];
}

function measureSheet(problem: Problem, { name, own, pairs }: Measure, kind: "input" | "output"): InputSheet {
  const effects = pairs.map(({ first, second, effect }) => ({ row: second, column: first, effect }));
  return {
    title: name,
    help: [MEASURE_HELP[kind], "Fill in each pair once, on either side of the diagonal."],
    tables: matrixTables(problem, { name: matrixName(kind, name), holds: "number", diagonal: own, effects }),
  };
}

function probabilitySheet(problem: Problem): InputSheet {
  const diagonal = problem.projects.map(({ probability }) => probability);
  const effects = problem.chanceEffects.map(({ affected, cause, effect }) => ({
    row: affected,
    column: cause,
    effect,
  }));
  return {
    title: "Probability",
    help: [
      "The diagonal holds a project's chance of success alone.",
      "Off it stands the change in the chance of the row's project when the column's project runs too.",
    ],
    tables: matrixTables(problem, { name: INPUT_NAMES.probability, holds: "percentage", diagonal, effects }),
  };
}

function scoresSheet(problem: Problem, scores: readonly Measure[]): InputSheet {
  const records = scores.map(({ name, own }) => [name, ...own]);
  return {
    title: "Scores",
    help: ["How much each project does for each strategic objective. A portfolio's score is the sum of its projects'."],
    tables: [
      { name: INPUT_NAMES.scores, columns: labelColumns(problem, "Objective", "number"), records, spareRows: 3 },
    ],
  };
}

export function matrixSheets(problem: Problem): InputSheet[] {
  const scores = problem.measures.filter(({ kind }) => kind === "score");
  return [
    ...(scores.length > 0 ? [scoresSheet(problem, scores)] : []),
    ...problem.measures.flatMap((measure) =>
      measure.kind === "score" ? [] : [measureSheet(problem, measure, measure.kind)],
    ),
    probabilitySheet(problem),
  ];
}
