import type { Area } from "../address";
import { hasCode } from "./faults";
import { cellCount, halvesOf, splitInTwo } from "./pieces";
import { ask, forEachOf, rangeOf, type Query } from "./request";

type RawValue = string | number | boolean;

/** Cells as Excel gives them. */
export interface RawCells {
  readonly area: Area;
  readonly values: readonly RawValue[][];
  /** Left out unless a value reads like an error; see `withTypes`. */
  readonly types?: readonly string[][];
  readonly formats: readonly string[][];
  /** Empty unless asked for. */
  readonly formulas: readonly RawValue[][];
}

export function rawCells(area: Area, withFormulas: boolean): Query<RawCells> {
  return (workbook) => {
    const range = rangeOf(workbook, area).load(`values,numberFormat${withFormulas ? ",formulas" : ""}`);
    return () => ({
      area,
      values: range.values,
      formats: range.numberFormat,
      formulas: withFormulas ? range.formulas : [],
    });
  };
}

/**
 * Only its type tells the error #N/A from the text "#N/A". Types would add half again to every read, so they are
 * asked for only where a value starts as all errors do, in any language.
 */
export async function withTypes(cells: RawCells): Promise<RawCells> {
  if (!cells.values.some((line) => line.some((value) => typeof value === "string" && /^#\S/.test(value)))) return cells;
  return ask((workbook) => {
    const range = rangeOf(workbook, cells.area).load("valueTypes");
    return () => ({ ...cells, types: range.valueTypes });
  });
}

/** For each area, the pieces that it came in: one, unless Excel found the response too large. */
export async function fetchPieces(areas: readonly Area[], withFormulas: boolean): Promise<RawCells[][]> {
  try {
    const answers = await ask(forEachOf(areas, (area) => rawCells(area, withFormulas)));
    return answers.map((cells) => [cells]);
  } catch (error) {
    const canSplit = areas.length > 1 || cellCount(areas[0]) > 1;
    if (!hasCode(error, "ResponsePayloadSizeLimitExceeded") || !canSplit) throw error;
    return fetchInHalves(areas, withFormulas);
  }
}

async function fetchInHalves(areas: readonly Area[], withFormulas: boolean): Promise<RawCells[][]> {
  const [first, second] = splitInTwo(areas.length > 1 ? areas : halvesOf(areas[0]));
  const pieces = [...(await fetchPieces(first, withFormulas)), ...(await fetchPieces(second, withFormulas))];
  return areas.length > 1 ? pieces : [pieces.flat()];
}
