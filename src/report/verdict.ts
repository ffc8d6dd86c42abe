// What the result means, in sentences that the Summary, the pane and the command line share.
import { exchangeBetween } from "../analysis/exchange";
import type { Breach } from "../model/constraints";
import { countInteractions, type Problem, type Selection } from "../model/problem";
import { gapOf, isBestProven, type CountedRanking, type Ranking, type Result } from "../model/result";
import type { Settings } from "../model/settings";
import { counted, describeBreach, formatNumber, formatPercent, listNames, projectNames } from "../model/words";
import { withoutDust } from "./number-formats";

const LONGEST_NAMED_CHANGE = 100;

/** A heading for the first portfolio, or for the lack of one. */
export function headline(ranking: Ranking): string {
  if (ranking.status === "infeasible") return "No portfolio is feasible";
  if (ranking.portfolios.length === 0) return "No portfolio found yet";
  return isBestProven(ranking) ? "Best portfolio" : "Leading portfolio so far";
}

export function describeRecommendation(problem: Problem, { withInteractions: ranking }: Result): string {
  if (ranking.status === "infeasible") return "No portfolio keeps all the limits and rules.";
  const [first] = ranking.portfolios;
  if (!first) return "The search stopped before it found a portfolio.";
  const choice = describeChoice(first.projects.length, problem.projects.length);
  const outcome = first.revenue < 0 ? "at a loss of" : "for a revenue of";
  const earning = first.projects.length === 0 ? "" : `, ${outcome} ${formatNumber(Math.abs(first.revenue))}`;
  return `${isBestProven(ranking) ? "Run" : "On the search so far, run"} ${choice}${earning}.`;
}

function describeChoice(chosen: number, all: number): string {
  if (all === 1) return chosen === 0 ? "no project" : "the one project";
  if (chosen === all) return `all ${counted(all, "project")}`;
  return `${chosen === 0 ? "none" : formatNumber(chosen)} of the ${counted(all, "project")}`;
}

/** How sure a ranking is. */
export function describeCertainty(ranking: Ranking): string {
  const { status, portfolios, bound } = ranking;
  if (status === "infeasible") return "Proven: every choice of projects breaks a limit or a rule.";
  if (status === "optimal") return "Proven: no portfolio that keeps the limits and rules earns more.";
  if (isBestProven(ranking)) {
    return "The first portfolio is proven: none earns more. The search stopped before it proved the rest of the list.";
  }
  const ceiling = `earns more than ${formatNumber(bound ?? 0)}`;
  if (portfolios.length === 0) {
    return `Not proven: the search stopped early. A feasible portfolio may exist, but none ${ceiling}. Allow more time.`;
  }
  const gap = withShare(gapOf(ranking) ?? 0, portfolios[0].revenue);
  return `Not proven: the search stopped early. No portfolio ${ceiling}, so at most ${gap} is left to gain.`;
}

/** `147.68 (7.77%)`; the amount alone where a share of the revenue would mean nothing. */
function withShare(amount: number, revenue: number): string {
  return revenue > 0 ? `${formatNumber(amount)} (${formatPercent(amount / revenue)})` : formatNumber(amount);
}

export function earnsTheSame(one: number, other: number): boolean {
  return withoutDust(one - other, one) === 0;
}

/** How much more the first portfolio earns than the second; null if there is no second. */
export function leadOf({ portfolios: [first, second] }: Ranking): number | null {
  if (!second) return null;
  return earnsTheSame(first.revenue, second.revenue) ? 0 : first.revenue - second.revenue;
}

/** The lead over the runner-up, set against the error margin until draws of the data judge it better. */
export function describeLead(
  problem: Problem,
  { withInteractions: ranking, analysis }: Result,
  settings: Settings,
): string | null {
  const [first, second] = ranking.portfolios;
  if (!first) return null;
  const lead = leadOf(ranking);
  if (lead === null) return describeLoneRunner(ranking, settings);
  if (lead === 0) return describeTie(problem, ranking, settings);
  const subject = ranking.status === "optimal" ? "The runner-up" : "The next portfolio found";
  const change = describeChange(problem, first.projects, second.projects);
  const fact = `${subject} ${change}, and earns ${withShare(lead, first.revenue)} less.`;
  if (analysis.robustness) return fact;
  const margin = `the data's error margin of ${formatPercent(settings.errorMargin)}`;
  const isClose = lead <= settings.errorMargin * Math.abs(first.revenue);
  const meaning = isClose ? `within ${margin}, so revenue alone does not decide between them` : `more than ${margin}`;
  return `${fact} That is ${meaning}.`;
}

