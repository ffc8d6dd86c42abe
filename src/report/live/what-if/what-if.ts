// The What If sheet: the manager's ticks on the left, and what comes of them on top and on the right.
import type { SheetContent } from "../../../workbook/sheet";
import { headedSheet } from "../../heading";
import { numberFormatFor } from "../../number-formats";
import { RESULT_NAMES } from "../../report";
import { cell } from "../../sheet-builder";
import { STYLES } from "../../styles";
import { widthFor } from "../../text-fit";
import { addConstraints, shownLimits, type ShownLimit } from "./constraints";
import { COLUMNS, ROWS, tickCells, type WhatIf } from "./layout";
import { addOutcome } from "./outcome";
import { addProjects } from "./projects";

const HELP =
  "Type 1 or 0 in the yellow cells to put projects in or leave them out. The figures count every interaction.";

export function whatIfSheet(whatIf: WhatIf): SheetContent {
  const limits = shownLimits(whatIf.report.model.problem, whatIf.selection);
  const sheet = headedSheet("What If", columnWidths(whatIf, limits));
  sheet.addRow([cell(HELP, STYLES.note)]);
  addOutcome(sheet, whatIf, [addProjects(sheet, whatIf), addConstraints(sheet, whatIf, limits)]);

  const ticks = tickCells(whatIf.report);
  const repeatRows = { first: ROWS.headings, last: ROWS.headings };
  return {
    ...sheet.build({
      freeze: { rows: ROWS.first, columns: 0 },
      print: { orientation: "landscape", pagesWide: 1, pagesTall: null, repeatRows },
    }),
    dropDowns: [{ cells: ticks, choices: ["1", "0"], strict: true }],
    names: {
      [RESULT_NAMES.whatIfSelection]: ticks,
      [RESULT_NAMES.whatIfRevenue]: { row: ROWS.revenue, column: COLUMNS.tick },
    },
  };
}

/** Numbers get more room than today's figures need, as more ticks make larger totals. */
function columnWidths({ report }: WhatIf, limits: readonly ShownLimit[]): number[] {
  const namesOf = (items: readonly { name: string }[]): string[] => items.map(({ name }) => name);
  const project = widthFor(namesOf(report.model.problem.projects), STYLES.cell, { least: 31, most: 48 });
  const revenue = numberFormatFor([report.result.withInteractions.bound]).width + 6;
  const limit = widthFor(namesOf(limits), STYLES.cell, { least: 26, most: 44 });
  const number = limits.reduce((widest, { format }) => Math.max(widest, format.width + 2), 11);
  return [project, Math.max(16, revenue), 15, 9, 25, 2, limit, number, number, number, 12, number];
}
