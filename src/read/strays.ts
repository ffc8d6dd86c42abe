// Data just outside a name that looks meant to be in it. Excel does not grow a name when you type under it.
import { contains, type CellRef } from "../workbook/address";
import type { Context } from "./context";
import { MARGIN } from "./inputs";
import { exactKey, labelOf, splitBracket } from "./labels";
import { TABLES } from "./messages/tables";
import type { MatrixCells, ModelCells, NamedInput, TableCells } from "./model";
import { INTERACTION_HEADINGS, LIMIT_HEADINGS, PROJECT_HEADINGS, RULE_HEADINGS, SETTING_HEADINGS } from "./names";
import { likelyNumber } from "./number-text";
import type { ProjectNames } from "./projects/project-names";
import type { ProjectTable } from "./projects/project-table";
import { parseWording } from "./rules/wording";
import { aggregation, isFooterWord, mentionsLimit, numbersIn, totalWording } from "./totals";
import { View } from "./view";
import { KINDS, LIMIT_FIELDS, SETTINGS } from "./vocabulary";

/** Tells whether a line looks like a record, given its label under each of our headings. */
type LineTest = (label: (field: string) => string, line: number, view: View) => boolean;

const LONGEST_BARE_NAME = 40;

function viewOf({ input, onItsSide }: TableCells): View {
  return new View(input.grid, input.area, onItsSide);
}

function linesAfter({ area, onItsSide }: View): number[] {
  const end = onItsSide ? area.column + area.columns : area.row + area.rows;
  return Array.from({ length: MARGIN }, (_, step) => end + step);
}

/** The headings next to a table, on either side. */
function headingsBeside(table: TableCells): { label: string; cell: CellRef }[] {
  const view = viewOf(table);
  const before = (view.onItsSide ? view.area.row : view.area.column) - 1;
  return [before, ...linesAfter(view.turned())].flatMap((position) => {
    const label = labelOf(view.value(table.headingLine, position));
    return label === null ? [] : [{ label, cell: view.cell(table.headingLine, position) }];
  });
}

/** The cell of a heading with this label that stands next to the project table; null if none does. */
export function headingBeside({ table }: ProjectTable, name: string): CellRef | null {
  const isAlike = ({ label }: { label: string }): boolean =>
    [label, splitBracket(label).stem].some((spelling) => exactKey(spelling) === exactKey(name));
  return headingsBeside(table.cells()).find(isAlike)?.cell ?? null;
}

/** A name with numbers beside it or, in a table of names alone, a short label right under the last one. */
function projectTest(table: TableCells): LineTest {
  const namePosition = table.fields[PROJECT_HEADINGS.project];
  return (label, line, view) => {
    const name = label(PROJECT_HEADINGS.project);
    const others = view.positions.filter((position) => position !== namePosition);
    if (!name || totalWording(name) || isFooterWord(name) || aggregation(view, line, others)) return false;
    const last = table.recordLines.at(-1) ?? table.headingLine;
    const [numbers, numbersOfLast] = [line, last].map((one) => numbersIn(view, one, others).size);
    if (numbers > 0) return !(mentionsLimit(name) && numbers < numbersOfLast);
    return line === last + 1 && numbersOfLast <= 1 && name.length <= LONGEST_BARE_NAME;
  };
}

class StrayFinder {
  constructor(
    private readonly inputs: readonly NamedInput[],
    private readonly context: Context,
  ) {}

  under(table: TableCells | null, looksLikeRecord: LineTest): void {
    if (!table) return;
    const view = viewOf(table);
    for (const line of linesAfter(view)) {
      const label = (field: string): string => labelOf(view.value(line, table.fields[field] ?? -1)) ?? "";
      const start = view.positions.find((position) => view.isFilled(line, position));
      if (start === undefined) continue;
      if (looksLikeRecord(label, line, view) && this.report(view.cell(line, start), table.input)) return;
    }
  }

