import type { Area } from "../address";
import { step, type Outbox, type Step } from "./outbox";
import { cellCount, cutToFit } from "./pieces";
import { forEachOf, rangeOf, type Query } from "./request";

interface Validation {
  readonly area: Area;
  /** Whether its cells differ in their rules. */
  readonly isMixed: boolean;
  readonly list: { readonly source: string; readonly errorAlert: Excel.DataValidationErrorAlert } | null;
}

/** Pasting formats leaves drop-down lists behind, so they are read and set again. */
export async function copyLook({ from, to }: { from: Area; to: Area }, outbox: Outbox): Promise<Step[]> {
  outbox.add([step((workbook) => rangeOf(workbook, to).copyFrom(rangeOf(workbook, from), "Formats"))]);
  return (await findValidations([from], outbox)).flatMap(({ area, list }) => {
    if (!list) return [];
    const target = { ...area, row: area.row - from.row + to.row, column: area.column - from.column + to.column };
    return step((workbook) => {
      const validation = rangeOf(workbook, target).dataValidation;
      validation.clear();
      validation.rule = { list: { inCellDropDown: true, source: list.source } };
      validation.errorAlert = list.errorAlert;
    });
  });
}

/** A mixed area is looked at again in this many pieces or more. A table's row mostly comes apart in one go. */
const PIECES = 32;

async function findValidations(areas: readonly Area[], outbox: Outbox): Promise<Validation[]> {
  if (areas.length === 0) return [];
  const found = await outbox.flushAndAsk(forEachOf(areas, validationIn));
  const pieces = found
    .filter(({ area, isMixed }) => isMixed && cellCount(area) > 1)
    .flatMap(({ area }) => cutToFit(area, (piece) => cellCount(piece) <= cellCount(area) / PIECES));
  return [...found, ...(await findValidations(pieces, outbox))];
}

function validationIn(area: Area): Query<Validation> {
  return (workbook) => {
    const validation = rangeOf(workbook, area).dataValidation.load("type,rule,errorAlert");
    return () => {
      const source = validation.type === "List" ? validation.rule.list?.source : undefined;
      return {
        area,
        isMixed: validation.type === "Inconsistent" || validation.type === "MixedCriteria",
        list: typeof source === "string" ? { source, errorAlert: validation.errorAlert } : null,
      };
    };
  };
}
