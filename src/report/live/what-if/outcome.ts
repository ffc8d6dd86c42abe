// The lines that stay in view while the manager ticks: revenue, the gap to the best, and one verdict.
import { evaluate } from "../../../model/evaluate";
import { isBestProven } from "../../../model/result";
import { localAddress, referenceTo, type Rectangle } from "../../../workbook/address";
import type { Cell } from "../../../workbook/sheet";
import { numberFormatFor } from "../../number-formats";
import { cell, type SheetBuilder } from "../../sheet-builder";
import { numberStyle, PALETTE, STYLES, vary } from "../../styles";
import { KEPT } from "../workings/verdicts";
import { COLUMNS, ROWS, tickCells, type WhatIf } from "./layout";

const ALL_KEPT = "Your selection keeps every limit and rule.";
const BROKEN = "Your selection is not allowed. Checks that fail: ";
const CANNOT_FOLLOW = "Do not rely on this sheet: the inputs have changed in a way that it cannot follow. Solve again.";

export function addOutcome(sheet: SheetBuilder, whatIf: WhatIf, checks: readonly Rectangle[]): void {
  const { report, selection, workings } = whatIf;
  const ranking = report.result.withInteractions;
  const revenue = evaluate(report.model.problem, selection).revenue;
  const best = ranking.portfolios.at(0)?.revenue ?? null;
  const { code } = numberFormatFor([revenue, best]);
  const [plain, large] = [STYLES.text, vary(STYLES.strong, { size: 12 })];
  const at = (row: number): string => localAddress({ row, column: COLUMNS.tick });
  const rival = isBestProven(ranking) ? "best portfolio" : "leading portfolio";

  sheet.nextRow = ROWS.revenue;
  const revenueCell = { value: revenue, formula: workings.revenue, style: numberStyle(code, large) };
  sheet.addRow([cell("Revenue of your selection", large), revenueCell], { height: 20 });
  if (best !== null) {
    const gap = { value: best - revenue, formula: `${at(ROWS.best)}-${at(ROWS.revenue)}` };
    sheet.addRow([cell(`The ${rival}, when solved`, plain), cell(best, numberStyle(code, plain))]);
    sheet.addRow([cell(`Gap to the ${rival}`, plain), { ...gap, style: numberStyle(code, plain) }]);
  }

  const position = { row: ROWS.verdict, column: COLUMNS.project };
  sheet.put(position, [verdictOf(whatIf, checks)]);
  sheet.raiseRow(ROWS.verdict, 22);
  sheet.highlights.push({
    kind: "formula",
    cells: { ...position, rows: 1, columns: 1 },
    formula: `${localAddress(position)}<>"${ALL_KEPT}"`,
    style: { color: PALETTE.bad },
  });
}

function verdictOf(whatIf: WhatIf, checks: readonly Rectangle[]): Cell {
  const { report, workings, verdicts, unfollowedChanges } = whatIf;
  const failing = checks
    .map((cells) => localAddress(cells))
    .map((cells) => `SUMPRODUCT((${cells}<>"")*(${cells}<>"${KEPT}"))`)
    .join("+");
  // The workings take each tick by its row, so sorting this sheet would mislead them too.
  const names = localAddress({ ...tickCells(report), column: COLUMNS.project });
  const resorted = `SUMPRODUCT(1-EXACT(${names},${referenceTo(workings.projects.names)}))`;
  const isLost = `${unfollowedChanges}+${workings.faults}+${resorted}>0`;
  const verdict = `IF(${isLost},"${CANNOT_FOLLOW}",IF(${failing}=0,"${ALL_KEPT}","${BROKEN}"&(${failing})))`;
  return {
    value: verdicts.failing === 0 ? ALL_KEPT : BROKEN + verdicts.failing,
    formula: `IFERROR(${verdict},"${CANNOT_FOLLOW}")`,
    style: vary(STYLES.good, { bold: true }),
  };
}
