import { describeRemedy, describeStep, describeWinner, isWinnerClear, mapMeasureName } from "../../analysis/words";
import type { Analysis, Balance, Conflict, Explanation, Frontier, Reversal, Robustness } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { projectNames } from "../../model/words";
import type { Model } from "../../read/model";
import { byMeasure } from "./measures";
import { constraintJson } from "./notes";

export function analysisJson(model: Model, analysis: Analysis): object {
  const { conflict, explanation, frontier, robustness, balance } = analysis;
  return {
    ...(conflict && conflictJson(model, conflict)),
    ...(explanation && explanationJson(model, explanation)),
    ...(frontier && frontierJson(model.problem, frontier)),
    ...(robustness && { robustness: robustnessJson(model.problem, robustness) }),
    ...(balance && { balance: balanceJson(model.problem, balance) }),
  };
}

function conflictJson(model: Model, { constraints, remedies, proven }: Conflict): object {
  return {
    conflict: constraints.map((constraint) => constraintJson(model, constraint)),
    conflictProven: proven,
    remedies: remedies.map((remedy) => ({
      ...constraintJson(model, remedy.constraint, describeRemedy(model.problem, remedy)),
      from: remedy.from,
      to: remedy.to,
      proven: remedy.proven,
    })),
  };
}

function explanationJson(model: Model, { projects, steps, untriedLimits }: Explanation): object {
  const { problem } = model;
  return {
    projects: projects.map(({ selected, appearances, reversal }, project) => ({
      name: problem.projects[project].name,
      selected,
      ...reversalJson(model, reversal),
      appearances,
    })),
    limitSteps: steps.map((step) => ({
      ...constraintJson(model, step.constraint, describeStep(problem, step)),
      from: step.from,
      to: step.to,
      gain: step.gain,
      proven: step.proven,
    })),
    untriedLimits: untriedLimits.map((constraint) => constraintJson(model, constraint)),
  };
}

function reversalJson(model: Model, reversal: Reversal): object {
  // Null would say that no feasible portfolio reverses it, so a cost that is not known is left out.
  if (reversal.kind === "unknown") return { proven: false };
  if (reversal.kind === "forbidden") {
    const forbiddenBy = reversal.by.map((constraint) => constraintJson(model, constraint));
    return { costToReverse: null, proven: true, forbiddenBy };
  }
  return {
    costToReverse: reversal.cost,
    proven: reversal.proven,
    entering: projectNames(model.problem, reversal.entering),
    leaving: projectNames(model.problem, reversal.leaving),
  };
}

function frontierJson(problem: Problem, { points, coverage }: Frontier): object {
  return {
    frontier: points.map(({ used, revenue, projects, proven }) => {
      return { used, revenue, projects: projectNames(problem, projects), proven };
    }),
    frontierCoverage: coverage,
  };
}

function robustnessJson(problem: Problem, robustness: Robustness): object {
  const { draws, complete, margins, probabilityMargin, portfolios } = robustness;
  return {
    clearWinner: isWinnerClear(robustness),
    message: describeWinner(robustness),
    draws,
    complete,
    margins: byMeasure(problem, margins),
    probabilityMargin,
    portfolios: portfolios.map(({ bestShare, highestShare, withinLimitsShare, outcomes }, place) => {
      const { percentile10, percentile50, percentile90, chanceOfLoss } = outcomes;
      const shares = { bestShare, highestShare, withinLimitsShare };
      return { rank: place + 1, ...shares, percentile10, percentile50, percentile90, chanceOfLoss };
    }),
  };
}

function balanceJson(problem: Problem, { mix, map }: Balance): object {
  return {
    categories: mix.map(({ category, candidates, chosen, totals }) => {
      return { category, candidates, chosen, measures: byMeasure(problem, totals) };
    }),
    map: map && {
      x: { measure: mapMeasureName(problem, map.x.measure), border: map.x.border },
      y: { measure: mapMeasureName(problem, map.y.measure), border: map.y.border },
      zones: map.zones.map(({ x, y, candidates, chosen }) => ({ x, y, candidates, chosen })),
      nearBorder: problem.projects.filter((_, project) => map.bubbles[project].nearBorder).map(({ name }) => name),
    },
  };
}
