// The paper's comparison: which portfolios are feasible, what each earns, and which wins, with and without interactions.
import { breachesOf } from "../model/constraints";
import { chancesOf, evaluate, flagsOf, signedWeight } from "../model/evaluate";
import { withoutInteractions, type Problem, type Selection } from "../model/problem";
import type { ComparedPortfolio, Comparison, InteractionWorth, Ranking, Standing } from "../model/result";

export function compare(problem: Problem, actual: Ranking, naive: Ranking): Comparison {
  const actualStanding = standingIn(problem, actual);
  const naiveStanding = standingIn(withoutInteractions(problem), naive);
  const compared = new Map<string, ComparedPortfolio>();
  for (const { projects } of [...actual.portfolios, ...naive.portfolios]) {
    if (compared.has(projects.join())) continue;
    compared.set(projects.join(), {
      projects,
      withInteractions: actualStanding(projects),
      withoutInteractions: naiveStanding(projects),
      ...splitDifference(problem, projects),
    });
  }
  const best = actual.portfolios.at(0);
  const naiveChoice = compared.get(naive.portfolios.at(0)?.projects.join() ?? "none") ?? null;
  const truth = naiveChoice?.withInteractions;
  return {
    portfolios: [...compared.values()],
    naiveChoice,
    costOfIgnoring: best && truth?.breaches.length === 0 ? Math.max(0, best.revenue - truth.revenue) : null,
    interactions: best ? worthOfInteractions(problem, best.projects) : [],
  };
}

function standingIn(problem: Problem, ranking: Ranking): (selection: Selection) => Standing {
  const places = new Map(ranking.portfolios.map(({ projects }, place) => [projects.join(), place]));
  return (selection) => {
    const place = places.get(selection.join());
    if (place !== undefined) return { rank: place + 1, revenue: ranking.portfolios[place].revenue, breaches: [] };
    return { rank: null, revenue: evaluate(problem, selection).revenue, breaches: breachesOf(problem, selection) };
  };
}

type Split = Pick<ComparedPortfolio, "resourceEffect" | "benefitEffect" | "outcomeEffect">;

/** The outcome effect is the changed chances on own yields. A synergy counts as benefit, at the changed chances. */
function splitDifference(problem: Problem, selection: Selection): Split {
  const flags = flagsOf(problem, selection);
  const chances = chancesOf(problem, flags);
  const split = { resourceEffect: 0, benefitEffect: 0, outcomeEffect: 0 };
  for (const measure of problem.measures) {
    const weight = signedWeight(measure);
    if (measure.kind !== "output") {
      for (const { first, second, effect } of measure.pairs) {
        split.resourceEffect += weight * flags[first] * flags[second] * effect;
      }
      continue;
    }
    for (const { first, second, effect } of measure.pairs) {
      split.benefitEffect += weight * chances[first] * chances[second] * effect;
    }
    for (const project of selection) {
      split.outcomeEffect += weight * (chances[project] - problem.projects[project].probability) * measure.own[project];
    }
  }
  return split;
}

function worthOfInteractions(problem: Problem, selection: Selection): InteractionWorth[] {
  const flags = flagsOf(problem, selection);
  const chances = chancesOf(problem, flags);
  const worths: InteractionWorth[] = [];
  problem.measures.forEach((measure, index) => {
    const shares = measure.kind === "output" ? chances : flags;
    for (const { first, second, effect } of measure.pairs) {
      if (!flags[first] || !flags[second]) continue;
      const revenueEffect = signedWeight(measure) * shares[first] * shares[second] * effect;
      worths.push({ measure: index, project: first, other: second, effect, revenueEffect });
    }
  });
  const slopes = revenuePerChance(problem, chances);
  for (const { affected, cause, effect } of problem.chanceEffects) {
    if (!flags[affected] || !flags[cause]) continue;
    const revenueEffect = slopes[affected] * effect;
    worths.push({ measure: "probability", project: affected, other: cause, effect, revenueEffect });
  }
  return worths.sort((one, other) => Math.abs(other.revenueEffect) - Math.abs(one.revenueEffect));
}

/** Revenue is linear in each project's chance, so its slope gives the exact worth of a change to that chance. */
function revenuePerChance(problem: Problem, chances: readonly number[]): number[] {
  const slopes = chances.map(() => 0);
  for (const { kind, weight, own, pairs } of problem.measures) {
    if (kind !== "output") continue;
    own.forEach((value, project) => (slopes[project] += weight * value));
    for (const { first, second, effect } of pairs) {
      slopes[first] += weight * chances[second] * effect;
      slopes[second] += weight * chances[first] * effect;
    }
  }
  return slopes;
}
