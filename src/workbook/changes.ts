import { referenceTo, type Area, type CellRef } from "./address";
import type { CellRows, Chart, DropDown, Highlight, SheetContent, SheetLayout } from "./sheet";

/** The few things that a host must be able to do. They apply in order; each sees the effect of those before it. */
export type Change =
  /** After the last sheet. The active sheet stays as it is. */
  | { readonly kind: "addSheet"; readonly sheet: string; readonly hidden?: boolean }
  | { readonly kind: "activateSheet"; readonly sheet: string }
  /** Values, formulas, links, formats, highlights and drop-down lists. Comments stay. */
  | { readonly kind: "clear"; readonly area: Area }
  | { readonly kind: "write"; readonly at: CellRef; readonly rows: CellRows }
  /** Content and look, within one sheet. A formula keeps its text. */
  | { readonly kind: "moveCell"; readonly from: CellRef; readonly to: CellRef }
  /** The look of one area, drop-down lists included, onto another of the same size on the same sheet. */
  | { readonly kind: "copyLook"; readonly from: Area; readonly to: Area }
  | { readonly kind: "layout"; readonly sheet: string; readonly layout: SheetLayout }
  /** Replaces our charts on the sheet; the user's stay. */
  | { readonly kind: "setCharts"; readonly sheet: string; readonly charts: readonly Chart[] }
  /** Replaces any list that those cells have. */
  | { readonly kind: "addDropDown"; readonly sheet: string; readonly dropDown: DropDown }
  | { readonly kind: "addHighlight"; readonly sheet: string; readonly highlight: Highlight }
  /** Adds the name or repoints it, so that formulas that use it survive. `scope` is a sheet; left out, the workbook. */
  | {
      readonly kind: "defineName";
      readonly name: string;
      readonly formula: string;
      readonly scope?: string;
      readonly hidden?: boolean;
    }
  | { readonly kind: "removeName"; readonly name: string; readonly scope?: string }
  /** Whole rows or columns, as Excel inserts them: references, names and tables follow. */
  | {
      readonly kind: "insert";
      readonly sheet: string;
      readonly axis: "rows" | "columns";
      readonly before: number;
      readonly count: number;
    }
  /** An empty row after an Excel table's last data row, or a column on its right. The cells that it takes are empty. */
  | { readonly kind: "addTableRow"; readonly table: string }
  | { readonly kind: "addTableColumn"; readonly table: string; readonly heading: string };

/** The changes that put everything but its cells on a sheet. */
export function dressSheet(sheet: string, content: SheetContent): Change[] {
  const { layout, charts, dropDowns = [], highlights = [] } = content;
  return [
    { kind: "layout", sheet, layout },
    ...(charts ? [{ kind: "setCharts", sheet, charts } as const] : []),
    ...dropDowns.map((dropDown): Change => ({ kind: "addDropDown", sheet, dropDown })),
    ...highlights.map((highlight): Change => ({ kind: "addHighlight", sheet, highlight })),
  ];
}

export function nameCells(sheet: string, { names = {} }: SheetContent): Change[] {
  return Object.entries(names).map(([name, place]) => ({
    kind: "defineName",
    name,
    formula: referenceTo({ ...place, sheet }),
  }));
}

/** `wanted`, or `wanted (2)` and so on if a sheet has that name. Excel ignores case and allows 31 characters. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const name = wanted.slice(0, 31 - suffix.length) + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
