import type { Problem } from "../model/problem";
import type { FeasibleCount } from "../model/result";
import { rank } from "./rank";

export function countFeasible(problem: Problem): FeasibleCount {
  if (problem.projects.length > 20) return { kind: "unknown" };
  return { kind: "exact", count: rank(problem, { top: Infinity, timeLimitSeconds: Infinity }).portfolios.length };
}
