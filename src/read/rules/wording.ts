// The ways people word a rule.
import type { GroupRule, ProjectRule } from "../../model/problem";
import { RULE_WORDS } from "../../model/words";
import { nearestOf } from "../label-index";
import { exactKey } from "../labels";
import { Vocabulary } from "../vocabulary";

export type Wording = Pick<ProjectRule, "kind"> | Pick<GroupRule, "kind" | "count">;

const PROJECT_RULES = new Vocabulary<ProjectRule["kind"]>({
  requires: "require, requires all of, requires all, needs, needs all of, depends on, only if, only with",
  requiresOneOf:
    "requires 1 of, requires any of, requires any, requires at least one of, requires at least 1 of, " +
    "needs one of, needs any of, needs at least one of, depends on one of",
  excludes:
    "exclude, not with, never with, not together with, conflicts with, incompatible with, cannot run with, " +
    "mutually exclusive, mutually exclusive with, exclusive with",
  together: "together with, goes together with, goes with, runs with, all or none",
});

const GROUP_RULES = new Vocabulary<GroupRule["kind"]>({
  atMost: "no more than, not more than, max, maximum, up to",
  atLeast: "no fewer than, no less than, not less than, min, minimum",
  exactly: "",
});

const GROUP_SIGNS: Readonly<Record<string, GroupRule["kind"]>> = {
  "<=": "atMost",
  "≤": "atMost",
  ">=": "atLeast",
  "≥": "atLeast",
};
const NUMBER_WORDS = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const COUNTED = new RegExp(
  `^(?:choose |pick |select )?([a-z ]+?|[<>]=|[≤≥]) ?(\\d{1,6}|${NUMBER_WORDS.join("|")})(?: projects?)?(?: (?:out )?of| from| among)?(?: these)? ?:?$`,
);

/** Null if it is no rule that we know. */
export function parseWording(label: string): Wording | null {
  const kind = PROJECT_RULES.wordFor(label);
  // A bracket could hold anything, such as "(not)".
  if (kind !== null && !/[()]/.test(label)) return { kind };
  const [, words, number] = COUNTED.exec(exactKey(label).slice(0, 100)) ?? [];
  const groupKind = words === undefined ? null : (GROUP_RULES.wordFor(words) ?? GROUP_SIGNS[words.slice(0, 2)]);
  if (!groupKind) return null;
  return { kind: groupKind, count: /^\d/.test(number) ? Number(number) : NUMBER_WORDS.indexOf(number) };
}

export function nearestWording(label: string): string | null {
  const count = /\d+/.exec(label)?.[0] ?? "2";
  const groups = GROUP_RULES.words.map((kind) => `${RULE_WORDS[kind]} ${count} of`);
  return nearestOf(label, [...PROJECT_RULES.words.map((kind) => RULE_WORDS[kind]), ...groups]);
}
