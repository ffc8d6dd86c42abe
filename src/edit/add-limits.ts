import { KIND_WORDS, LIMIT_HEADINGS } from "../read/names";
import { formatExactly } from "../model/words";
import type { Draft } from "./grow/draft";
import { TableEditor } from "./grow/table-editor";
import { newSheetChanges } from "./sheets/input-sheet";
import { limitsSheet, type LimitRow } from "./sheets/limits-sheet";

/** Why a row of limits cannot have these bounds; null if it can. */
export function faultInBounds({ min = null, max = null }: Pick<LimitRow, "min" | "max">): string | null {
  if (min === null || max === null || min <= max) return null;
  return `No total can be at least ${formatExactly(min)} and at most ${formatExactly(max)}.`;
}

/** Adds rows to the limits table, which gets a sheet if the workbook has none. */
export function addLimits(draft: Draft, rows: readonly LimitRow[]): void {
  const { limitTable } = draft.model.cells;
  if (rows.length === 0) return;
  if (!limitTable) {
    draft.changes.push(...newSheetChanges(draft.outline, limitsSheet(rows)));
    return;
  }
  const editor = new TableEditor(draft, limitTable);
  for (const { measure, kind, min = null, max = null, weight = null } of rows) {
    const isUsualWeight = weight === (kind === "score" ? 0 : 1);
    editor.add({
      [LIMIT_HEADINGS.measure]: measure,
      [LIMIT_HEADINGS.kind]: kind ? KIND_WORDS[kind] : null,
      [LIMIT_HEADINGS.min]: min,
      [LIMIT_HEADINGS.max]: max,
      [LIMIT_HEADINGS.weight]: isUsualWeight && !(LIMIT_HEADINGS.weight in limitTable.fields) ? null : weight,
    });
  }
}
