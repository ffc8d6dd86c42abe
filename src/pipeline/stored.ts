import type { Scenario } from "../model/scenario";
import { createStore, locateStore, parseStore, storeArea, writeEntries, type LastSolve } from "../publish/store";
import type { Workbook } from "../workbook/workbook";

/** What the pane keeps in the workbook. */
export interface Stored {
  readonly recalculateAutomatically: boolean;
  readonly scenarios: readonly Scenario[];
  /** What the result sheets show; null if there are none, or if writing them did not finish. */
  readonly lastSolve: LastSolve | null;
}

export async function loadStored(workbook: Workbook): Promise<Stored> {
  const store = locateStore(await workbook.outline());
  const entries = store.exists ? parseStore((await workbook.read([storeArea(store, "lastWrite")]))[0]) : {};
  const { recalculateAutomatically = false, scenarios = [], lastWrite } = entries;
  return { recalculateAutomatically, scenarios, lastSolve: lastWrite?.finished ? lastWrite.solve : null };
}

export async function saveStored(workbook: Workbook, patch: Partial<Omit<Stored, "lastSolve">>): Promise<void> {
  const store = locateStore(await workbook.outline());
  await workbook.apply([...createStore(store), ...writeEntries(store, patch)]);
}
