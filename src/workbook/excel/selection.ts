import { addressOf, type Area, type CellRef } from "../address";
import { WorkbookError } from "../workbook";
import { hasCode } from "./faults";
import { ask, locate, rangeOf, sheetOf } from "./request";

export async function selectCell(cell: CellRef): Promise<void> {
  const isHidden = await ask((workbook) => {
    const sheet = sheetOf(workbook, cell.sheet).load("visibility");
    return () => sheet.visibility !== "Visible";
  });
  if (isHidden) {
    const advice = "Right-click any sheet's tab, choose Unhide, and pick it.";
    throw new WorkbookError("failed", `${addressOf(cell)} is on a hidden sheet. ${advice}`);
  }
  await ask((workbook) => {
    sheetOf(workbook, cell.sheet).activate();
    rangeOf(workbook, cell).select();
    return () => undefined;
  });
}

/** Of several selected areas, the active cell. */
export async function currentSelection(): Promise<Area> {
  try {
    return await ask((workbook) => locate(workbook.getSelectedRange()));
  } catch (error) {
    if (!hasCode(error, "InvalidSelection")) throw error;
    return activeCell();
  }
}

async function activeCell(): Promise<Area> {
  try {
    return await ask((workbook) => locate(workbook.getActiveCell()));
  } catch (error) {
    if (!hasCode(error, "InvalidSelection")) throw error;
    throw new WorkbookError("focusLost", "No cell is selected. Click a cell in this workbook, then try again.", {
      cause: error,
    });
  }
}
