// What a workbook holds of our earlier results, and where new ones will go.
import { RESULT_SHEET_TITLES, type ResultSheetKey } from "../report/report";
import { WORKING_SHEET_TITLES, type SheetKey } from "../report/live/working-sheet";
import { wholeSheet } from "../workbook/address";
import { freeSheetName } from "../workbook/changes";
import type { Grid } from "../workbook/grid";
import type { Outline, Workbook } from "../workbook/workbook";
import { findSheet, tabNames } from "./anchors";
import { locateStore, parseStore, storeArea, type Store, type StoreEntries } from "./store";

export interface Site {
  readonly outline: Outline;
  readonly store: Store;
  readonly stored: Partial<StoreEntries>;
  /** Each sheet's name: the one it has, or the one it will get. */
  readonly sheetNames: Readonly<Record<SheetKey, string>>;
  readonly existing: ReadonlySet<SheetKey>;
  /** What the existing result sheets hold, formulas included. */
  readonly grids: ReadonlyMap<ResultSheetKey, Grid>;
}

const TITLES = { ...RESULT_SHEET_TITLES, ...WORKING_SHEET_TITLES };
export const SHEET_KEYS = Object.keys(TITLES) as SheetKey[];

export function isResultSheet(key: SheetKey): key is ResultSheetKey {
  return key in RESULT_SHEET_TITLES;
}

export async function inspectSite(workbook: Workbook): Promise<Site> {
  const outline = await workbook.outline();
  const store = locateStore(outline);
  const anchored = SHEET_KEYS.flatMap((key) => {
    const sheet = findSheet(outline, key);
    return sheet === null ? [] : [{ key, sheet }];
  });
  const resultSheets = anchored.filter(({ key }) => isResultSheet(key));
  const areas = [storeArea(store, "ledgers"), ...resultSheets.map(({ sheet }) => wholeSheet(sheet))];
  const [storeGrid, ...resultGrids] = store.exists ? await workbook.read(areas, { formulas: true }) : [];
  const stored = storeGrid ? parseStore(storeGrid) : {};

  // With no ledger our cells cannot be told from the user's, so such a sheet is left to the user.
  const wasInterrupted = stored.lastWrite?.finished === false;
  const ours = anchored.filter(({ key }) => !isResultSheet(key) || wasInterrupted || stored.ledgers?.[key]);
  const nameOf = (key: SheetKey): string =>
    ours.find((sheet) => sheet.key === key)?.sheet ?? freeSheetName(TITLES[key], tabNames(outline));
  const grids = new Map<ResultSheetKey, Grid>();
  for (const sheet of ours)
    if (isResultSheet(sheet.key)) grids.set(sheet.key, resultGrids[resultSheets.indexOf(sheet)]);
  return {
    outline,
    store,
    stored,
    sheetNames: Object.fromEntries(SHEET_KEYS.map((key) => [key, nameOf(key)])) as Record<SheetKey, string>,
    existing: new Set(ours.map(({ key }) => key)),
    grids,
  };
}
