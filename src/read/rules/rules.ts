import type { GroupRule, ProjectRule, Rule } from "../../model/problem";
import type { CellRef } from "../../workbook/address";
import type { CellValue } from "../../workbook/grid";
import { isFilled, readLabel, type Context } from "../context";
import { widen, withArea } from "../inputs";
import { isBlank, labelOf } from "../labels";
import { RULES } from "../messages/rules";
import { TABLES } from "../messages/tables";
import type { NamedInput, TableCells } from "../model";
import { RULE_HEADINGS } from "../names";
import { isDash } from "../number-text";
import type { ProjectNames } from "../projects/project-names";
import { splitNames } from "./name-list";
import { nearestWording, parseWording } from "./wording";
import { openTable, withoutRemarks, type Table } from "../table";
import type { Entry } from "../view";
import { RULE_FIELDS } from "../vocabulary";

type Field = (typeof RULE_FIELDS.words)[number];

export interface RulesRead {
  readonly rules: Rule[];
  readonly cells: CellRef[];
  readonly table: TableCells;
}

export function openRules(input: NamedInput, projects: ProjectNames, context: Context): Table<Field> | null {
  const required = [RULE_HEADINGS.rule, RULE_HEADINGS.others];
  const table = openTable(input, { vocabulary: RULE_FIELDS, required, optional: RULE_FIELDS.words }, context);
  const isPartOfRule = (label: string): boolean => projects.has(label) || parseWording(label) !== null;
  return table && withoutRemarks(table, isPartOfRule, context);
}

/** No heading, or one such as "Others 2". */
function goesOnUnder(heading: CellValue): boolean {
  const stem = labelOf(heading)?.replace(/ ?\d+$/, "");
  return isBlank(heading) || (stem !== undefined && RULE_FIELDS.wordFor(stem) === RULE_HEADINGS.others);
}

class RuleReader {
  /** The last position that holds a rule's project, which may be past the edge of the name. */
  lastPosition: number;

  constructor(
    private readonly table: Table<Field>,
    private readonly projects: ProjectNames,
    private readonly context: Context,
  ) {
    this.lastPosition = table.layout.view.positions.at(-1) ?? 0;
  }

  /** Null if it is wrong, which is noted. */
  read(line: number): Rule | null {
    const { problems } = this.context.notes;
    const entry = this.table.required(line, RULE_HEADINGS.rule);
    const label = readLabel(entry, this.context);
    const wording = label === null ? null : parseWording(label);
    if (isBlank(entry.value)) problems.add(entry.cell, TABLES.incomplete, [RULE_HEADINGS.rule]);
    else if (label !== null && !wording)
      problems.add(entry.cell, RULES.unknown, { label, nearest: nearestWording(label) });

    const subject = this.table.entry(line, RULE_HEADINGS.project);
    const hasSubject = isFilled(subject) && !isDash(subject.value);
    const name = hasSubject ? readLabel(subject, this.context) : null;
    const project = subject && name !== null ? this.projects.resolve(name, subject.cell) : null;
    const others = this.readOthers(line, wording !== null);
    if (!wording) return null;
    if ("count" in wording) {
      if (hasSubject) problems.add(subject.cell, RULES.groupWithProject, label ?? "");
      return others && this.checkGroup({ ...wording, members: others }, line);
    }
    if (!hasSubject) problems.add(subject?.cell ?? entry.cell, RULES.noProject, label ?? "");
    return others && project !== null ? this.checkOthers({ ...wording, project, others }, line) : null;
  }

  /** The Others cell and the unheaded ones after it. Past the edge of the name, only while they name projects. */
  private entriesOfOthers(line: number): Entry[] {
    const { view, headingLine } = this.table.layout;
    const start = this.table.fields[RULE_HEADINGS.others] ?? 0;
    const edge = view.positions.at(-1) ?? 0;
    const entries = [view.entry(line, start)];
    for (let position = start + 1; goesOnUnder(view.value(headingLine, position)); position++) {
      const entry = view.entry(line, position);
      if (position > edge && (view.onItsSide || !this.isRunOn(entry))) break;
      this.lastPosition = Math.max(this.lastPosition, position);
      entries.push(entry);
    }
    return entries;
  }

  /** Whether a cell past the edge of the name lists more projects. One that nearly does is pointed out. */
  private isRunOn(entry: Entry): boolean {
    const names = this.namesIn(entry);
    if (names.every((name) => this.projects.has(name))) return names.length > 0;
    if (names.some((name) => this.projects.nearest(name) !== null)) {
      this.context.notes.warnings.add(entry.cell, TABLES.stray, this.table.input);
    }
    return false;
  }

  private namesIn({ value }: Entry): string[] {
    return splitNames(value, (name) => this.projects.has(name));
  }

  private readOthers(line: number, isNeeded: boolean): number[] | null {
    const entries = this.entriesOfOthers(line);
    const others = entries.filter(isFilled).flatMap((entry) => {
      if (readLabel(entry, this.context) === null) return [null];
      return this.namesIn(entry).map((name) => this.projects.resolve(name, entry.cell));
    });
    if (others.length === 0 && isNeeded) {
      this.context.notes.problems.add(entries[0].cell, TABLES.incomplete, [RULE_HEADINGS.others]);
    }
    return others.length > 0 && others.every((other) => other !== null) ? others : null;
  }

  private checkGroup(rule: GroupRule, line: number): GroupRule {
    const members = this.distinct(rule.members, line);
    if (rule.kind !== "atMost" && rule.count > members.length) {
      const { cell } = this.table.required(line, RULE_HEADINGS.rule);
      this.context.notes.warnings.add(cell, RULES.tooFewMembers, { count: rule.count, members: members.length });
    }
    return { ...rule, members };
  }

  /** A project that requires itself, among others, says nothing more. Any other mention of itself is a slip. */
  private checkOthers(rule: ProjectRule, line: number): ProjectRule {
    const others = this.distinct(rule.others, line).filter((other) => other !== rule.project);
    if (rule.others.includes(rule.project)) {
      const { problems, warnings } = this.context.notes;
      const isHarmless = others.length > 0 && (rule.kind === "requires" || rule.kind === "together");
      const { cell } = this.table.required(line, RULE_HEADINGS.others);
      (isHarmless ? warnings : problems).add(cell, RULES.namesItself, this.projects.names[rule.project]);
    }
    return { ...rule, others };
  }

  private distinct(projects: readonly number[], line: number): number[] {
    const seen = new Set<number>();
    const repeated = projects.filter((project) => seen.size === seen.add(project).size);
    const { cell } = this.table.required(line, RULE_HEADINGS.others);
    if (repeated.length > 0) this.context.notes.problems.add(cell, RULES.doubled, this.projects.names[repeated[0]]);
    return [...seen];
  }
}

export function readRules(table: Table<Field>, projects: ProjectNames, context: Context): RulesRead {
  const reader = new RuleReader(table, projects, context);
  const read = table.recordLines.flatMap((line) => {
    const rule = reader.read(line);
    return rule ? [{ rule, cell: table.required(line, RULE_HEADINGS.rule).cell }] : [];
  });
  const { area } = table.input;
  const overrun = table.layout.view.onItsSide ? 0 : reader.lastPosition + 1 - area.column - area.columns;
  const input = withArea(table.input, widen(area, { right: Math.max(0, overrun) }));
  return {
    rules: read.map(({ rule }) => rule),
    cells: read.map(({ cell }) => cell),
    table: { ...table.cells(), input },
  };
}
