import { dateValue, SERIAL_OF_1904 } from "../../common/dates";
import type { CellValue } from "../../grid";
import type { Book } from "../book";
import { storesPlaceholderZeros } from "../calculation";
import { dateStylesOf } from "../styles/date-styles";
import { fromOfficeText } from "../xml/escapes";
import { isTrue } from "../xml/tree";
import type { StoredCell } from "./stored-cell";

const UNCALCULATED: CellValue = { kind: "uncalculated" };
const DAY_MILLISECONDS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** Excel counts a 29 February 1900, which never was. */
const SERIAL_OF_MARCH_1900 = 61;

/** Turns stored cells into values. Styles and texts are read only once a cell needs them. */
export class ValueReader {
  private dateStyles?: readonly boolean[];
  private zerosArePlaceholders?: boolean;

  constructor(private readonly book: Book) {}

  valueOf(cell: StoredCell | undefined): CellValue {
    if (!cell) return null;
    if (cell.formula && this.lacksResult(cell)) return UNCALCULATED;
    const { type, value, style } = cell;
    if (!value) return null;
    switch (type) {
      case "s":
        return this.book.texts.at(Number(value)) || null;
      case "str":
      case "inlineStr":
        return fromOfficeText(value);
      case "b":
        return isTrue(value.trim().toLowerCase());
      case "e":
        return { kind: "error", text: value };
      case "d":
        return this.isoDate(value);
      default:
        return this.number(value, style);
    }
  }

  private lacksResult({ type, value }: StoredCell): boolean {
    if (value === "0" && type === "n") return (this.zerosArePlaceholders ??= storesPlaceholderZeros(this.book));
    return value === null || (value === "" && type !== "str" && type !== "inlineStr");
  }

  private number(text: string, style: number): CellValue {
    const number = Number(text);
    if (!Number.isFinite(number)) return text;
    if (number === 0 && text.trim() === "") return null;
    this.dateStyles ??= dateStylesOf(this.book.styleSheet);
    return this.dateStyles[style] ? this.date(number) : number;
  }

  private date(serial: number): CellValue {
    return dateValue(serial, this.book.uses1904);
  }

  /** Strict workbooks store a date, a time or both as ISO text, in no time zone. */
  private isoDate(text: string): CellValue {
    const [, day, time = "00:00"] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:[\d:.]+)?/.exec(text) ?? [];
    const days = Date.parse(`${day ?? "1970-01-01"}T${time}Z`) / DAY_MILLISECONDS;
    if (Number.isNaN(days) || (!day && !text.includes(":"))) return text;
    if (!day) return this.date(days);
    const serial = days + SERIAL_OF_1970;
    if (this.book.uses1904) return this.date(serial - SERIAL_OF_1904);
    return this.date(serial >= 1 && serial < SERIAL_OF_MARCH_1900 ? serial - 1 : serial);
  }
}
