import type { Area } from "../address";
import type { Change } from "../changes";
import { replaceCharts } from "./charts";
import { copyLook } from "./copy-look";
import { dropDownStep, highlightStep } from "./decorations";
import { layoutSteps } from "./layout";
import { clearCells, groupMoves, moveCells, type GroupedChange } from "./move";
import { Outbox, step, type Step } from "./outbox";
import { columnsAddress, rowsAddress } from "./rectangles";
import { namesOf, rangeOf, sheetOf } from "./request";
import { nameKey, surveyFor, type ChangeOf, type Survey } from "./survey";
import { growTable } from "./tables";
import { writeSteps } from "./write";

export class ChangeWriter {
  private printSetups: Survey["printSetups"] = new Map();

  async apply(changes: readonly Change[]): Promise<void> {
    if (changes.length === 0) return;
    const survey = { ...(await surveyFor(changes)), printSetups: this.printSetups };
    // Should this fail part way, nothing is known of what arrived.
    this.printSetups = new Map();
    const outbox = new Outbox();
    for (const change of groupMoves(changes)) outbox.add(await stepsFor(change, survey, outbox));
    if (!survey.calculatesByItself) outbox.add(calculateSteps(changes));
    await outbox.flush();
    this.printSetups = survey.printSetups;
  }
}

/** A change that depends on what Excel holds by then first sends what is in the outbox. */
function stepsFor(change: GroupedChange, survey: Survey, outbox: Outbox): Step[] | Promise<Step[]> {
  switch (change.kind) {
    case "addSheet":
      survey.printSetups.delete(change.sheet);
      return [addSheetStep(change)];
    case "activateSheet":
      return [step((workbook) => sheetOf(workbook, change.sheet).activate())];
    case "clear":
      return [clearStep(change.area)];
    case "write":
      return writeSteps(change.at, change.rows);
    case "moveCells":
      return moveCells(change, outbox);
    case "copyLook":
      return copyLook(change, outbox);
    case "layout":
      return layoutSteps(change.sheet, change.layout, survey);
    case "setCharts":
      return replaceCharts(change, survey.charts, outbox);
    case "addDropDown":
      return [dropDownStep(change.sheet, change.dropDown)];
    case "addHighlight":
      return [highlightStep(change.sheet, change.highlight)];
    case "defineName":
      return [defineNameStep(change, survey.definedNames)];
    case "removeName":
      survey.definedNames.delete(nameKey(change));
      return [step((workbook) => namesOf(workbook, change.scope).getItem(change.name).delete())];
    case "insert":
      survey.frozen.delete(change.sheet);
      survey.printSetups.delete(change.sheet);
      return [insertStep(change)];
    case "addTableRow":
    case "addTableColumn":
      return growTable(change, outbox);
  }
}

function addSheetStep({ sheet, hidden }: ChangeOf<"addSheet">): Step {
  return step((workbook) => {
    const added = workbook.worksheets.add(sheet);
    if (hidden) added.visibility = "VeryHidden";
  });
}

function clearStep(area: Area): Step {
  return step((workbook) => {
    const range = rangeOf(workbook, area);
    clearCells(range);
    range.conditionalFormats.clearAll();
    range.dataValidation.clear();
  });
}

function defineNameStep(change: ChangeOf<"defineName">, definedNames: Set<string>): Step {
  const { name, scope, hidden = false } = change;
  const formula = `=${change.formula}`;
  const exists = definedNames.has(nameKey(change));
  definedNames.add(nameKey(change));
  return step((workbook) => {
    const names = namesOf(workbook, scope);
    const item = exists ? names.getItem(name) : names.add(name, formula);
    if (exists) item.formula = formula;
    if (exists || hidden) item.visible = !hidden;
  }, formula.length);
}

function insertStep({ sheet, axis, before, count }: ChangeOf<"insert">): Step {
  const lines = { first: before, last: before + count - 1 };
  return step((workbook) => {
    const target = sheetOf(workbook, sheet);
    if (axis === "rows") target.getRange(rowsAddress(lines)).insert("Down");
    else target.getRange(columnsAddress(lines)).insert("Right");
  });
}

/**
 * Only the sheets that were given formulas: the user turned calculation off for the rest. Twice, because a formula may
 * rest on a sheet that comes after its own.
 */
function calculateSteps(changes: readonly Change[]): Step[] {
  const hasFormulas = (change: Change): change is ChangeOf<"write"> =>
    change.kind === "write" && change.rows.some((cells) => cells.some((cell) => cell?.formula !== undefined));
  const sheets = [...new Set(changes.filter(hasFormulas).map(({ at }) => at.sheet))];
  return [...sheets, ...sheets].map((sheet) => step((workbook) => sheetOf(workbook, sheet).calculate(true)));
}
