// New results never overwrite a user's cell: they flow around it, or it moves to their right.
import { STATUS_POSITION } from "../report/report";
import { areaOf, type Area, type CellRef, type Position } from "../workbook/address";
import { cutOut } from "../workbook/cut-out";
import { withCell, type CellRows } from "../workbook/sheet";
import type { Survey } from "./survey";

export interface Move {
  readonly from: CellRef;
  readonly to: CellRef;
}

export interface Room {
  readonly moves: readonly Move[];
  /** Our old cells. The status comes last, as it has to say that the write is unfinished while any other is left. */
  readonly clears: readonly Area[];
  /** The new rows, less any empty but formatted cell that would blank one of the user's. */
  readonly rows: CellRows;
}

export function makeRoom(sheet: string, rows: CellRows, { usersCells, ourExtent }: Survey): Room {
  const isNeeded = ({ row, column }: Position): boolean => {
    const cell = rows[row]?.[column];
    return cell?.formula !== undefined || (cell?.value ?? "") !== "";
  };
  const staying = usersCells.filter((cell) => !isNeeded(cell));
  const taken = new Set(usersCells.map(({ row, column }) => `${row} ${column}`));
  const firstFree = rows.reduce((widest, row) => Math.max(widest, row.length), ourExtent.columns) + 1;
  const moves = usersCells.filter(isNeeded).map(({ row, column }): Move => {
    let free = firstFree;
    while (taken.has(`${row} ${free}`)) free++;
    taken.add(`${row} ${free}`);
    return { from: { sheet, row, column }, to: { sheet, row, column: free } };
  });

  const covered = staying.filter(({ row, column }) => rows[row]?.[column]);
  return {
    moves,
    clears: [...cutOut({ ...ourExtent, sheet }, [...staying, STATUS_POSITION]), areaOf({ ...STATUS_POSITION, sheet })],
    rows: covered.reduce((flowed, cell) => withCell(flowed, cell, null), rows),
  };
}
