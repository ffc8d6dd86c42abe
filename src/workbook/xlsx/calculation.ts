import type { Book } from "./book";
import { MEGABYTE } from "./faults";
import { removePart } from "./package/parts";
import { relationshipsOf } from "./package/relationships";
import type { Worksheet } from "./sheet/worksheet";
import { isTrue, setAttributes } from "./xml/tree";

/** No version of Excel. It marks a request to recalculate as ours, on a file whose stored values were real. */
const OUR_CALCULATION_ID = "0";
const LARGEST_SHEET_TO_SEARCH = 2 * MEGABYTE;

/** Nothing is calculated here, so Excel is asked to on opening. It also rebuilds the chain that lists the formulas. */
export function requestRecalculation(book: Book): void {
  if (!isTrue(book.settings("calcPr").fullCalcOnLoad)) {
    setAttributes(book.editSection("calcPr"), { calcId: OUR_CALCULATION_ID, fullCalcOnLoad: true });
  }
  const chain = relationshipsOf(book.parts, book.part).find(({ kind }) => kind === "calcChain");
  if (chain) removePart(book.parts, book.part, chain.id);
}

/**
 * Some libraries store 0 for every formula, and ask Excel to recalculate. Those zeros are not results. A file is
 * taken for one of these if it makes that request, and no formula in sight has any other value.
 */
export function storesPlaceholderZeros(book: Book): boolean {
  const { fullCalcOnLoad, calcId } = book.settings("calcPr");
  if (!isTrue(fullCalcOnLoad) || calcId === OUR_CALCULATION_ID) return false;
  if (book.openWorksheets.some(hasRealResult)) return false;
  const isSmall = (part: string | null): boolean =>
    part !== null && book.parts.has(part) && book.parts.sizeOf(part) <= LARGEST_SHEET_TO_SEARCH;
  return !book.tabs.some(
    ({ name, part, isWorksheet }) => isWorksheet && isSmall(part) && hasRealResult(book.worksheet(name)),
  );
}

function hasRealResult({ cells }: Worksheet): boolean {
  for (const { cell } of cells.formulaCells()) if (cell.value && cell.value !== "0") return true;
  return false;
}
