import type { Area } from "../address";
import { hasCode } from "./faults";
import { cellCount, halvesOf, splitInTwo } from "./pieces";
import { ask, forEachOf, rangeOf, type Query } from "./request";

type RawValue = string | number | boolean;

/** Cells as Excel gives them. */
export interface RawCells {
  readonly area: Area;
  readonly values: readonly RawValue[][];
  readonly types: readonly string[][];
  readonly formats: readonly string[][];
  /** Empty unless asked for. */
  readonly formulas: readonly RawValue[][];
}

export function rawCells(area: Area, withFormulas: boolean): Query<RawCells> {
  return (workbook) => {
    const range = rangeOf(workbook, area).load(`values,valueTypes,numberFormat${withFormulas ? ",formulas" : ""}`);
    return () => ({
      area,
      values: range.values,
      types: range.valueTypes,
      formats: range.numberFormat,
      formulas: withFormulas ? range.formulas : [],
    });
  };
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
