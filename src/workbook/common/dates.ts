import { dateFromSerial } from "numfmt";
import type { CellValue } from "../grid";

/** 1 January 1904, in days from 1900. */
export const SERIAL_OF_1904 = 1462;
/** 31 December 9999. */
const LAST_SERIAL = 2_958_465;

/** A number in a date format. One that Excel cannot show as a date stays a number. */
export function dateValue(serial: number, countsFrom1904: boolean): CellValue {
  const from1900 = serial + (countsFrom1904 ? SERIAL_OF_1904 : 0);
  if (from1900 < 0 || from1900 > LAST_SERIAL) return serial;
  const parts = dateFromSerial(from1900).slice(0, 3);
  return { kind: "date", serial, text: parts.map((part) => String(part).padStart(2, "0")).join("-") };
}
