import { describeConflict, describeRemedy, offerOf } from "../../analysis/words";
import type { Conflict } from "../../model/analysis";
import { describeConstraint } from "../../model/words";
import { cellOfConstraint } from "../../read/constraint-cell";
import type { Model } from "../../read/model";
import { addressOf } from "../../workbook/address";
import { cell, type SheetBuilder } from "../sheet-builder";
import { STYLES } from "../styles";
import { looseningTable } from "./loosenings";
import { addAnswer, addSubheading, addTable } from "./page";

export function addConflict(sheet: SheetBuilder, model: Model, conflict: Conflict): void {
  const { problem, cells } = model;
  addAnswer(sheet, describeConflict(conflict));
  for (const constraint of conflict.constraints) {
    const link = addressOf(cellOfConstraint(cells, constraint));
    sheet.put({ row: sheet.nextRow, column: 0 }, [{ ...cell(link, STYLES.link), link }]);
    sheet.addParagraph(describeConstraint(problem, constraint), STYLES.text, { column: 1 });
  }
  const { leadIn, changes } = offerOf(conflict);
  addSubheading(sheet, "What to change", leadIn);
  if (changes.length === 0) return;
  addTable(sheet, {
    ...looseningTable(model, changes),
    text: { heading: "In words", of: (remedy) => describeRemedy(problem, remedy) },
  });
}
