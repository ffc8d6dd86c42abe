// Builders that let a test state only what matters to it.
import type { Measure, MeasureKind, Problem, Project } from "../../src/model/problem";

export function project(name: string, more: Partial<Project> = {}): Project {
  return { name, force: null, probability: 1, minSize: null, maxSize: null, categories: [], ...more };
}

export function measure(name: string, kind: MeasureKind, own: number[], more: Partial<Measure> = {}): Measure {
  return { name, kind, own, weight: kind === "score" ? 0 : 1, pairs: [], errorMargin: null, ...more };
}

export function problem(parts: Partial<Problem> & Pick<Problem, "measures">): Problem {
  const projects = parts.measures[0].own.map((_, index) => project(`P${index + 1}`));
  return { projects, chanceEffects: [], limits: [], rules: [], ...parts };
}
