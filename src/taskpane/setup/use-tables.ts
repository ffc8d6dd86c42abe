import { useEffect, useState } from "react";
import { searchTables, tableAt, type FoundTable } from "../../edit/setup/find-table";
import { hasOtherInputs } from "../../edit/setup/other-inputs";
import { isLive, type Workbook } from "../../workbook/workbook";
import { messageOf } from "../message-of";

export interface Tables {
  /** The one around the selection, in Excel. */
  readonly selected: FoundTable | null;
  readonly onSheets: readonly FoundTable[];
  /** Whether the workbook has rules, interactions, scores or matrices from an earlier set-up. */
  readonly hasOtherInputs: boolean;
  readonly error: string | null;
}

async function findTables(workbook: Workbook): Promise<Tables> {
  try {
    // With a chart or several ranges selected there is no one cell, and the search of the sheets will do.
    const selection = isLive(workbook) ? await workbook.selection().catch(() => null) : null;
    const selected = selection && (await tableAt(workbook, selection));
    const onSheets = await searchTables(workbook);
    return { selected, onSheets, hasOtherInputs: hasOtherInputs(await workbook.outline()), error: null };
  } catch (error) {
    return { selected: null, onSheets: [], hasOtherInputs: false, error: messageOf(error) };
  }
}

/** The workbook's tables as they were when the panel opened; null until they have been found. */
export function useTables(workbook: Workbook): Tables | null {
  const [tables, setTables] = useState<Tables | null>(null);
  useEffect(() => {
    let isWanted = true;
    void findTables(workbook).then((found) => isWanted && setTables(found));
    return () => {
      isWanted = false;
    };
  }, [workbook]);
  return tables;
}
