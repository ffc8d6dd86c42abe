import type { LiveWorkbook } from "../workbook";
import { applyChanges } from "./apply";
import { readOutline, type SheetNames } from "./outline";
import { readAreas } from "./read";
import { currentSelection, selectCell } from "./selection";
import { watchWorkbook } from "./watch";

/** The workbook that the pane is open in. Call it once Office is ready. */
export function openExcel(): LiveWorkbook {
  const sheetNames: SheetNames = new Map();
  return {
    outline: () => readOutline(sheetNames),
    read: (areas, options) => readAreas(areas, options?.formulas ?? false),
    apply: applyChanges,
    select: selectCell,
    selection: currentSelection,
    watch: (listener) => watchWorkbook(listener, sheetNames),
  };
}
