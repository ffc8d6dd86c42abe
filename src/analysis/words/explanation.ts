import { isSettled, type Exchange, type Explanation, type LimitStep, type Reversal } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { counted, describeConstraint, formatNumber, listNames, projectNames } from "../../model/words";
import { boundName, describeLoosening } from "./conflict";

const MOST_NAMES = 12;

/** `Adds A, B. Drops C.` Empty if nothing changes but `apartFrom`. */
export function describeExchange(problem: Problem, { entering, leaving }: Exchange, apartFrom?: number): string {
  const [ins, outs] = [entering, leaving].map((projects) =>
    listNames(
      projectNames(
        problem,
        projects.filter((project) => project !== apartFrom),
      ),
      MOST_NAMES,
    ),
  );
  return [ins && `Adds ${ins}.`, outs && `Drops ${outs}.`].filter(Boolean).join(" ");
}

/** What reversing the decision on a project costs, or a lead-in to what forbids it. */
export function describeReversal({ projects }: Explanation, project: number): string {
  const { selected, reversal } = projects[project];
  const action = selected ? "Leaving it out" : "Putting it in";
  if (reversal.kind === "unknown") return "Not worked out: the search stopped first.";
  if (reversal.kind === "possible") return `${action} ${describeCost(reversal)}.`;
  const fact = `No feasible portfolio ${selected ? "leaves it out" : "holds it"}`;
  if (reversal.by.length === 0) return `${fact}. The search stopped before it found the reason.`;
  return `${fact}, because of ${reversal.by.length === 1 ? "this" : "these together"}:`;
}

function describeCost({ cost, proven }: Reversal & { kind: "possible" }): string {
  if (cost < 0)
    return `earns ${proven ? "" : "at least "}${formatNumber(-cost)} more, which the stopped ranking missed`;
  if (cost === 0) return "costs nothing";
  return proven ? `costs ${formatNumber(cost)}` : `costs at most ${formatNumber(cost)} (not proven)`;
}

/** What else changes if the decision is reversed, or what forbids that, on one line. */
export function describeConsequence(problem: Problem, explanation: Explanation, project: number): string {
  const { reversal } = explanation.projects[project];
  if (reversal.kind === "possible") return describeExchange(problem, reversal, project) || "Nothing else changes.";
  if (reversal.kind === "unknown" || reversal.by.length === 0) return describeReversal(explanation, project);
  const reasons = reversal.by.slice(0, MOST_NAMES).map((constraint) => describeConstraint(problem, constraint));
  const more = reversal.by.length - reasons.length;
  return `Not possible: ${reasons.join("; ")}${more > 0 ? `; and ${more} more` : ""}.`;
}

/** The closest calls first, then what is not worked out, then what cannot be reversed. */
export function closestFirst({ projects }: Explanation): number[] {
  const costs = projects.map(({ reversal }) => {
    if (reversal.kind === "possible") return reversal.cost;
    return reversal.kind === "unknown" ? Number.MAX_VALUE / 2 : Number.MAX_VALUE;
  });
  return [...projects.keys()].sort((first, second) => costs[first] - costs[second]);
}

export function describeClosestCall(problem: Problem, explanation: Explanation): string {
  const [closest] = closestFirst(explanation);
  const { selected, reversal } = explanation.projects[closest];
  if (reversal.kind === "unknown")
    return "The search stopped before it had worked out any project that could be reversed.";
  if (reversal.kind === "forbidden") return "The limits and rules leave no choice: no decision can be reversed.";
  const lead = explanation.projects.every((project) => isSettled(project.reversal)) ? "call" : "call found";
  const action = selected ? "leaving it out" : "putting it in";
  return `The closest ${lead} is ${problem.projects[closest].name}: ${action} ${describeCost(reversal)}.`;
}

export function describeStep(problem: Problem, step: LimitStep): string {
  const doubt = step.proven ? "" : " (not proven: a smaller step might earn more too)";
  return `${describeLoosening(problem, step)} to earn ${formatNumber(step.gain)} more${doubt}.`;
}

/** Leads into the steps, or stands in for them. */
export function describeSteps({ steps, untriedLimits }: Explanation): string {
  if (steps.length > 0)
    return "For each limit that holds revenue back: the least step that earns more, with all else as it is.";
  return untriedLimits.length > 0
    ? "No limit that binds was found before the search stopped."
    : "No limit binds: lifting any one of them would earn nothing more.";
}

/** Null if nothing is missing. */
export function describeUnexplained(problem: Problem, { projects, steps, untriedLimits }: Explanation): string | null {
  const openProjects = projects.filter(({ reversal }) => !isSettled(reversal)).length;
  const openLimits = [...untriedLimits, ...steps.filter(({ proven }) => !proven).map(({ constraint }) => constraint)];
  const open = [
    openProjects > 0 && `${formatNumber(openProjects)} of ${counted(projects.length, "project")}`,
    openLimits.length > 0 &&
      listNames(
        openLimits.map((bound) => boundName(problem, bound)),
        3,
      ),
  ].filter(Boolean);
  return open.length === 0 ? null : `The search stopped early. Not worked out, or not proven: ${open.join("; ")}.`;
}
