import * as words from "../../analysis/words";
import type { Analysis, Balance, Conflict, Explanation, Frontier, Robustness } from "../../model/analysis";
import type { Constraint, Problem } from "../../model/problem";
import { counted, describeConstraint, formatNumber } from "../../model/words";
import { cellOfConstraint } from "../../read/constraint-cell";
import type { Model } from "../../read/model";
import { addressOf } from "../../workbook/address";
import { tableLines } from "./table";

type Line = string | null;

const MOST_CONSTRAINTS = 30;

export function analysisLines(model: Model, analysis: Analysis): string[] {
  const { conflict, explanation, frontier, robustness, balance } = analysis;
  const { problem } = model;
  const section = (title: string, lines: readonly Line[] | undefined): string[] =>
    lines ? ["", title, ...lines.filter((line) => line !== null).map((line) => `  ${line}`)] : [];
  return [
    ...section(words.QUESTIONS.conflict, conflict && conflictLines(model, conflict)),
    ...section(words.QUESTIONS.explanation, explanation && explanationLines(problem, explanation)),
    ...section(words.QUESTIONS.frontier, frontier && frontierLines(problem, frontier)),
    ...section(words.QUESTIONS.robustness, robustness && robustnessLines(robustness)),
    ...section(words.QUESTIONS.balance, balance && balanceLines(problem, balance)),
  ];
}

function conflictLines({ problem, cells }: Model, conflict: Conflict): Line[] {
  const { constraints } = conflict;
  const { leadIn, changes } = words.offerOf(conflict);
  const item = (constraint: Constraint, text: string): string =>
    `- ${text} (${addressOf(cellOfConstraint(cells, constraint))})`;
  return [
    words.describeConflict(conflict),
    ...constraints.slice(0, MOST_CONSTRAINTS).map((each) => item(each, describeConstraint(problem, each))),
    constraints.length > MOST_CONSTRAINTS ? `and ${constraints.length - MOST_CONSTRAINTS} more` : null,
    leadIn,
    ...changes.map((remedy) => item(remedy.constraint, words.describeRemedy(problem, remedy))),
  ];
}

function explanationLines(problem: Problem, explanation: Explanation): Line[] {
  const projectLine = (project: number): string => {
    const isPossible = explanation.projects[project].reversal.kind === "possible";
    const cost = isPossible ? `${words.describeReversal(explanation, project)} ` : "";
    return `- ${problem.projects[project].name}. ${cost}${words.describeConsequence(problem, explanation, project)}`;
  };
  return [
    words.describeUnexplained(problem, explanation),
    ...words.closestFirst(explanation).map(projectLine),
    words.describeSteps(explanation),
    ...explanation.steps.map((step) => `- ${words.describeStep(problem, step)}`),
  ];
}

function frontierLines(problem: Problem, frontier: Frontier): Line[] {
  const present = words.presentPoint(frontier);
  const rows = frontier.points.map(({ used, revenue, projects }, place) => [
    formatNumber(used),
    formatNumber(revenue),
    counted(projects.length, "project") + (place === present ? ", within the present budget" : ""),
  ]);
  const table = rows.length > 0 ? tableLines([[problem.measures[frontier.measure].name, "Revenue", ""], ...rows]) : [];
  return [words.describeFrontier(problem, frontier), words.describeCoverage(problem, frontier), ...table];
}

function robustnessLines(robustness: Robustness): Line[] {
  const outcomes = words.describeOutcomes(robustness.portfolios[0].outcomes);
  return [words.describeMissingDraws(robustness), words.describeWinner(robustness), outcomes];
}

function balanceLines(problem: Problem, balance: Balance): Line[] {
  return [words.describeBalance(problem, balance), balance.map && words.describeNearBorders(problem, balance.map)];
}
