// The cells that feed the model. The user's own columns and totals inside a named range do not: they may hold
// anything, such as today's date or a lookup into the results.
import type { MatrixCells, Model, NamedInput, TableCells } from "../../../read/model";
import { INTERACTION_HEADINGS, LIMIT_HEADINGS, PROJECT_HEADINGS, RULE_HEADINGS } from "../../../read/names";
import { clip, contains, type Area, type CellRef, type Position } from "../../../workbook/address";
import { cutOut } from "../../../workbook/cut-out";
import { valueAt, type CellValue } from "../../../workbook/grid";

/** What If follows "numbers" while they stay numbers, and "words" always. A change to "labels" takes a new solve. */
export type Role = "numbers" | "words" | "labels";

export interface WatchedArea {
  readonly area: Area;
  readonly role: Role;
}

export interface WatchedInput {
  readonly input: NamedInput;
  /** Cells are compared one by one this far. The rest of the name is only checked to be still empty. */
  readonly reach: Area;
  readonly areas: readonly WatchedArea[];
}

/** In a longer list, formulas that look up each row's projects would slow Excel down too much. */
const LONGEST_FOLLOWED_LIST = 10_000;

/** How many empty lines at the end of the list of interactions get formulas, ready for new entries. */
const SPARE_LINES = 100;

const NUMBER_FIELDS: readonly string[] = [
  ...[PROJECT_HEADINGS.probability, PROJECT_HEADINGS.minSize, PROJECT_HEADINGS.maxSize],
  ...[LIMIT_HEADINGS.min, LIMIT_HEADINGS.max, LIMIT_HEADINGS.weight, INTERACTION_HEADINGS.effect],
];
const WORD_FIELDS: readonly string[] = [PROJECT_HEADINGS.force, PROJECT_HEADINGS.mandatory, LIMIT_HEADINGS.errorMargin];

export function followsLabelsOf(list: TableCells): boolean {
  return list.recordLines.length <= LONGEST_FOLLOWED_LIST;
}

export function watchedInputs(model: Model): WatchedInput[] {
  const { cells } = model;
  const tables = [cells.projectTable, cells.limitTable, cells.ruleTable, cells.interactionTable, cells.settingTable];
  const matrices = [cells.scoreTable, cells.probabilityMatrix, ...cells.measures.map(({ matrix }) => matrix)];
  return cells.inputs.map((input) => {
    const table = tables.find((candidate) => candidate?.input === input);
    const matrix = matrices.find((candidate) => candidate?.input === input);
    const areas = table ? tableAreas(model, table) : matrix ? matrixAreas(matrix) : [labels(input.area)];
    const reach = table ? reachOf(model, table) : input.grid.area;
    return { input, reach, areas: areas.flatMap((watched) => withinReach(input, reach, watched)) };
  });
}

export function cellOfLine({ input, onItsSide }: TableCells, line: number, position: number): CellRef {
  return { sheet: input.area.sheet, row: onItsSide ? position : line, column: onItsSide ? line : position };
}

function reachOf({ cells }: Model, table: TableCells): Area {
  const used = upright(table, table.input.grid.area);
  const spare = table === cells.interactionTable && followsLabelsOf(table) ? SPARE_LINES : 0;
  return areaOfSpan(table, { ...used, endLine: used.endLine + spare });
}

/** The lines under the headings, spare ones included. */
export function linesOf(model: Model, table: TableCells): number[] {
  const end = Math.min(...[table.input.area, reachOf(model, table)].map((area) => upright(table, area).endLine));
  return Array.from({ length: Math.max(0, end - table.headingLine - 1) }, (_, index) => table.headingLine + 1 + index);
}

function labels(area: Area): WatchedArea {
  return { area, role: "labels" };
}

interface Span {
  readonly line: number;
  readonly endLine: number;
  readonly position: number;
  readonly endPosition: number;
}

function upright({ onItsSide }: TableCells, { row, column, rows, columns }: Area): Span {
  return onItsSide
    ? { line: column, endLine: column + columns, position: row, endPosition: row + rows }
    : { line: row, endLine: row + rows, position: column, endPosition: column + columns };
}

