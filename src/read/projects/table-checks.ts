// Says what became of the parts of the project table that are neither plainly data nor plainly not.
import type { Context } from "../context";
import { isBlank, labelOf } from "../labels";
import { PROJECTS } from "../messages/projects";
import { TABLES } from "../messages/tables";
import type { Message } from "../notes";
import type { SortedLine } from "../layout";
import { LAYOUT_LABELS, PROJECT_HEADINGS } from "../names";
import { isDash, likelyNumber } from "../number-text";
import type { ProjectTable } from "./project-table";
import type { SettingsRead } from "../settings";
import { mandatoryOf, PROJECT_FIELDS } from "../vocabulary";

const LINE_WARNINGS: Partial<Record<SortedLine["kind"], Message<string>>> = {
  doubtfulRecord: PROJECTS.takenAsProject,
  doubtfulTotal: PROJECTS.takenAsTotal,
  footer: PROJECTS.takenAsFooter,
  remark: TABLES.remark,
};

const CHANCE = /probab|likelihood|chance|success/i;
const FAILURE = /fail|loss/i;

/** `measurePositions` are the columns that hold measures. What stands in the user's own columns is no concern. */
export function checkLines(
  { table, lines }: ProjectTable,
  measurePositions: readonly number[],
  context: Context,
): void {
  const { view } = table.layout;
  const positions = [...measurePositions, ...Object.values(table.fields)];
  // Spare rows are often filled down with formulas that give 0 or "no".
  const holdsData = (line: number, position: number): boolean => {
    const value = view.value(line, position);
    return (
      !isBlank(value) && !isDash(value) && likelyNumber(value) !== 0 && mandatoryOf(labelOf(value) ?? "") !== false
    );
  };
  for (const { line, kind } of lines) {
    const { cell, value } = table.required(line, PROJECT_HEADINGS.project);
    if (kind === "nameless" && positions.some((position) => holdsData(line, position))) {
      context.notes.problems.add(cell, PROJECTS.nameless);
    }
    const warning = LINE_WARNINGS[kind];
    if (warning) context.notes.warnings.add(cell, warning, labelOf(value) ?? "");
  }
}

export interface HeadingClues {
  readonly measurePositions: readonly number[];
  readonly settings: SettingsRead;
  readonly hasChanceMatrix: boolean;
}

/** Other columns are the user's own, so a slip in one of our headings would otherwise pass unseen. */
export function checkHeadings(
  { table }: ProjectTable,
  { measurePositions, settings, hasChanceMatrix }: HeadingClues,
  { notes }: Context,
): void {
  const used = new Set([...measurePositions, ...Object.values(table.fields)]);
  const declined = (["probability", "category", "force"] as const)
    .filter((key) => settings.entries.has(LAYOUT_LABELS[key]))
    .map((key) => PROJECT_HEADINGS[key]);
  const present: readonly string[] = [...Object.keys(table.fields), ...declined];
  const { view, headings } = table.layout;
  for (const { position, name, cell } of headings) {
    if (position === table.fields[PROJECT_HEADINGS.probability] && FAILURE.test(name)) {
      notes.warnings.add(cell, PROJECTS.failureHeading, name);
    }
    if (used.has(position) || PROJECT_FIELDS.wordFor(name) !== null) continue;
    const isChance =
      !hasChanceMatrix &&
      CHANCE.test(name) &&
      table.recordLines.some((line) => likelyNumber(view.value(line, position)));
    const field = PROJECT_FIELDS.slipFor(name) ?? (isChance ? PROJECT_HEADINGS.probability : null);
    if (field !== null && !present.includes(field)) notes.warnings.add(cell, PROJECTS.nearHeading, { name, field });
  }
}
