import { format, isDateFormat } from "numfmt";
import type { Area } from "../address";
import type { CellValue } from "../grid";
import { hasCode } from "./faults";
import { cellCount, halvesOf, splitInTwo } from "./pieces";
import { allOf, ask, forEachOf, rangeOf, type Query } from "./request";

export interface Piece {
  readonly area: Area;
  readonly values: CellValue[][];
  /** Empty unless asked for. */
  readonly formulas: (string | null)[][];
}

type RawValue = string | number | boolean;

interface RawCells {
  readonly values: RawValue[][];
  readonly formats: string[][];
  readonly types: string[][];
  readonly formulas: RawValue[][];
}

/** 1 January 2000 in a workbook that counts its days from 1900. */
const USUAL_SERIAL_OF_2000 = 36_526;

/** For each area, the pieces that it came in: one, unless Excel found the response too large. */
export async function readPieces(areas: readonly Area[], withFormulas: boolean): Promise<Piece[][]> {
  try {
    const { cells, dayShift } = await ask(
      allOf({ cells: forEachOf(areas, (area) => rawCells(area, withFormulas)), dayShift: daysAfter1900 }),
    );
    return areas.map((area, index) => [
      { area, values: valuesOf(cells[index], dayShift), formulas: formulasOf(cells[index]) },
    ]);
  } catch (error) {
    const canSplit = areas.length > 1 || cellCount(areas[0]) > 1;
    if (!hasCode(error, "ResponsePayloadSizeLimitExceeded") || !canSplit) throw error;
    return readInHalves(areas, withFormulas);
  }
}

async function readInHalves(areas: readonly Area[], withFormulas: boolean): Promise<Piece[][]> {
  const [first, second] = splitInTwo(areas.length > 1 ? areas : halvesOf(areas[0]));
  const pieces = [...(await readPieces(first, withFormulas)), ...(await readPieces(second, withFormulas))];
  return areas.length > 1 ? pieces : [pieces.flat()];
}

function rawCells(area: Area, withFormulas: boolean): Query<RawCells> {
  return (workbook) => {
    const range = rangeOf(workbook, area).load(`values,valueTypes,numberFormat${withFormulas ? ",formulas" : ""}`);
    return () => ({
      values: range.values,
      types: range.valueTypes,
      formats: range.numberFormat,
      formulas: withFormulas ? range.formulas : [],
    });
  };
}

/** The API does not say whether a workbook counts its days from 1904, but its DATE function shows it. */
function daysAfter1900(workbook: Excel.Workbook): () => number {
  const serial = workbook.functions.date(2000, 1, 1).load("value");
  return () => USUAL_SERIAL_OF_2000 - serial.value;
}

function valuesOf({ values, types, formats }: RawCells, dayShift: number): CellValue[][] {
  const dateFormats = new Set([...new Set(formats.flat())].filter((code) => isDateFormat(code)));
  return values.map((cells, row) =>
    cells.map((value, column): CellValue => {
      if (value === "") return null;
      // A picture or a linked data type is an error value in a file too.
      if (typeof value === "string" && types[row][column] !== "String") return { kind: "error", text: value };
      if (typeof value !== "number" || !dateFormats.has(formats[row][column])) return value;
      return { kind: "date", serial: value, text: format("yyyy-mm-dd", value + dayShift) };
    }),
  );
}

/** Excel gives a constant as its own formula, so a text such as `=1+1` is told by being equal to its value. */
function formulasOf({ formulas, values }: RawCells): (string | null)[][] {
  return formulas.map((cells, row) =>
    cells.map((formula, column) =>
      typeof formula === "string" && formula.startsWith("=") && formula !== values[row][column]
        ? formula.slice(1)
        : null,
    ),
  );
}
