import type { Bound, Conflict, Remedy } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { formatExactly, formatNumber, limitName } from "../../model/words";

/** `Capital's Max`, `the Min of Capital in Maintenance`. */
export function boundName(problem: Problem, { limit, side }: Bound): string {
  const { measure, category } = problem.limits[limit];
  const name = limitName(problem, problem.limits[limit]);
  const heading = side === "min" ? "Min" : "Max";
  const takesPossessive = measure !== "size" && category === null && /[^s)\]]$/.test(name);
  return takesPossessive ? `${name}'s ${heading}` : `the ${heading} of ${name}`;
}

/** `Raise Capital's Max from 250 to 268`. */
export function describeLoosening(problem: Problem, { constraint, from, to }: Omit<Remedy, "proven">): string {
  const verb = constraint.side === "min" ? "Lower" : "Raise";
  return `${verb} ${boundName(problem, constraint)} from ${formatExactly(from)} to ${formatExactly(to)}`;
}

export function describeRemedy(problem: Problem, remedy: Remedy): string {
  return `${describeLoosening(problem, remedy)}${remedy.proven ? "" : " (a smaller change might do)"}.`;
}

/** Leads into the list of the conflict's limits and rules. */
export function describeConflict({ constraints, proven, irreducible }: Conflict): string {
  if (constraints.length === 1) return "No portfolio can meet this:";
  const clash =
    constraints.length === 2
      ? "These two cannot both hold"
      : `These ${formatNumber(constraints.length)} cannot all hold`;
  if (proven) return `${clash}, and no smaller set conflicts:`;
  if (irreducible) return `${clash}. Each is needed, but the search for a smaller set did not finish:`;
  return `${clash}. The search did not finish, so some may play no part:`;
}

function describeRemedies({ remedies, everyLimitTried }: Conflict): string {
  if (remedies.length === 0) {
    return everyLimitTried
      ? "No change to a single limit would admit a portfolio."
      : "The search stopped before it found a change to a single limit that would admit a portfolio.";
  }
  const lead =
    remedies.length === 1 ? "This change would admit a portfolio" : "Any one of these would admit a portfolio";
  return `${lead}${everyLimitTried ? "" : " (the search for others did not finish)"}:`;
}

/** All the changes that a conflict offers, each on its own or all together, and a lead-in that says which. */
export function offerOf(conflict: Conflict): { readonly leadIn: string; readonly changes: readonly Remedy[] } {
  const { remedies, jointRemedy } = conflict;
  const leadIn = describeRemedies(conflict);
  if (remedies.length > 0) return { leadIn, changes: remedies };
  const advice =
    jointRemedy.length > 0
      ? "These together would:"
      : "Change one of the limits or rules that conflict, and solve again.";
  return { leadIn: `${leadIn} ${advice}`, changes: jointRemedy };
}

/** The least change, or the changes that must go together, in one sentence. */
export function describeWayOut(problem: Problem, conflict: Conflict): string {
  const { remedies, jointRemedy } = conflict;
  if (remedies.length > 0) return describeRemedy(problem, remedies[0]);
  if (jointRemedy.length === 0) return describeRemedies(conflict);
  return `Together: ${jointRemedy.map((change) => describeLoosening(problem, change)).join("; ")}.`;
}

/** For a list: `Capital, Max`. */
export function boundTitle(problem: Problem, { limit, side }: Bound): string {
  return `${limitName(problem, problem.limits[limit])}, ${side === "min" ? "Min" : "Max"}`;
}
