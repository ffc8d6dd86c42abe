// Each limit, with a bar for how much of it the recommended portfolio uses.
import { limitTotals } from "../../model/constraints";
import type { Limit, Problem, Selection } from "../../model/problem";
import { limitName } from "../../model/words";
import type { Cell, Color } from "../../workbook/sheet";
import { numberFormatFor } from "../number-formats";
import { cell, type SheetBuilder } from "../sheet-builder";
import { numberStyle, PALETTE, STYLES, vary } from "../styles";
import { addItem, addSection, columnLabel, LAST_COLUMN, ROW_HEIGHT, WHOLE_WIDTH } from "./page";

const MOST_ON_PAGE = 12;
const ON_BAR = vary(STYLES.cell, { indent: 1 });
const BOUND = vary(STYLES.cell, { indent: 5 });

/** One side of a limit, or a measure that has none. */
export interface LimitUse {
  readonly name: string;
  readonly total: number;
  readonly bound: { readonly relation: "at most" | "at least" | "exactly"; readonly value: number } | null;
}

/** Ceilings first, then floors, then the totals that have neither; each kind in the model's order. */
export function limitUses(problem: Problem, selection: Selection): LimitUse[] {
  const totals = limitTotals(problem, selection);
  const uses = problem.limits.flatMap((limit, index) =>
    boundsOf(limit).map((bound) => ({ name: limitName(problem, limit), total: totals[index], bound })),
  );
  return [...uses.filter(isCeiling), ...uses.filter(isFloor), ...uses.filter(({ bound }) => bound === null)];
}

function boundsOf({ min, max }: Limit): LimitUse["bound"][] {
  if (min === null) return [max === null ? null : { relation: "at most", value: max }];
  if (min === max) return [{ relation: "exactly", value: min }];
  return [
    { relation: "at least", value: min },
    ...(max === null ? [] : [{ relation: "at most", value: max } as const]),
  ];
}

const isFloor = ({ bound }: LimitUse): boolean => bound?.relation === "at least";
const isCeiling = (use: LimitUse): boolean => use.bound !== null && !isFloor(use);

/** How far the total is from its limit, as a share of the larger of the two. */
function slackOf({ total, bound }: LimitUse): number {
  const limit = bound?.value ?? 0;
  return Math.abs(total - limit) / (Math.max(Math.abs(total), Math.abs(limit)) || 1);
}

export function addPageLimits(sheet: SheetBuilder, uses: readonly LimitUse[]): void {
  const limits = uses.filter(({ bound }) => bound !== null);
  const tightest = new Set([...limits].sort((one, other) => slackOf(one) - slackOf(other)).slice(0, MOST_ON_PAGE));
  const shown = limits.filter((use) => tightest.has(use));
  addLimitTable(sheet, "Limits", shown);
  if (shown.length === limits.length) return;
  sheet.addParagraph(
    `The ${MOST_ON_PAGE} tightest of ${limits.length}. All are listed below the printed page.`,
    STYLES.note,
  );
}

export function addEveryLimit(sheet: SheetBuilder, uses: readonly LimitUse[]): void {
  addLimitTable(sheet, "Every limit", uses);
}

function addLimitTable(sheet: SheetBuilder, title: string, uses: readonly LimitUse[]): void {
  addSection(sheet, title, [columnLabel("This portfolio"), columnLabel("Limit", BOUND), columnLabel("Use", ON_BAR)]);
  if (uses.length === 0) addItem(sheet, "The model sets no limits.", STYLES.text, WHOLE_WIDTH);
  const ceilings = uses.filter(isCeiling).length;
  addBars(sheet, { row: sheet.nextRow, rows: ceilings }, PALETTE.accentSoft);
  addBars(sheet, { row: sheet.nextRow + ceilings, rows: uses.filter(isFloor).length }, PALETTE.goodSoft);
  for (const use of uses) sheet.addRow([cell(use.name, STYLES.cellWrapped), ...figuresOf(use)], { height: ROW_HEIGHT });
}

function addBars(sheet: SheetBuilder, rows: { row: number; rows: number }, color: Color): void {
  if (rows.rows > 0) sheet.highlights.push({ kind: "bar", cells: { ...rows, column: LAST_COLUMN, columns: 1 }, color });
}

function figuresOf({ total, bound }: LimitUse): Cell[] {
  const totalCell = cell(total, numberStyle(numberFormatFor([total]).code));
  if (bound === null) return [totalCell, cell("no limit", vary(BOUND, { color: PALETTE.muted })), cell(null, ON_BAR)];
  const { code } = numberFormatFor([bound.value]);
  const boundFormat = `"${bound.relation} "${code};"${bound.relation} -"${code}`;
  const boundCell = cell(bound.value, vary(BOUND, { numberFormat: boundFormat }));
  if (bound.value <= 0 || total < 0) return [totalCell, boundCell, cell("met", ON_BAR)];
  const shareFormat = bound.relation === "at least" ? '#,##0%" of the minimum"' : '0.0%" used"';
  return [totalCell, boundCell, cell(total / bound.value, vary(ON_BAR, { numberFormat: shareFormat }))];
}