function areaOfSpan(table: TableCells, { line, endLine, position, endPosition }: Span): Area {
  const [lines, positions] = [endLine - line, endPosition - position];
  const size = table.onItsSide ? { rows: positions, columns: lines } : { rows: lines, columns: positions };
  return { ...cellOfLine(table, line, position), ...size };
}

function tableAreas(model: Model, table: TableCells): WatchedArea[] {
  const { headingLine, input } = table;
  const whole = upright(table, input.area);
  const records = new Set(table.recordLines);
  const otherLines = linesOf(model, table).filter((line) => !records.has(line));
  const holdsNumber = (cell: Position): boolean => isNumber(valueAt(input.grid, cell));
  const fields = [...rolesOfFields(model, table)].flatMap(([position, role]) => {
    const area = areaOfSpan(table, { ...whole, line: headingLine + 1, position, endPosition: position + 1 });
    const totals = otherLines.map((line) => cellOfLine(table, line, position)).filter(holdsNumber);
    return cutOut(area, totals).map((part) => ({ area: part, role }));
  });
  // A title or a budget may stand above the headings, and so may the upper row of a heading on two rows.
  const above = areaOfSpan(table, { ...whole, line: Math.max(whole.line, headingLine - 1), endLine: headingLine });
  const upperHeadings = cutOut(above, findCells(input, above, isNumber));
  const headings = areaOfSpan(table, { ...whole, line: headingLine, endLine: headingLine + 1 });
  return [...upperHeadings.map((area): WatchedArea => ({ area, role: "words" })), labels(headings), ...fields];
}

function rolesOfFields({ cells }: Model, table: TableCells): Map<number, Role> {
  const takesWords = table === cells.settingTable || (table === cells.interactionTable && followsLabelsOf(table));
  const roles = new Map<number, Role>();
  for (const [field, position] of Object.entries(table.fields)) {
    const textRole = takesWords || WORD_FIELDS.includes(field) ? "words" : "labels";
    if (position !== undefined) roles.set(position, NUMBER_FIELDS.includes(field) ? "numbers" : textRole);
  }
  const { area, grid } = table.input;
  if (table === cells.projectTable) {
    const ownCells = cells.measures.flatMap(({ own }) => own[0] ?? []);
    for (const cell of ownCells.filter((cell) => cell.sheet === area.sheet && contains(area, cell))) {
      roles.set(table.onItsSide ? cell.row : cell.column, "numbers");
    }
  }
  // A rule's projects may go on in the unheaded cells after Others.
  const others = table === cells.ruleTable ? table.fields[RULE_HEADINGS.others] : undefined;
  for (let position = (others ?? Infinity) + 1; position < upright(table, grid.area).endPosition; position++) {
    if (valueAt(grid, cellOfLine(table, table.headingLine, position)) !== null) break;
    roles.set(position, "labels");
  }
  return roles;
}

function matrixAreas({ input, body }: MatrixCells): WatchedArea[] {
  const above = { ...body, row: input.area.row, rows: body.row - input.area.row };
  const left = { ...body, column: input.area.column, columns: body.column - input.area.column };
  return [labels(above), labels(left), { area: body, role: "numbers" }];
}

/** An error among the cells that the reader passed over would make every comparison an error. */
function withinReach(input: NamedInput, reach: Area, { area, role }: WatchedArea): WatchedArea[] {
  const read = clip(area, reach);
  if (!read) return [];
  const faulty = findCells(input, read, (value) => typeof value === "object" && value !== null && !isNumber(value));
  return cutOut(read, faulty).map((part) => ({ area: part, role }));
}

export function isNumber(value: CellValue): boolean {
  return typeof value === "number" || (typeof value === "object" && value?.kind === "date");
}

export function findCells({ grid }: NamedInput, within: Area, matches: (value: CellValue) => boolean): Position[] {
  const area = clip(within, grid.area);
  const found: Position[] = [];
  if (!area) return found;
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) {
      if (matches(valueAt(grid, { row, column }))) found.push({ row, column });
    }
  }
  return found;
}
