// Models of any size, as the rows of their sheets.
import { createRandom } from "../../src/solver/random";
import type { Row, Sheets } from "./files";
import { times } from "../../test/support/times";

export interface Size {
  readonly projects: number;
  readonly measures: number;
  readonly interactions: number;
}

function limitsOf(measures: readonly string[]): Row[] {
  return [["Measure", "Kind", "Max"], ...measures.map((name, index) => [name, index % 2 ? "Output" : "Input", 1e6])];
}

/** Two inputs, two outputs and the probabilities, with every cell filled. */
export function withFullMatrices(count: number): Sheets {
  const random = createRandom(1);
  const names = times(count, (project) => `Project ${project + 1}`);
  const matrix = (valueAt: (row: number, column: number) => number): Row[] => [
    [null, ...names],
    ...names.map((name, row) => [name, ...times(count, (column) => valueAt(row, column))]),
  ];
  const symmetric = (): Row[] => {
    const half = times(count, (row) => times(row + 1, () => Math.ceil(random() * 1e5) / 100));
    return matrix((row, column) => half[Math.max(row, column)][Math.min(row, column)]);
  };
  return {
    Projects: [["Project"], ...names.map((name) => [name])],
    Limits: limitsOf(["Capital", "Sales", "Labour", "Savings"]),
    Input_Capital: symmetric(),
    Output_Sales: symmetric(),
    Input_Labour: symmetric(),
    Output_Savings: symmetric(),
    Probability: matrix((row, column) => (row === column ? 0.5 : Math.ceil(random() * 100) / 1e5)),
  };
}

/** `prefix` starts the projects' names in the list; any but "Project" makes every row of it wrong. */
export function withList({ projects, measures, interactions }: Size, prefix = "Project"): Sheets {
  const random = createRandom(1);
  const amount = (): number => Math.ceil(random() * 1e5) / 100;
  const names = times(measures, (measure) => `Measure ${measure + 1}`);
  const row = (index: number): Row => {
    const [first, step] = [index % projects, 1 + Math.floor(index / projects)];
    return [
      `${prefix} ${first + 1}`,
      `${prefix} ${((first + step) % projects) + 1}`,
      names[index % measures],
      amount(),
    ];
  };
  return {
    Projects: [
      ["Project", ...names],
      ...times(projects, (project) => [`Project ${project + 1}`, ...names.map(amount)]),
    ],
    Limits: limitsOf(names),
    Interactions: [["Project", "With", "Measure", "Effect"], ...times(interactions, row)],
  };
}
