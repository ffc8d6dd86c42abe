// The model in the users' words, shared by the sheets, the pane and the command line.
import type { Breach } from "./constraints";
import type { Constraint, Limit, Problem, Rule, Selection } from "./problem";
import type { FeasibleCount, InteractionWorth } from "./result";

export const SIZE_MEASURE = "Number of projects";

export const RULE_WORDS = {
  requires: "requires",
  requiresOneOf: "requires one of",
  excludes: "excludes",
  together: "together with",
  atMost: "at most",
  atLeast: "at least",
  exactly: "exactly",
} as const satisfies Record<Rule["kind"], string>;

const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const TWO_DECIMALS = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });
const THREE_DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
const AS_TYPED = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 12 });

/** For a sentence: at most two decimals and none on a large amount, but a small one never reads as 0. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  return (size < 1 ? THREE_DIGITS : size < 100_000 ? TWO_DECIMALS : WHOLE).format(value || 0);
}

/** For a number that the user typed or is to type, which rounding would falsify. */
export function formatExactly(value: number): string {
  return AS_TYPED.format(value || 0);
}

export function formatPercent(fraction: number): string {
  return `${THREE_DIGITS.format(fraction * 100 || 0)}%`;
}

/** `1 project`, `2 projects`. */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function projectNames(problem: Problem, selection: Selection): string[] {
  return selection.map((project) => problem.projects[project].name);
}

/** Joined by commas, or by semicolons if a name holds a comma. Past `most`, the rest are counted. */
export function listNames(names: readonly string[], most = Infinity): string {
  const shown = names.slice(0, most).join(names.some((name) => name.includes(",")) ? "; " : ", ");
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

export function limitName(problem: Problem, { measure, category }: Limit): string {
  const name = measure === "size" ? SIZE_MEASURE : problem.measures[measure].name;
  return category === null ? name : `${name} in ${category}`;
}

export function describeRule(problem: Problem, rule: Rule): string {
  if ("members" in rule) {
    return `Choose ${RULE_WORDS[rule.kind]} ${rule.count} of ${listNames(projectNames(problem, rule.members), 12)}`;
  }
  const verb = rule.kind === "together" ? "goes together with" : RULE_WORDS[rule.kind];
  return `${problem.projects[rule.project].name} ${verb} ${listNames(projectNames(problem, rule.others), 12)}`;
}

export function describeConstraint(problem: Problem, constraint: Constraint): string {
  if (constraint.kind === "rule") return describeRule(problem, problem.rules[constraint.rule]);
  if (constraint.kind === "limit") {
    const limit = problem.limits[constraint.limit];
    const relation = constraint.side === "min" ? "at least" : "at most";
    return `${limitName(problem, limit)} must be ${relation} ${formatExactly(limit[constraint.side] ?? 0)}`;
  }
  const { name, force, minSize, maxSize } = problem.projects[constraint.project];
  if (constraint.kind === "force") return `${name} is forced ${force}`;
  const [relation, size] = constraint.side === "min" ? ["at least", minSize] : ["at most", maxSize];
  return `${name} needs a portfolio of ${relation} ${counted(size ?? 0, "project")}`;
}

export function describeBreach(problem: Problem, { constraint, amount }: Breach): string {
  if (constraint.kind !== "limit") return `Breaks "${describeConstraint(problem, constraint)}"`;
  const limit = problem.limits[constraint.limit];
  const direction = constraint.side === "min" ? "under its Min" : "over its Max";
  const bound = formatExactly(limit[constraint.side] ?? 0);
  return `${limitName(problem, limit)} is ${formatNumber(amount)} ${direction} of ${bound}`;
}

export function describeInteraction(problem: Problem, interaction: Omit<InteractionWorth, "revenueEffect">): string {
  const { measure, effect } = interaction;
  const [project, other] = projectNames(problem, [interaction.project, interaction.other]);
  if (measure === "probability") {
    const points = counted(Math.round(Math.abs(effect) * 1e8) / 1e6, "point");
    return `${other} ${effect < 0 ? "lowers" : "raises"} the chance of ${project} by ${points}`;
  }
  const { name, kind } = problem.measures[measure];
  const amount = formatNumber(Math.abs(effect));
  return `${project} and ${other} together ${kind === "input" ? "need" : "yield"} ${amount} ${effect < 0 ? "less" : "more"} ${name}`;
}

function formatPowerOfTen(log10: number): string {
  if (log10 < 9) return THREE_DIGITS.format(Math.round(10 ** log10));
  const exponent = Math.floor(log10 + 0.002);
  const raised = String(exponent).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
  return `${(10 ** (log10 - exponent)).toFixed(1)} × 10${raised}`;
}

/** `14`, or `about 3.1 × 10²⁷ (an estimate; 95% interval …)`. */
export function describeCount(feasible: FeasibleCount): string {
  if (feasible.kind === "exact") return formatNumber(feasible.count);
  if (feasible.kind === "unknown") return "not counted";
  const interval = `${formatPowerOfTen(feasible.log10Low)} to ${formatPowerOfTen(feasible.log10High)}`;
  return `about ${formatPowerOfTen(feasible.log10)} (an estimate; 95% interval ${interval})`;
}
