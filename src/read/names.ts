// The names, headings and setting labels of the input, as the product writes them. Reading also takes other spellings.
import type { MeasureKind } from "../model/problem";
import type { Settings } from "../model/settings";

export const INPUT_NAMES = {
  projects: "Portfolio_Projects",
  scores: "Portfolio_Scores",
  probability: "Portfolio_Probability",
  interactions: "Portfolio_Interactions",
  limits: "Portfolio_Limits",
  rules: "Portfolio_Rules",
  settings: "Portfolio_Settings",
} as const;

export const MATRIX_PREFIXES = { input: "Portfolio_Input_", output: "Portfolio_Output_" } as const;

/** A defined name holds only letters, digits, `.` and `_`, so any other run of characters becomes one `_`. */
export function matrixName(kind: keyof typeof MATRIX_PREFIXES, measure: string): string {
  return MATRIX_PREFIXES[kind] + measure.replace(/[^\p{L}\p{M}\p{N}.]+/gu, "_").replace(/^_|_$/g, "");
}

export const PROJECT_HEADINGS = {
  project: "Project",
  force: "Force",
  mandatory: "Mandatory",
  probability: "Probability",
  minSize: "Min size",
  maxSize: "Max size",
  category: "Category",
} as const;

export const LIMIT_HEADINGS = {
  measure: "Measure",
  kind: "Kind",
  min: "Min",
  max: "Max",
  weight: "Weight",
  category: "Category",
  errorMargin: "Error margin",
} as const;

export const RULE_HEADINGS = { project: "Project", rule: "Rule", others: "Others" } as const;

export const INTERACTION_HEADINGS = { project: "Project", with: "With", measure: "Measure", effect: "Effect" } as const;

export const SETTING_HEADINGS = { setting: "Setting", value: "Value" } as const;

export const SETTING_LABELS = {
  top: "Portfolios to list",
  timeLimitSeconds: "Time limit",
  errorMargin: "Error margin",
} as const satisfies Record<keyof Settings, string>;

/** Settings that say how to read a project table that keeps the user's own headings. */
export const LAYOUT_LABELS = {
  project: "Project column",
  probability: "Probability column",
  category: "Category column",
  force: "Force column",
  headingRows: "Heading rows",
  orientation: "Projects are in",
} as const;

export const KIND_WORDS = {
  input: "Input",
  output: "Output",
  score: "Score",
} as const satisfies Record<MeasureKind, string>;

export const FORCE_WORDS = { in: "In", out: "Out" } as const;

/** The measure of a listed interaction that changes a chance of success. */
export const PROBABILITY_MEASURE = "Probability";

/** Parts the projects of a rule, and the categories of a project. */
export const LIST_SEPARATOR = ";";

export const ORIENTATION_WORDS = { upright: "Rows", onItsSide: "Columns" } as const;

/** As the value of `Probability column` and the like: the table has no such column, whatever its headings say. */
export const NO_COLUMN = "none";
