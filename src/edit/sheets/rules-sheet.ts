import type { Problem, Rule } from "../../model/problem";
import { projectNames, RULE_WORDS } from "../../model/words";
import { INPUT_NAMES, LIST_SEPARATOR, RULE_HEADINGS } from "../../read/names";
import { referenceTo, type Area } from "../../workbook/address";
import type { InputColumn, InputSheet } from "./input-sheet";

/** A rule as the cells of the rules table hold it. */
export interface RuleEntries {
  readonly project: string | null;
  readonly rule: string;
  /** One cell; but a cell for each project where a name holds the separator itself. */
  readonly others: readonly string[];
}

const RULE_CHOICES = [
  RULE_WORDS.requires,
  RULE_WORDS.requiresOneOf,
  RULE_WORDS.excludes,
  RULE_WORDS.together,
  `${RULE_WORDS.atMost} 1 of`,
  `${RULE_WORDS.atLeast} 1 of`,
  `${RULE_WORDS.exactly} 1 of`,
];

export function ruleEntries(problem: Problem, rule: Rule): RuleEntries {
  const names = projectNames(problem, "members" in rule ? rule.members : rule.others);
  const others = names.some((name) => name.includes(LIST_SEPARATOR)) ? names : [names.join(`${LIST_SEPARATOR} `)];
  if ("members" in rule) return { project: null, rule: `${RULE_WORDS[rule.kind]} ${rule.count} of`, others };
  return { project: problem.projects[rule.project].name, rule: RULE_WORDS[rule.kind], others };
}

/** A column that offers the projects' names. It is not strict, as the project table may outgrow the list. */
export function projectColumn(heading: string, projectList: Area): InputColumn {
  return {
    heading,
    holds: "text",
    leastWidth: 24,
    list: { choices: { reference: referenceTo(projectList) }, strict: false },
  };
}

export function rulesSheet(problem: Problem, projectList: Area): InputSheet {
  const records = problem.rules.map((rule) => {
    const { project, rule: words, others } = ruleEntries(problem, rule);
    return [project, words, ...others];
  });
  const columns: InputColumn[] = [
    projectColumn(RULE_HEADINGS.project, projectList),
    { heading: RULE_HEADINGS.rule, holds: "text", leastWidth: 18, list: { choices: RULE_CHOICES, strict: false } },
    { ...projectColumn(RULE_HEADINGS.others, projectList), leastWidth: 40 },
  ];
  while (records.some((record) => record.length > columns.length)) columns.push({ heading: "", holds: "text" });
  return {
    title: "Rules",
    help: [
      `Which projects need or exclude each other. Part several Others with a semicolon (${LIST_SEPARATOR}).`,
      'For a group, leave Project blank and type a rule such as "at most 2 of".',
    ],
    tables: [{ name: INPUT_NAMES.rules, columns, records, spareRows: Math.max(8, 20 - records.length) }],
  };
}