function describeLoneRunner({ status, feasible }: CountedRanking, { top }: Settings): string {
  const isAlone = (status === "optimal" && top > 1) || (feasible.kind === "exact" && feasible.count === 1);
  if (isAlone) return "There is no runner-up: no other portfolio is feasible.";
  return top === 1 ? "No runner-up was sought: the settings list one portfolio." : "No runner-up has been found yet.";
}

function describeTie(problem: Problem, { portfolios, status }: Ranking, { top }: Settings): string {
  const [first, second] = portfolios;
  const tied = portfolios.filter(({ revenue }) => earnsTheSame(first.revenue, revenue)).length;
  const mayBeMore = status !== "optimal" || tied === top;
  const count = `${mayBeMore ? "At least " : ""}${counted(tied, "portfolio")}`;
  const change = describeChange(problem, first.projects, second.projects);
  return `${count} tie for first place, so revenue does not decide between them. The second ${change}.`;
}

/** `takes P4 in place of P2`, `adds P4`, `drops P2`. Many or long names are counted instead. */
export function describeChange(problem: Problem, from: Selection, to: Selection): string {
  const { entering: added, leaving: dropped } = exchangeBetween(from, to);
  const [addedNames, droppedNames] = [added, dropped].map((projects) => listNames(projectNames(problem, projects)));
  const isShort = addedNames.length + droppedNames.length <= LONGEST_NAMED_CHANGE;
  const leaving = isShort ? droppedNames : counted(dropped.length, "project");
  if (added.length === 0) return dropped.length === 0 ? "holds the same projects" : `drops ${leaving}`;
  if (dropped.length === 0) return `adds ${isShort ? addedNames : counted(added.length, "project")}`;
  if (isShort) return `takes ${addedNames} in place of ${leaving}`;
  return `swaps ${leaving} for ${added.length === 1 ? "another" : counted(added.length, "other")}`;
}

/** The first few breaches, and how many more there are. */
export function describeBreaches(problem: Problem, breaches: readonly Breach[], most = 3): string {
  const shown = breaches.slice(0, most).map((breach) => describeBreach(problem, breach));
  return [...shown, ...(breaches.length > most ? [`and ${breaches.length - most} more`] : [])].join("; ");
}

export function describeCostOfIgnoring(problem: Problem, result: Result): string {
  if (countInteractions(problem) === 0) return "The model has no interactions, so ignoring them changes nothing.";
  const { withInteractions, withoutInteractions, comparison } = result;
  if (withoutInteractions.status === "infeasible") {
    if (withInteractions.status === "infeasible") return "No portfolio is feasible without interactions either.";
    return "With interactions ignored, no portfolio would seem feasible at all.";
  }
  const naive = comparison.naiveChoice;
  if (!naive) return "The cost of ignoring interactions is not known: the search without them found no portfolio yet.";
  const isSettled = [withInteractions, withoutInteractions].every(
    (ranking) => ranking.status === "infeasible" || isBestProven(ranking),
  );
  const opening = isSettled ? "Ignoring interactions" : "On the search so far, ignoring interactions";
  const { breaches, revenue } = naive.withInteractions;
  if (breaches.length > 0) {
    return `${opening} picks a portfolio that in truth is not feasible: ${describeBreaches(problem, breaches, 2)}.`;
  }
  const [first] = withInteractions.portfolios;
  if (!first) return `${opening} picks a portfolio that is feasible, and in truth earns ${formatNumber(revenue)}.`;
  if (naive.withInteractions.rank === 1) {
    const expected = naive.withoutInteractions.revenue;
    if (earnsTheSame(revenue, expected)) return `${opening} picks the same portfolio, with the same revenue.`;
    return `${opening} picks the same portfolio, but puts its revenue at ${formatNumber(expected)}.`;
  }
  const choice = `${opening} picks a portfolio that ${describeChange(problem, first.projects, naive.projects)}`;
  if (earnsTheSame(first.revenue, revenue)) return `${choice}, and in truth earns the same.`;
  const difference = withShare(Math.abs(first.revenue - revenue), first.revenue);
  return `${choice}, and in truth earns ${difference} ${revenue < first.revenue ? "less" : "more"}.`;
}
