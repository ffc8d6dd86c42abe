import type { Problem } from "../../model/problem";
import { gapOf, type CountedRanking, type Result } from "../../model/result";
import { describeCount, formatNumber, listNames, projectNames } from "../../model/words";
import type { SolveProgress } from "../../pipeline/solve";
import type { Model, Note } from "../../read/model";
import { provenanceOf } from "../../report/provenance";
import * as verdict from "../../report/verdict";
import { analysisLines } from "./analysis";
import { tableLines } from "./table";

const SHOWN_PORTFOLIOS = 5;
const SHOWN_NAMES = 12;

/** The balance comes with every result, but is shown only if asked for. */
export function resultLines(model: Model, result: Result, { showBalance }: { showBalance: boolean }): string[] {
  const { problem, settings } = model;
  const ranking = result.withInteractions;
  const best = ranking.portfolios.at(0);
  const lead = verdict.describeLead(problem, result, settings);
  const provenance = provenanceOf(problem);
  return [
    `${verdict.headline(ranking)}. ${verdict.describeRecommendation(problem, result)}`,
    ...(best?.projects.length ? [`  ${listNames(projectNames(problem, best.projects))}`] : []),
    ...(provenance ? [provenance] : []),
    "",
    verdict.describeCertainty(ranking),
    ...(lead ? [lead] : []),
    verdict.describeCostOfIgnoring(problem, result),
    ...rankingLines("With interactions", problem, ranking),
    ...(result.withoutInteractions === ranking
      ? []
      : rankingLines("Without interactions", problem, result.withoutInteractions)),
    ...analysisLines(model, showBalance ? result.analysis : { ...result.analysis, balance: undefined }),
  ];
}

function rankingLines(title: string, problem: Problem, ranking: CountedRanking): string[] {
  const { portfolios, feasible, status } = ranking;
  const heading = `${title}${status === "stopped" ? " (not proven)" : ""}. Feasible portfolios: ${describeCount(feasible)}`;
  if (portfolios.length === 0) return ["", heading];
  const rows = portfolios.slice(0, SHOWN_PORTFOLIOS).map(({ projects, revenue }, place) => {
    const names = listNames(projectNames(problem, projects), SHOWN_NAMES) || "(no project)";
    // Long lists all start alike, so what sets one apart says more than its first names do.
    const isLong = place > 0 && (projects.length > SHOWN_NAMES || names.length > 60);
    const words = isLong ? verdict.describeChange(problem, portfolios[0].projects, projects) : names;
    return [String(place + 1), formatNumber(revenue), words];
  });
  const more = portfolios.length - rows.length;
  return [
    "",
    heading,
    ...tableLines([["Rank", "Revenue", "Projects"], ...rows]),
    ...(more ? [`  and ${more} more on the sheets`] : []),
  ];
}

export function noteLines(title: string, notes: readonly Note[]): string[] {
  return notes.length === 0 ? [] : ["", `${title}:`, ...notes.map(({ message }) => `  - ${message}`)];
}

export function progressLine({ stage, withInteractions: ranking }: SolveProgress): string {
  if (stage === "finishing") return "Counting and comparing…";
  const first = ranking?.portfolios.at(0);
  if (!ranking || !first) return "Searching… Ctrl+C stops.";
  const standing = `leading ${formatNumber(first.revenue)}, gap ${formatNumber(gapOf(ranking) ?? 0)}`;
  return `Searching, ${Math.floor(ranking.seconds)} s: ${standing}. Ctrl+C stops and keeps it.`;
}
