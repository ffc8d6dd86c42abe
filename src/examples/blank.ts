import type { Problem } from "../model/problem";

/** No projects yet: a cost, a value, and rows of limits to fill in. */
export const BLANK: Problem = {
  projects: [],
  measures: [
    { name: "Cost", kind: "input", weight: 1, own: [], pairs: [], errorMargin: null },
    { name: "Value", kind: "output", weight: 1, own: [], pairs: [], errorMargin: null },
  ],
  chanceEffects: [],
  limits: [{ measure: "size", category: null, min: null, max: null }],
  rules: [],
};
