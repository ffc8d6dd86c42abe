import {
  closestFirst,
  describeClosestCall,
  describeConsequence,
  describeExchange,
  describeSteps,
  describeUnexplained,
} from "../../analysis/words";
import type { Explanation, Reversal } from "../../model/analysis";
import { formatNumber } from "../../model/words";
import { cellOfConstraint } from "../../read/constraint-cell";
import type { CellRef } from "../../workbook/address";
import { FORMATS } from "../number-formats";
import type { Report } from "../report";
import type { SheetBuilder } from "../sheet-builder";
import { looseningTable } from "./loosenings";
import { addAnswer, addSubheading, addTable, yesOrNo } from "./page";

export function addExplanation(sheet: SheetBuilder, report: Report, explanation: Explanation): void {
  const { problem } = report.model;
  addAnswer(sheet, describeClosestCall(problem, explanation), describeUnexplained(problem, explanation));
  addSteps(sheet, report, explanation);
  addProjects(sheet, report, explanation);
}

function addSteps(sheet: SheetBuilder, { model }: Report, explanation: Explanation): void {
  addSubheading(sheet, "Limits that bind", describeSteps(explanation));
  if (explanation.steps.length === 0) return;
  const table = looseningTable(model, explanation.steps);
  addTable(sheet, {
    ...table,
    figures: [
      ...table.figures,
      { heading: "Extra revenue", of: ({ gain }) => gain, signed: true },
      { heading: "Proven", of: ({ proven }) => yesOrNo(proven) },
    ],
    text: { heading: "What would change", of: (step) => describeExchange(model.problem, step) },
  });
}

function addProjects(
  sheet: SheetBuilder,
  { model: { problem, cells }, result }: Report,
  explanation: Explanation,
): void {
  const listed = result.withInteractions.portfolios;
  const note =
    "The closest calls first. The cost to reverse is the revenue lost if the decision goes the other way and the rest is chosen anew. Where it is not proven, it may be less.";
  const costOf = (reversal: Reversal): number | null => (reversal.kind === "possible" ? reversal.cost : null);
  const forbiddingCell = (reversal: Reversal): CellRef | null =>
    reversal.kind === "forbidden" && reversal.by.length > 0 ? cellOfConstraint(cells, reversal.by[0]) : null;
  addSubheading(sheet, "Projects", note);
  addTable(sheet, {
    rows: closestFirst(explanation).map((project) => ({ project, ...explanation.projects[project] })),
    name: {
      heading: "Project",
      of: ({ project }) => problem.projects[project].name,
      linkOf: ({ project }) => cells.projects[project].name,
    },
    figures: [
      { heading: "Decision", of: ({ selected }) => (selected ? "In" : "Out") },
      { heading: "Cost to reverse", of: ({ reversal }) => costOf(reversal) },
      {
        heading: "Revenue then",
        of: ({ reversal }) => (reversal.kind === "possible" ? listed[0].revenue - reversal.cost : null),
      },
      {
        heading: `Times listed\n(of ${formatNumber(listed.length)})`,
        of: ({ appearances }) => appearances,
        format: FORMATS.whole,
      },
      {
        heading: "Proven",
        of: ({ reversal }) => yesOrNo(reversal.kind === "possible" ? reversal.proven : reversal.kind === "forbidden"),
      },
    ],
    text: {
      heading: "What else would change, or what forbids it",
      of: ({ project }) => describeConsequence(problem, explanation, project),
      linkOf: ({ reversal }) => forbiddingCell(reversal),
    },
    isMarked: ({ selected }) => selected,
  });
}
