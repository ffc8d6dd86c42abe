import { EditError } from "../edit/edit-error";
import type { Problem } from "../model/problem";
import { INPUT_NAMES } from "../read/names";
import type { Change } from "../workbook/changes";
import type { Outline } from "../workbook/workbook";
import { BLANK } from "./blank";
import { modelChanges, type ModelLayout } from "./model-sheets";
import { PAPER } from "./paper";
import { SAMPLE } from "./sample";

export type ExampleName = "sample" | "paper" | "blank";

const RECONSTRUCTED = "This matrix is reconstructed to fit the paper's printed results.";

const EXAMPLES: Readonly<Record<ExampleName, ModelLayout & { readonly problem: Problem }>> = {
  sample: {
    problem: SAMPLE,
    form: "list",
    introduction: [
      "A sample: the investment plan of an invented grocery chain. Money is in thousands of euros, over five years.",
      "Change any figure, or force a project in or out, and solve again. Budgets are on the Limits sheet.",
    ],
  },
  paper: {
    problem: PAPER,
    form: "matrices",
    introduction: [
      'The example of B. Canbaz and F. Marle, "Construction of project portfolio considering efficiency, strategic effectiveness, balance and project interdependencies" (École Centrale Paris).',
      "The two input matrices, and the rule that P6 and P7 go together, are reconstructed to fit its printed results.",
      "Max size is the greatest number of projects in any portfolio that holds the project.",
    ],
    remarks: {
      "Input 1": RECONSTRUCTED,
      "Input 2": RECONSTRUCTED,
      Rules: "The rule that P6 and P7 go together is reconstructed to fit the paper's printed results.",
    },
  },
  blank: {
    problem: BLANK,
    form: "list",
    introduction: [
      "1. Type or paste your projects below, each with its cost and its value. The other columns may stay empty.",
      "2. On the Limits sheet, type your budget under Max, in the row for Cost.",
      "3. Press Solve in the pane. Rules and interactions can follow later, on their sheets or from the pane.",
    ],
  },
};

/** Adds an example's sheets and names to a workbook. It refuses rather than take a name from a model that is there. */
export function exampleChanges(name: ExampleName, outline: Outline): Change[] {
  const ours = Object.values(INPUT_NAMES).map((input) => input.toLowerCase());
  const taken = [...outline.names, ...outline.tables].find((input) => ours.includes(input.name.toLowerCase()));
  if (taken) throw new EditError(`This workbook already has ${taken.name}. Add the example to a new workbook.`);
  return modelChanges(EXAMPLES[name].problem, outline, EXAMPLES[name]);
}
