import { isDateFormat } from "numfmt";
import { dateValue, SERIAL_OF_1904 } from "../common/dates";
import type { CellValue } from "../grid";
import type { RawCells } from "./raw-cells";
import { ask } from "./request";

export function valuesOf(cells: RawCells, is1904: boolean): CellValue[][] {
  const { values, types, formats } = cells;
  const dateFormats = dateFormatsIn(cells);
  return values.map((line, row) =>
    line.map((value, column): CellValue => {
      if (value === "") return null;
      // A picture or a linked data type is an error value in a file too.
      if (typeof value === "string" && types && types[row][column] !== "String") return { kind: "error", text: value };
      return typeof value === "number" && dateFormats.has(formats[row][column]) ? dateValue(value, is1904) : value;
    }),
  );
}

/** Excel gives a constant as its own formula, so a text such as `=1+1` is told by being equal to its value. */
export function formulasOf({ formulas, values }: RawCells): (string | null)[][] {
  return formulas.map((line, row) =>
    line.map((formula, column) =>
      typeof formula === "string" && formula.startsWith("=") && formula !== values[row][column]
        ? formula.slice(1)
        : null,
    ),
  );
}

export function holdsDates(cells: RawCells): boolean {
  return dateFormatsIn(cells).size > 0;
}

function dateFormatsIn({ formats }: RawCells): Set<string> {
  const codes = new Set<string>();
  for (const line of formats) for (const code of line) codes.add(code);
  return new Set([...codes].filter((code) => isDateFormat(code)));
}

/**
 * The API does not say from which year a workbook counts its days, but its DATE function shows it. Excel takes that
 * call for a change, so it has a trip of its own; where that is refused, the usual 1900 is assumed.
 */
export function countsFrom1904(): Promise<boolean> {
  return ask((workbook) => {
    const serial = workbook.functions.date(1904, 1, 1).load("value");
    return () => serial.value < SERIAL_OF_1904;
  }).catch(() => false);
}