  beside(table: TableCells | null, isMissed: (label: string) => boolean): void {
    if (!table) return;
    for (const { label, cell } of headingsBeside(table)) if (isMissed(label)) this.report(cell, table.input);
  }

  /** A further project's row or column, or a further objective. */
  around(matrix: MatrixCells | null, projects: ProjectNames): void {
    if (!matrix) return;
    const upright = new View(matrix.input.grid, matrix.input.area);
    for (const view of [upright, upright.turned()]) {
      const labelPosition = (view.onItsSide ? matrix.body.row : matrix.body.column) - 1;
      const present = view.onItsSide ? matrix.columnProjects : matrix.rowProjects;
      const [line] = linesAfter(view);
      const label = matrix.labelled ? labelOf(view.value(line, labelPosition)) : null;
      const project = label === null ? null : projects.find(label);
      const hasNumbers = view.positions.some((position) => likelyNumber(view.value(line, position)));
      const isNew = label !== null && hasNumbers && !totalWording(label) && !aggregation(view, line, view.positions);
      const isStray = project === null ? isNew : !present.includes(project);
      if (isStray && this.report(view.cell(line, labelPosition), matrix.input)) return;
    }
  }

  private report(cell: CellRef, { name, table, dynamic }: NamedInput): boolean {
    const isInput = this.inputs.some(({ area }) => area.sheet === cell.sheet && contains(area, cell));
    if (!isInput) this.context.notes.warnings.add(cell, TABLES.stray, { name, table, dynamic });
    return !isInput;
  }
}

export interface StrayClues {
  readonly projects: ProjectNames;
  readonly recogniseHeading: (label: string) => string | null;
}

export function warnOfStrays(cells: ModelCells, { projects, recogniseHeading }: StrayClues, context: Context): void {
  const { projectTable, limitTable } = cells;
  const finder = new StrayFinder(cells.inputs, context);
  const isProject = (label: string): boolean => projects.has(label);
  finder.under(projectTable, projectTest(projectTable));
  const overNames = viewOf(projectTable).value(
    projectTable.headingLine,
    projectTable.fields[PROJECT_HEADINGS.project] ?? 0,
  );
  const hasProjectHeading = overNames === null || recogniseHeading(labelOf(overNames) ?? "") !== null;
  finder.beside(projectTable, (label) => {
    const known = recogniseHeading(label);
    return known === PROJECT_HEADINGS.project ? !hasProjectHeading : known !== null && !(known in projectTable.fields);
  });
  finder.under(limitTable, (label) => {
    const [measure, kind] = [label(LIMIT_HEADINGS.measure), label(LIMIT_HEADINGS.kind)];
    const numbers = [LIMIT_HEADINGS.min, LIMIT_HEADINGS.max, LIMIT_HEADINGS.weight].map(label).map(likelyNumber);
    const hasNumber = numbers.some((number) => number !== null) && totalWording(measure) !== "only";
    return measure !== "" && (hasNumber || KINDS.wordFor(kind) !== null);
  });
  finder.beside(
    limitTable,
    (label) => !((LIMIT_FIELDS.wordFor(label) ?? LIMIT_HEADINGS.measure) in (limitTable?.fields ?? {})),
  );
  finder.under(cells.ruleTable, (label) => {
    const wording = label(RULE_HEADINGS.rule);
    return parseWording(wording) !== null || (wording !== "" && isProject(label(RULE_HEADINGS.project)));
  });
  finder.under(cells.interactionTable, (label) =>
    [INTERACTION_HEADINGS.project, INTERACTION_HEADINGS.with].map(label).some(isProject),
  );
  finder.under(cells.settingTable, (label) => SETTINGS.wordFor(label(SETTING_HEADINGS.setting)) !== null);
  for (const matrix of [
    cells.scoreTable,
    cells.probabilityMatrix,
    ...cells.measures.map((measure) => measure.matrix),
  ]) {
    finder.around(matrix, projects);
  }
}
