// The kinds of column that the lists of portfolios are made of.
import type { Standing } from "../../model/result";
import type { Cell, CellStyle } from "../../workbook/sheet";
import { numberFormatFor } from "../number-formats";
import { cell } from "../sheet-builder";
import { numberStyle, PALETTE, STYLES, vary } from "../styles";
import { widthFor } from "../text-fit";

export interface Column {
  readonly heading: Cell;
  /** Stands above a run of columns that belong together. */
  readonly group?: string;
  readonly width: number;
  /** Takes up the room that a narrow table leaves. */
  readonly stretches?: boolean;
  readonly cells: readonly Cell[];
}

const TEXT_HEADING = vary(STYLES.heading, { indent: 1, verticalAlign: "bottom" });
const NUMBER_HEADING = vary(STYLES.headingRight, { verticalAlign: "bottom" });
const RANK_HEADING = vary(STYLES.headingCenter, { verticalAlign: "bottom" });
const TEXT = vary(STYLES.cellWrapped, { indent: 1 });
const NOTE = vary(TEXT, { color: PALETTE.caution });
const STRONG = vary(STYLES.cell, { bold: true });

/** Wide enough that the heading wraps between its words, and on a few lines at most. */
function headingWidth(heading: string): number {
  const whole = widthFor([heading], STYLES.heading, { least: 0, most: 90 });
  return widthFor(heading.split(" "), STYLES.heading, { least: Math.max(6, Math.ceil(whole / 2.5)), most: 36 }) + 1;
}

/** `readWith` gives the values of all the columns that should show the same decimals. */
export function numberColumn(
  heading: string,
  values: readonly (number | null)[],
  options: { readonly strong?: boolean; readonly signed?: boolean; readonly readWith?: readonly number[] } = {},
): Column {
  const format = numberFormatFor(options.readWith ?? values, options);
  const style = numberStyle(format.code, options.strong ? STRONG : STYLES.cell);
  return {
    heading: cell(heading, NUMBER_HEADING),
    width: Math.max(format.width, headingWidth(heading)),
    cells: values.map((value) => cell(value, style)),
  };
}

export function rankColumn(heading: string, ranks: readonly (number | string)[]): Column {
  const least = headingWidth(heading);
  return {
    heading: cell(heading, RANK_HEADING),
    width: widthFor(ranks.map(String), STYLES.cell, { least, most: Infinity }),
    cells: ranks.map((rank) => cell(rank, STYLES.cellCenter)),
  };
}

/** Its place on a list, or why it has none. */
export function rankOrReason({ rank, breaches }: Standing): number | string {
  return rank ?? (breaches.length > 0 ? "not feasible" : "not listed");
}

function textColumn(heading: string, texts: readonly string[], style: CellStyle, width: number): Column {
  return { heading: cell(heading || null, TEXT_HEADING), width, cells: texts.map((text) => cell(text || null, style)) };
}

export function projectsColumn(texts: readonly string[]): Column {
  const lines = texts.flatMap((text) => text.split("\n"));
  return { ...textColumn("Projects", texts, TEXT, widthFor(lines, TEXT, { least: 24, most: 64 })), stretches: true };
}

/** Each row's notes, one to a line. With none at all it is a narrow gap, so that the columns after it stay put. */
export function notesColumn(notes: readonly (readonly string[])[]): Column {
  const texts = notes.map((row) => row.filter(Boolean).join("\n"));
  if (!texts.some(Boolean)) return textColumn("", texts, NOTE, 2);
  return textColumn("Notes", texts, NOTE, widthFor(notes.flat(), NOTE, { least: 8, most: 52 }));
}

export function grouped(group: string, columns: readonly Column[]): Column[] {
  return columns.map((column) => ({ ...column, group }));
}
