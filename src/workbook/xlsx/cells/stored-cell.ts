import { columnLetters } from "../../address";
import { toOfficeText } from "../xml/escapes";
import { child, children, textOf, type Attributes, type XmlElement } from "../xml/tree";

export interface StoredFormula {
  /** Empty where the cell shares another cell's formula. */
  readonly text: string;
  readonly attributes: Attributes;
}

/** A cell as the file holds it. Its texts still have their `_xHHHH_` escapes. */
export interface StoredCell {
  readonly style: number;
  /** "n" number, "s" shared text, "inlineStr", "str" a formula's text, "b" boolean, "e" error, "d" ISO date. */
  readonly type: string;
  readonly value: string | null;
  readonly formula?: StoredFormula;
  /** The `is` element of an inline text that has formatted runs or a phonetic guide. */
  readonly richText?: XmlElement;
  /** Any besides `r`, `s` and `t`. */
  readonly attributes?: Attributes;
}

/** By column, with holes. */
export type RowCells = (StoredCell | undefined)[];

const knownLetters: string[] = [];

/** Remembered, because every cell that is read or written asks. */
export function lettersFor(column: number): string {
  return (knownLetters[column] ??= columnLetters(column));
}

export function blankCell(style: number): StoredCell {
  return { style, type: "n", value: null };
}

export function textCell(text: string, style: number): StoredCell {
  return { style, type: "inlineStr", value: toOfficeText(text) };
}

export function hasContent(cell: StoredCell | undefined): cell is StoredCell {
  return cell !== undefined && (cell.value !== null || cell.formula !== undefined);
}

/** The runs of a shared or inline text, without its phonetic guide. */
export function plainTextOf(item: XmlElement): string {
  return [item, ...children(item, "r")].map((run) => textOf(child(run, "t"))).join("");
}
