import type { Selection } from "../model/problem";
import type { Model } from "./compile/compile";

/** The kernel uses the same numbers. */
export const OUT = 0;
export const IN = 1;
export const FREE = 2;

/** A set of portfolios, as plain data. */
export interface Region {
  /** OUT, IN or FREE for each project. */
  readonly states: Uint8Array;
  readonly minSize: number;
  readonly maxSize: number;
}

/** A region still to be searched. */
export interface Part extends Region {
  /** None of its portfolios earns more. */
  readonly bound: number;
}

export function wholeRegion({ problem, size, links }: Model): Region {
  const states = Uint8Array.from(problem.projects, ({ force }) => (force === null ? FREE : force === "in" ? IN : OUT));
  for (const { kind, project, other } of links) {
    if (kind === "excludes" && project === other && states[project] === FREE) states[project] = OUT;
  }
  return { states, minSize: size.min, maxSize: size.max };
}

export function selectionOf(states: Uint8Array): Selection {
  const selection: number[] = [];
  for (let project = 0; project < states.length; project++) if (states[project] === IN) selection.push(project);
  return selection;
}

export function statesOf({ projectCount }: Model, selection: Selection): Uint8Array {
  const states = new Uint8Array(projectCount);
  for (const project of selection) states[project] = IN;
  return states;
}
