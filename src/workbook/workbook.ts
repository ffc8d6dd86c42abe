import type { Area, CellRef } from "./address";
import type { Change } from "./changes";
import type { Grid } from "./grid";

export interface SheetInfo {
  readonly name: string;
  readonly hidden: boolean;
}

export interface DefinedName {
  readonly name: string;
  /** The sheet that it is scoped to; null for the workbook. */
  readonly scope: string | null;
  /** As Excel shows it, without the `=`: `Limits!$B$3:$F$11`, `tblRules[#All]`, `OFFSET(…)`, `#REF!`. */
  readonly formula: string;
}

export interface ExcelTable {
  readonly name: string;
  /** With its heading row and totals row, where it has them. */
  readonly area: Area;
  readonly hasHeadings: boolean;
  readonly hasTotals: boolean;
}

export interface Outline {
  /** Worksheets, in tab order. */
  readonly sheets: readonly SheetInfo[];
  /** The names of other tabs, such as chart sheets, where the host can see them. */
  readonly otherTabs: readonly string[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly ExcelTable[];
}

/** A workbook open in Excel, or a file. Each call may cost round trips to Excel, so ask for much at once. */
export interface Workbook {
  outline(): Promise<Outline>;
  /** One grid for each area, in order. */
  read(areas: readonly Area[], options?: { readonly formulas?: boolean }): Promise<Grid[]>;
  /**
   * Refuses before any change if the workbook is read-only, or if a sheet or the structure to change is protected.
   * A file takes all of the changes or none. Excel may fail part way, having applied them in order up to there.
   */
  apply(changes: readonly Change[]): Promise<void>;
}

export interface FileWorkbook extends Workbook {
  /** The file with the changes so far. Parts that they did not touch are as they were, byte for byte. */
  save(): Uint8Array;
}

export interface WorkbookEvent {
  /** "edited": cells or rows changed. "calculated": formulas ran. "structure": a sheet came, went or was renamed. */
  readonly kind: "edited" | "calculated" | "structure";
  /** Null where Excel does not say. */
  readonly sheet: string | null;
  readonly area: Area | null;
  readonly byCoauthor: boolean;
}

/** What only a workbook open in Excel can do. */
export interface LiveWorkbook extends Workbook {
  select(cell: CellRef): Promise<void>;
  selection(): Promise<Area>;
  /** Events are hints: some go missing, and our own writes raise them too. Resolves to a function that stops them. */
  watch(listener: (event: WorkbookEvent) => void): Promise<() => Promise<void>>;
}

export function isLive(workbook: Workbook): workbook is LiveWorkbook {
  return "watch" in workbook;
}

export type WorkbookFault =
  "unreadable" | "tooLarge" | "editingCell" | "protected" | "readOnly" | "focusLost" | "unsupported" | "failed";

/** A failure of the host. Its message is for the user: what happened, and what to do. */
export class WorkbookError extends Error {
  constructor(
    readonly fault: WorkbookFault,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.name = "WorkbookError";
  }
}
