import { boundTitle, describeConflict, describeRemedies, describeRemedy } from "../../analysis/words";
import type { Conflict } from "../../model/analysis";
import { describeConstraint } from "../../model/words";
import { cellOfConstraint } from "../../read/constraint-cell";
import type { Model } from "../../read/model";
import { addressOf } from "../../workbook/address";
import { cell, type SheetBuilder } from "../sheet-builder";
import { STYLES } from "../styles";
import { addAnswer, addSubheading, addTable, yesOrNo } from "./page";

export function addConflict(sheet: SheetBuilder, { problem, cells }: Model, conflict: Conflict): void {
  addAnswer(sheet, describeConflict(conflict));
  for (const constraint of conflict.constraints) {
    const link = addressOf(cellOfConstraint(cells, constraint));
    sheet.put({ row: sheet.nextRow, column: 0 }, [{ ...cell(link, STYLES.link), link }]);
    sheet.addParagraph(describeConstraint(problem, constraint), STYLES.text, { column: 1 });
  }
  addSubheading(sheet, "The least change", describeRemedies(conflict));
  if (conflict.remedies.length === 0) return;
  addTable(sheet, {
    rows: conflict.remedies,
    name: {
      heading: "Limit",
      of: ({ constraint }) => boundTitle(problem, constraint),
      linkOf: ({ constraint }) => cellOfConstraint(cells, constraint),
    },
    figures: [
      { heading: "Now", of: ({ from }) => from, format: "General" },
      { heading: "Needed", of: ({ to }) => to, format: "General" },
      { heading: "Change", of: ({ from, to }) => to - from, signed: true },
      { heading: "Proven least", of: ({ proven }) => yesOrNo(proven) },
    ],
    text: { heading: "What to do", of: (remedy) => describeRemedy(problem, remedy) },
  });
}
