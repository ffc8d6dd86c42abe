// The JSON is a public interface: add fields freely, but never rename or drop one.
import { impossibleChances } from "../../model/evaluate";
import { withoutInteractions, type Problem } from "../../model/problem";
import { gapOf, isBestProven, type CountedRanking, type Result } from "../../model/result";
import { describeBreach, projectNames } from "../../model/words";
import type { Model, Note } from "../../read/model";
import { analysisJson } from "./analysis";
import { byMeasure } from "./measures";
import { constraintJson, noteJson } from "./notes";

export function resultJson(model: Model, result: Result, writeNotes: readonly Note[]): object {
  return {
    withInteractions: rankingJson(model.problem, result.withInteractions),
    withoutInteractions: rankingJson(withoutInteractions(model.problem), result.withoutInteractions),
    comparison: comparisonJson(model, result),
    warnings: [...model.warnings, ...writeNotes].map(noteJson),
    analysis: analysisJson(model, result.analysis),
  };
}

function rankingJson(problem: Problem, ranking: CountedRanking): object {
  const { status, feasible, bound, seconds, nodes } = ranking;
  return {
    status,
    feasibleCount: feasible.kind === "exact" ? feasible.count : null,
    feasibleEstimate:
      feasible.kind === "estimate"
        ? { log10: feasible.log10, log10Low: feasible.log10Low, log10High: feasible.log10High }
        : null,
    bound,
    gap: gapOf(ranking),
    seconds,
    nodes,
    portfolios: ranking.portfolios.map(({ projects, revenue, totals }, place) => {
      const impossible = impossibleChances(problem, projects);
      return {
        rank: place + 1,
        projects: projectNames(problem, projects),
        revenue,
        measures: byMeasure(problem, totals),
        ...(impossible.length > 0 && { impossibleChances: projectNames(problem, impossible) }),
      };
    }),
  };
}

function comparisonJson(model: Model, result: Result): object {
  const { costOfIgnoring, naiveChoice } = result.comparison;
  const isSettled = (ranking: CountedRanking): boolean => ranking.status === "infeasible" || isBestProven(ranking);
  return {
    costOfIgnoring,
    proven: isSettled(result.withInteractions) && isSettled(result.withoutInteractions),
    winnerWithoutInteractions: naiveChoice && {
      projects: projectNames(model.problem, naiveChoice.projects),
      trueRevenue: naiveChoice.withInteractions.revenue,
      breaks: naiveChoice.withInteractions.breaches.map((breach) => ({
        ...constraintJson(model, breach.constraint, describeBreach(model.problem, breach)),
        amount: breach.amount,
      })),
    },
  };
}
