import type { Problem, Rule } from "../model/problem";
import { counted, describeRule } from "../model/words";
import type { Model } from "../read/model";
import { RULE_HEADINGS } from "../read/names";
import { addressOf } from "../workbook/address";
import type { Change } from "../workbook/changes";
import type { Cell } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { EditError, refuseIf } from "./edit-error";
import { Draft } from "./grow/draft";
import { TableEditor } from "./grow/table-editor";
import { projectList } from "./inputs";
import { newSheetChanges } from "./sheets/input-sheet";
import { ruleEntries, rulesSheet } from "./sheets/rules-sheet";

function keyOf(rule: Rule): string {
  const ascending = (projects: readonly number[]): number[] => [...projects].sort((one, another) => one - another);
  const parts = "members" in rule ? [rule.count, ascending(rule.members)] : [rule.project, ascending(rule.others)];
  return JSON.stringify([rule.kind, parts]);
}

/** Why the rule cannot be added; null if it can. */
function faultInRule(problem: Problem, rule: Rule): string | null {
  if ("members" in rule) {
    if (rule.members.length < 2) return "Tick at least two projects.";
    if (rule.count > rule.members.length) return `You ticked only ${counted(rule.members.length, "project")}.`;
  } else if (rule.others.length === 0 || rule.others.includes(rule.project)) {
    return "Tick at least one other project.";
  }
  const isKnown = problem.rules.some((other) => keyOf(other) === keyOf(rule));
  return isKnown ? `The workbook already has this rule: ${describeRule(problem, rule)}.` : null;
}

/** Adds a row to the rules table, which gets a sheet if the workbook has none. */
export async function addRuleChanges(workbook: Workbook, model: Model, rule: Rule): Promise<Change[]> {
  refuseIf(faultInRule(model.problem, rule));
  const { ruleTable } = model.cells;
  const draft = await Draft.open(workbook, model, [ruleTable?.input]);
  if (!ruleTable)
    return newSheetChanges(draft.outline, rulesSheet({ ...model.problem, rules: [rule] }, projectList(model)));
  const editor = new TableEditor(draft, ruleTable);
  const { project, rule: words, others } = ruleEntries(model.problem, rule);
  const entries = new Map<number, Cell["value"]>([[editor.field(RULE_HEADINGS.rule), words]]);
  if (project !== null) entries.set(editor.field(RULE_HEADINGS.project), project);
  const first = editor.field(RULE_HEADINGS.others);
  others.forEach((name, offset) => {
    if (offset > 0 && !editor.takeUnheaded(first + offset)) {
      const blocked = addressOf(editor.headingAt(first + offset));
      throw new EditError(
        `A name with a semicolon needs a cell of its own, and ${blocked} leaves no room. Rename the project.`,
      );
    }
    entries.set(first + offset, name);
  });
  editor.addRecord(entries);
  return draft.changes;
}
