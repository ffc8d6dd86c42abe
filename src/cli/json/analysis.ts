import * as words from "../../analysis/words";
import type {
  Analysis,
  Balance,
  Conflict,
  Exchange,
  Explanation,
  Frontier,
  Remedy,
  Reversal,
  Robustness,
} from "../../model/analysis";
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

function conflictJson(model: Model, { constraints, remedies, jointRemedy, proven, everyLimitTried }: Conflict): object {
  const remedyJson = (remedy: Remedy): object => ({
    ...constraintJson(model, remedy.constraint, words.describeRemedy(model.problem, remedy)),
    from: remedy.from,
    to: remedy.to,
    proven: remedy.proven,
  });
  return {
    conflict: constraints.map((constraint) => constraintJson(model, constraint)),
    conflictProven: proven,
    remedies: remedies.map(remedyJson),
    jointRemedy: jointRemedy.map(remedyJson),
    everyLimitTried,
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
      ...constraintJson(model, step.constraint, words.describeStep(problem, step)),
      from: step.from,
      to: step.to,
      gain: step.gain,
      proven: step.proven,
      ...exchangeJson(problem, step),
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
  return { costToReverse: reversal.cost, proven: reversal.proven, ...exchangeJson(model.problem, reversal) };
}

function exchangeJson(problem: Problem, { entering, leaving }: Exchange): object {
  return { entering: projectNames(problem, entering), leaving: projectNames(problem, leaving) };
}

function frontierJson(problem: Problem, { points, coverage, measure, budget }: Frontier): object {
  return {
    frontier: points.map(({ used, revenue, projects, proven }) => {
      return { used, revenue, projects: projectNames(problem, projects), proven };
    }),
    frontierCoverage: coverage,
    frontierMeasure: problem.measures[measure].name,
    frontierBudget: budget,
  };
}

function robustnessJson(problem: Problem, robustness: Robustness): object {
  const { draws, complete, margins, probabilityMargin, noneWithinLimitsShare, portfolios } = robustness;
  return {
    clearWinner: words.isWinnerClear(robustness),
    message: words.describeWinner(robustness),
    assumptions: words.robustnessAssumptions(problem, robustness),
    draws,
    complete,
    margins: byMeasure(problem, margins),
    probabilityMargin,
    noneWithinLimitsShare,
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
      x: { measure: words.mapMeasureName(problem, map.x.measure), border: map.x.border },
      y: { measure: words.mapMeasureName(problem, map.y.measure), border: map.y.border },
      zones: map.zones.map(({ x, y, candidates, chosen }) => ({ x, y, candidates, chosen })),
      projects: map.bubbles.map(({ x, y, size, selected, nearBorder }, project) => {
        return { name: problem.projects[project].name, x, y, size, selected, nearBorder };
      }),
    },
  };
}
