import { limitTotals } from "../../../model/constraints";
import type { Limit, Problem, Selection } from "../../../model/problem";
import { describeRule, limitName } from "../../../model/words";
import { localAddress, type Rectangle } from "../../../workbook/address";
import type { Cell } from "../../../workbook/sheet";
import { numberFormatFor, type NumberFormat } from "../../number-formats";
import { cell, type SheetBuilder } from "../../sheet-builder";
import { HIGHLIGHTS, numberStyle, STYLES, vary } from "../../styles";
import { breakLines } from "../../text-fit";
import { KEPT } from "../workings/verdicts";
import { COLUMNS, ROWS, styled, type WhatIf } from "./layout";

export interface ShownLimit extends Limit {
  readonly name: string;
  readonly total: number;
  readonly format: NumberFormat;
}

const CHECK = vary(STYLES.cell, { indent: 1 });
const CHECK_HEADING = cell("Check", vary(STYLES.heading, { indent: 1 }));

/** The model's limits, then an unbounded one for each total that they leave out. */
export function shownLimits(problem: Problem, selection: Selection): ShownLimit[] {
  const covered = new Set(problem.limits.filter(({ category }) => category === null).map(({ measure }) => measure));
  const others = ["size" as const, ...problem.measures.keys()].filter((measure) => !covered.has(measure));
  const limits = [...problem.limits, ...others.map((measure) => ({ measure, category: null, min: null, max: null }))];
  const totals = limitTotals({ ...problem, limits }, selection);
  return limits.map((limit, index) => {
    const own = limit.measure === "size" ? [] : problem.measures[limit.measure].own;
    const format = numberFormatFor([totals[index], limit.min, limit.max, ...own]);
    return { ...limit, name: limitName(problem, limit), total: totals[index], format };
  });
}

/** The limits, and the rules under them. Returns the cells that say whether each is kept. */
export function addConstraints(sheet: SheetBuilder, whatIf: WhatIf, limits: readonly ShownLimit[]): Rectangle {
  const numberHeadings = ["Total", "Min", "Max"].map((text) => cell(text, STYLES.headingRight));
  const headings = [
    cell("Measure", STYLES.heading),
    ...numberHeadings,
    CHECK_HEADING,
    cell("Broken by", STYLES.headingRight),
  ];
  sheet.nextRow = ROWS.headings;
  sheet.addRow(headings, { column: COLUMNS.limit });
  limits.forEach((limit, index) => addLimit(sheet, whatIf, limit, index));
  addRules(sheet, whatIf);

  const checks = { row: ROWS.first, column: COLUMNS.check, rows: sheet.nextRow - ROWS.first, columns: 1 };
  const first = localAddress({ row: checks.row, column: checks.column });
  sheet.highlights.push(
    { kind: "formula", cells: checks, formula: `${first}="${KEPT}"`, style: { color: HIGHLIGHTS.good.color } },
    { kind: "formula", cells: checks, formula: `${first}<>""`, style: HIGHLIGHTS.bad },
  );
  return checks;
}

function addLimit(sheet: SheetBuilder, { report, workings, verdicts }: WhatIf, limit: ShownLimit, index: number): void {
  const sources = report.model.cells.limits.at(index);
  const style = numberStyle(limit.format.code);
  const at = (column: number): string => localAddress({ row: sheet.nextRow, column });
  const bounds = (["min", "max"] as const).map((side) =>
    styled(workings.numbers.follow([sources?.[side] ?? null], limit[side], { blank: null }), style),
  );
  const { verdict, amount } = verdicts.ofLimit(index, {
    total: at(COLUMNS.total),
    min: at(COLUMNS.min),
    max: at(COLUMNS.max),
  });
  const total = { value: limit.total, formula: workings.totalFor(limit), style };
  const cells = [cell(limit.name, STYLES.cellWrapped), total, ...bounds, styled(verdict, CHECK), styled(amount, style)];
  sheet.addRow(cells, { column: COLUMNS.limit });
}

function addRules(sheet: SheetBuilder, { report, verdicts }: WhatIf): void {
  const { problem } = report.model;
  if (problem.rules.length === 0) return;
  const span = COLUMNS.check - COLUMNS.limit;
  const padding = (count: number, style = STYLES.cell): Cell[] =>
    Array.from({ length: count }, () => cell(null, style));
  sheet.nextRow++;
  // No heading over the checks: any text in that column but "OK" counts as a failed check.
  sheet.addRow([cell("Rule", STYLES.heading), ...padding(span + 1, STYLES.heading)], { column: COLUMNS.limit });
  problem.rules.forEach((rule, index) => {
    // A long rule runs on over several rows, since a tall row would stretch the project beside it.
    const lines = breakLines(describeRule(problem, rule), STYLES.cell, sheet.widthOf(COLUMNS.limit, span));
    for (const line of lines.slice(0, -1)) sheet.addRow([cell(line, STYLES.text)], { column: COLUMNS.limit });
    const last = cell(lines[lines.length - 1], STYLES.cell);
    const cells = [last, ...padding(span - 1), styled(verdicts.ofRule(index), CHECK), ...padding(1)];
    sheet.addRow(cells, { column: COLUMNS.limit });
  });
}
