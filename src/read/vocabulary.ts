// The other spellings of our headings and words that reading takes.
import { distance } from "fastest-levenshtein";
import type { MeasureKind, Project } from "../model/problem";
import { SIZE_MEASURE } from "../model/words";
import { exactKey, splitBracket, wordsOf } from "./labels";
import {
  FORCE_WORDS,
  INTERACTION_HEADINGS,
  LAYOUT_LABELS,
  LIMIT_HEADINGS,
  PROJECT_HEADINGS,
  RULE_HEADINGS,
  SETTING_HEADINGS,
  SETTING_LABELS,
} from "./names";

export interface Term<Word> {
  readonly word: Word;
  /** 0 for our own spelling; higher for each further one. */
  readonly rank: number;
}

/** `Project #` and `Project (old)` come after every plain spelling. */
const RANK_WHEN_ADORNED = 50;
const SYMBOL = /[#%()[\]]/;

function keyOf(label: string): string {
  return wordsOf(label).replaceAll(" ", "") || exactKey(label);
}

/** Our words, known by their letters alone and with or without a closing bracket. */
export class Vocabulary<Word extends string> {
  readonly words: readonly Word[];
  private readonly terms = new Map<string, Term<Word>>();

  /** Each word's other spellings, parted by commas, the likeliest first. */
  constructor(spellings: Readonly<Record<Word, string>>) {
    this.words = Object.keys(spellings) as Word[];
    for (const word of this.words) {
      [word, ...spellings[word].split(", ").filter(Boolean)].forEach((spelling, index) => {
        this.terms.set(keyOf(spelling), { word, rank: index });
      });
    }
  }

  find(label: string): Term<Word> | null {
    const whole = this.terms.get(keyOf(label));
    if (whole && !SYMBOL.test(label)) return whole;
    const term = whole ?? this.terms.get(keyOf(splitBracket(label).stem));
    return term ? { word: term.word, rank: term.rank + RANK_WHEN_ADORNED } : null;
  }

  wordFor(label: string): Word | null {
    return this.find(label)?.word ?? null;
  }

  /** The word that the label is a typing slip for, which is stricter than being the nearest. */
  slipFor(label: string): Word | null {
    const key = keyOf(splitBracket(label).stem);
    const isSlip = (word: string): boolean => {
      const ours = keyOf(word);
      const isShuffled = key[0] === ours[0] && [...key].sort().join() === [...ours].sort().join();
      return isShuffled || distance(key, ours) <= (ours.length > 6 ? 2 : 1);
    };
    return this.words.find(isSlip) ?? null;
  }
}

export const PROJECT_FIELDS = new Vocabulary({
  [PROJECT_HEADINGS.project]: "Project name, Name, Projects, Project ID, ID",
  [PROJECT_HEADINGS.force]: "Forced, Force in/out",
  [PROJECT_HEADINGS.mandatory]: "",
  [PROJECT_HEADINGS.probability]: "Probability of success, Success probability, Chance of success, Prob",
  [PROJECT_HEADINGS.minSize]: "Minimum size, Min portfolio size",
  [PROJECT_HEADINGS.maxSize]: "Maximum size, Max portfolio size",
  [PROJECT_HEADINGS.category]: "Categories",
});

export const LIMIT_FIELDS = new Vocabulary({
  [LIMIT_HEADINGS.measure]: "Measures, Measure name, Metric",
  [LIMIT_HEADINGS.kind]: "Type",
  [LIMIT_HEADINGS.min]: "Minimum, At least, Lower limit, Lower bound",
  [LIMIT_HEADINGS.max]: "Maximum, At most, Upper limit, Upper bound",
  [LIMIT_HEADINGS.weight]: "Weights, Weighting",
  [LIMIT_HEADINGS.category]: "",
  [LIMIT_HEADINGS.errorMargin]: "Margin of error",
});

export const RULE_FIELDS = new Vocabulary({
  [RULE_HEADINGS.project]: "Project name, Project ID, Name, ID",
  [RULE_HEADINGS.rule]: "Rules, Relation",
  [RULE_HEADINGS.others]: "Other, Other projects, Other project, Other project(s), Other(s), Others 1, Other 1",
});

export const INTERACTION_FIELDS = new Vocabulary({
  [INTERACTION_HEADINGS.project]: "Project name, Project ID, Project A, Project 1",
  [INTERACTION_HEADINGS.with]: "With project, Other project, Other, Project B, Project 2",
  [INTERACTION_HEADINGS.measure]: "Metric",
  [INTERACTION_HEADINGS.effect]: "Change, Amount, Value",
});

export const SETTING_FIELDS = new Vocabulary({
  [SETTING_HEADINGS.setting]: "Settings, Name, Option, Parameter",
  [SETTING_HEADINGS.value]: "Values",
});

export const SETTINGS = new Vocabulary({
  [SETTING_LABELS.top]: "Portfolios, Number of portfolios, Portfolios listed, Top",
  [SETTING_LABELS.timeLimitSeconds]: "Time limit in seconds, Time limit seconds, Timeout",
  [SETTING_LABELS.errorMargin]: "Margin of error",
  [LAYOUT_LABELS.project]: "",
  [LAYOUT_LABELS.probability]: "",
  [LAYOUT_LABELS.category]: "",
  [LAYOUT_LABELS.force]: "",
  [LAYOUT_LABELS.headingRows]: "",
  [LAYOUT_LABELS.orientation]: "",
});

export const KINDS = new Vocabulary<MeasureKind>({
  input: "Inputs, Cost, Resource",
  output: "Outputs, Benefit, Value",
  score: "Scores, Objective",
});

export const SIZE = new Vocabulary({
  [SIZE_MEASURE]:
    "No. of projects, # of projects, Number of projects selected, Project count, Portfolio size, Projects, Size",
});

const YES = "y, x, true, 1, ✓, ✔, ☑, oui, ja, mandatory, must";

const FORCES = new Vocabulary({
  [FORCE_WORDS.in]: `Force in, Forced in, Include, Included, yes, ${YES}`,
  [FORCE_WORDS.out]: "Force out, Forced out, Exclude, Excluded",
  free: "auto, optional, none, -",
});

const ANSWERS = new Vocabulary({ yes: YES, no: "n, false, 0, ☐, n/a, non, nein, optional, -" });

/** "unknown" for any other word. That includes "no", which could mean free or out. */
export function forceOf(label: string): Project["force"] | "unknown" {
  const word = FORCES.wordFor(label);
  return word === null ? "unknown" : word === "free" ? null : word === FORCE_WORDS.in ? "in" : "out";
}

/** Null if the label is neither a yes nor a no. */
export function mandatoryOf(label: string): boolean | null {
  const word = ANSWERS.wordFor(label);
  return word === null ? null : word === "yes";
}

/** Our heading for a column of the project table; null for one of the user's own. */
export function projectFieldOf(label: string): string | null {
  return PROJECT_FIELDS.wordFor(label);
}

/** True of the ways to say that a Min or a Max does not apply. */
export function meansNoLimit(label: string): boolean {
  return /^(no (limit|min(imum)?|max(imum)?)|unlimited|none|any|n\/a|[-+]?∞)$/.test(exactKey(label));
}
