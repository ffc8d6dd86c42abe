// Part of the paper's example is reconstructed. Its results must say so, as they get printed without the inputs.
import type { Problem } from "../model/problem";
import type { SheetContent } from "../workbook/sheet";
import { cell } from "./sheet-builder";
import { STYLES, vary } from "./styles";
import { textWidth } from "./text-fit";

/** The diagonals of the two reconstructed matrices, by which the example is known in any workbook. */
const RECONSTRUCTED_INPUTS = ["10,80,25,29,118,40,29,70,67,56", "58,106,74,35,108,43,35,70,77,55"];

/** Null for a model that holds none of the reconstructed data. */
export function provenanceOf({ measures }: Problem): string | null {
  const isExample = measures.some(({ kind, own }) => kind === "input" && RECONSTRUCTED_INPUTS.includes(own.join()));
  return isExample ? "The paper's example: its input matrices and one rule are reconstructed." : null;
}

/** Puts the note, if there is one, beside the sheet's title, where it moves nothing. */
export function withProvenance(sheet: SheetContent, problem: Problem): SheetContent {
  const note = provenanceOf(problem);
  if (note === null) return sheet;
  const [titleRow, ...rows] = sheet.rows;
  let titleWidth = textWidth(String(titleRow[0]?.value), STYLES.title);
  const column = 1 + (sheet.layout.columnWidths ?? []).findIndex((width) => (titleWidth -= width ?? 0) <= 0);
  const noted = Array.from({ length: Math.max(titleRow.length, column + 1) }, (_, at) =>
    at === column ? cell(note, vary(STYLES.caution, { size: 9 })) : (titleRow[at] ?? null),
  );
  return { ...sheet, rows: [noted, ...rows] };
}
