import type { Problem } from "../model/problem";
import type { FeasibleCount } from "../model/result";
import { compile } from "./compile/compile";
import { estimateCount } from "./count/estimate";
import { countExactly } from "./count/exact";

const ALWAYS_EXACT_PROJECTS = 25;
/** In numbers handled: a few hundredths of a second. Not in time, so that every machine gives the same answer. */
const SHORT_EFFORT = 8_000_000;

/** Exact up to 25 projects, and beyond where that is quick; otherwise an estimate. The same every time. */
export function countFeasible(problem: Problem): FeasibleCount {
  // Revenue plays no part, and without it there are fewer terms to carry.
  const model = compile({ ...problem, measures: problem.measures.map((measure) => ({ ...measure, weight: 0 })) });
  const undecided = problem.projects.filter(({ force }) => force === null).length;
  const count = countExactly(model, undecided <= ALWAYS_EXACT_PROJECTS ? Infinity : SHORT_EFFORT);
  return count !== null && Number.isSafeInteger(count) ? { kind: "exact", count } : estimateCount(model);
}
