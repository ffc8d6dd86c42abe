import { parseNumberText, type DecimalMark } from "../../read/number-text";

export interface TypedNumber {
  /** Null if the box is empty or at fault. */
  readonly value: number | null;
  readonly fault: string | null;
}

const EMPTY: TypedNumber = { value: null, fault: null };
const LOCAL_MARK: DecimalMark = (1.5).toLocaleString().includes(",") ? "," : ".";

/** Takes what a sheet would take. Where a mark could be either kind, as in 1,200, the user's language decides. */
export function readNumber(text: string, mark = LOCAL_MARK): TypedNumber {
  if (text.trim() === "") return EMPTY;
  const readings = parseNumberText(text)?.readings;
  const value = readings && (readings[mark] ?? readings["."] ?? readings[","]);
  return typeof value === "number" ? { value, fault: null } : { value: null, fault: "Type a number, such as 250." };
}

/** A box with a % after it. The value is a fraction. */
export function readPercentage(text: string): TypedNumber {
  const { value, fault } = readNumber(text.replace(/%\s*$/, ""));
  if (value === null) return fault === null ? EMPTY : { value, fault: "Type a percentage, such as 80." };
  if (value < 0 || value > 100) return { value: null, fault: "Type a number from 0 to 100." };
  if (value > 0 && value < 1 && !text.includes("%")) {
    return { value: null, fault: `Type 80 for 80%. If you do mean less than 1%, type ${text.trim()}%.` };
  }
  return { value: Number((value / 100).toPrecision(12)), fault: null };
}

/** A number as the box should show it, so that it reads back the same. */
export function asTyped(value: number | null): string {
  return value === null ? "" : String(Number(value.toPrecision(15))).replace(".", LOCAL_MARK);
}
