import type { LiveWorkbook } from "../workbook";
import { ChangeWriter } from "./apply";
import { OutlineReader } from "./outline";
import { CellReader } from "./read";
import { currentSelection, selectCell } from "./selection";
import { watchWorkbook } from "./watch";

/** The workbook that the pane is open in. Call it once Office is ready. */
export function openExcel(): LiveWorkbook {
  const outlines = new OutlineReader();
  const cells = new CellReader();
  const writer = new ChangeWriter();
  return {
    outline: () => outlines.read(),
    read: (areas, options) => cells.read(areas, options?.formulas ?? false),
    apply: (changes) => writer.apply(changes),
    select: selectCell,
    selection: currentSelection,
    watch: (listener) => watchWorkbook(listener, outlines.sheetNames),
  };
}
