// Why nothing is feasible, and what would mend it.
import type { Conflict } from "../model/analysis";
import type { Constraint, Problem } from "../model/problem";
import type { Listener, Subject } from "./answer";
import { Inquiry } from "./inquiry";
import { dropNeedless, proveSmallest } from "./narrow";
import { jointRemedyFor, remedyBy, withRemedy } from "./remedies";
import { Trials } from "./trials";

/** It comes unasked, so it keeps the user waiting only so long; least of all for what is only a proof. */
const MOST_SECONDS = 10;
const MOST_PROOF_SECONDS = 2;
const STAGES = 3;

export function conflictOf({ problem, settings }: Subject, onProgress: Listener<Conflict>): Conflict {
  const inquiry = new Inquiry(Math.min(settings.timeLimitSeconds, MOST_SECONDS));
  const trials = new Trials(problem);
  const { constraints } = trials;
  let conflict: Conflict = {
    constraints,
    irreducible: false,
    proven: false,
    remedies: [],
    jointRemedy: [],
    everyLimitTried: false,
  };
  const learn = (news: Partial<Conflict>, done: number): void => {
    conflict = { ...conflict, ...news };
    const members = new Set(conflict.constraints);
    conflict = { ...conflict, constraints: constraints.filter((constraint) => members.has(constraint)) };
    onProgress({ done, total: STAGES, soFar: conflict });
  };
  learn({}, 0);
  const order = heaviestFirst(problem, constraints);
  learn(
    dropNeedless(trials, { order, inquiry: inquiry.shareAmong(STAGES), onNarrowed: (soFar) => learn(soFar, 0) }),
    1,
  );

  // A limit outside this conflict can be no remedy: the conflict would stand.
  const bounds = conflict.constraints.filter((constraint) => constraint.kind === "limit");
  const everyLimitTried = inquiry.workThrough(bounds, (bound, share) => {
    const { remedy, proven } = remedyBy(problem, bound, share);
    if (remedy) learn({ remedies: withRemedy(conflict.remedies, remedy) }, 1);
    return proven;
  });
  learn({ everyLimitTried }, 2);
  if (conflict.remedies.length === 0) learn({ jointRemedy: jointRemedyFor(problem, trials, inquiry) }, 2);

  learn(proveSmallest(trials, conflict, inquiry.atMost(MOST_PROOF_SECONDS)), STAGES);
  return conflict;
}

/** Where forced projects overrun a budget, keeping the dearest of them leaves the smallest set. */
function heaviestFirst(problem: Problem, constraints: readonly Constraint[]): Constraint[] {
  const weightOf = (constraint: Constraint): number => {
    if (constraint.kind === "limit") return Number.MAX_VALUE;
    if (constraint.kind !== "force") return 0;
    const side = problem.projects[constraint.project].force === "in" ? "max" : "min";
    return problem.limits.reduce((sum, { measure, [side]: bound }) => {
      if (measure === "size" || !bound) return sum;
      return sum + problem.measures[measure].own[constraint.project] / Math.abs(bound);
    }, 0);
  };
  return [...constraints].sort((first, second) => weightOf(second) - weightOf(first));
}
