// What we keep in a workbook, as JSON on a hidden sheet: one column for each entry, so that each is written alone.
import type { Scenario } from "../model/scenario";
import { SHEET_ROWS, type Area } from "../workbook/address";
import { freeSheetName, type Change } from "../workbook/changes";
import { valueAt, type Grid } from "../workbook/grid";
import { WorkbookError, type Outline } from "../workbook/workbook";
import { addAnchoredSheet, findSheet, tabNames } from "./anchors";
import type { Ledger } from "./ledger";

export interface LastSolve {
  readonly fingerprint: string;
  /** Those of the recommended portfolio. */
  readonly revenue: number | null;
  readonly projects: readonly string[];
}

export type LastWrite =
  | { readonly finished: true; readonly solve: LastSolve }
  /** `ticks`: the user's own What If selection, which the unfinished write may have cleared from its sheet. */
  | { readonly finished: false; readonly ticks: readonly string[] | null };

export interface StoreEntries {
  readonly format: number;
  readonly recalculateAutomatically: boolean;
  readonly scenarios: readonly Scenario[];
  readonly lastWrite: LastWrite;
  /** By sheet key. */
  readonly ledgers: Readonly<Partial<Record<string, Ledger>>>;
}

export interface Store {
  readonly sheet: string;
  readonly exists: boolean;
}

const FORMAT = 1;
const STORE_KEY = "store";
const COLUMNS = ["format", "recalculateAutomatically", "scenarios", "lastWrite", "ledgers"] as const;
/** A cell holds 32,767 characters. */
const CHUNK_LENGTH = 30_000;

export function locateStore(outline: Outline): Store {
  const sheet = findSheet(outline, STORE_KEY);
  return { sheet: sheet ?? freeSheetName("Portfolio Builder store", tabNames(outline)), exists: sheet !== null };
}

/** The cells to read for the entries up to `last`. The ledgers come last because they are large. */
export function storeArea({ sheet }: Store, last: keyof StoreEntries): Area {
  return { sheet, row: 0, column: 0, rows: SHEET_ROWS, columns: COLUMNS.indexOf(last) + 1 };
}

export function parseStore(grid: Grid): Partial<StoreEntries> {
  const entries: Partial<StoreEntries> = Object.fromEntries(
    COLUMNS.map((entry, column) => [entry, parseColumn(grid, column)]),
  );
  if ((entries.format ?? FORMAT) > FORMAT) {
    const message = "A newer Portfolio Builder solved this workbook. Update Portfolio Builder, then try again.";
    throw new WorkbookError("unsupported", message);
  }
  return entries;
}

function parseColumn(grid: Grid, column: number): unknown {
  let json = "";
  for (let row = 1; ; row++) {
    const chunk = valueAt(grid, { row, column });
    if (typeof chunk !== "string") break;
    json += chunk.slice(1, -1);
  }
  try {
    return JSON.parse(json);
  } catch {
    // Never written, or cut short by a write that failed.
    return undefined;
  }
}

export function createStore(store: Store): Change[] {
  if (store.exists) return [];
  return [...addAnchoredSheet(STORE_KEY, store.sheet, { hidden: true }), ...writeEntries(store, { format: FORMAT })];
}

export function writeEntries({ sheet }: Store, entries: Partial<StoreEntries>): Change[] {
  return COLUMNS.flatMap((entry, column): Change[] => {
    if (entries[entry] === undefined) return [];
    const rows = [entry, ...chunksOf(entries[entry]), null].map((value) => [{ value }]);
    return [
      { kind: "write", at: { sheet, row: 0, column }, rows },
      { kind: "clear", area: { sheet, row: rows.length, column, rows: SHEET_ROWS - rows.length, columns: 1 } },
    ];
  });
}

/** Plain ASCII between bars, so that no program trims a chunk, splits a character or takes it for a formula. */
function chunksOf(value: unknown): string[] {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(value).replace(/[^ -~]/g, escape);
  const starts = Array.from({ length: Math.ceil(json.length / CHUNK_LENGTH) }, (_, index) => index * CHUNK_LENGTH);
  return starts.map((start) => `|${json.slice(start, start + CHUNK_LENGTH)}|`);
}
