// A hidden name marks each of our sheets. Names follow a sheet that is renamed or moved, in every spreadsheet program.
import { parseArea, quoteSheet, SHEET_ROWS } from "../workbook/address";
import type { Change } from "../workbook/changes";
import type { Outline } from "../workbook/workbook";

const ANCHOR_PREFIX = "_PortfolioBuilder_";

/** What our sheet with this key is called now; null if there is none. */
export function findSheet(outline: Outline, key: string): string | null {
  const anchorName = (ANCHOR_PREFIX + key).toLowerCase();
  // Copying a sheet copies its names, scoped to the copy. That copy is the user's.
  const anchor = outline.names.find(({ name, scope }) => scope === null && name.toLowerCase() === anchorName);
  const area = anchor && parseArea(anchor.formula.replace(/!#REF!$/, "!A1"));
  return outline.sheets.find(({ name }) => name.toLowerCase() === area?.sheet.toLowerCase())?.name ?? null;
}

export function addAnchoredSheet(key: string, sheet: string, { hidden }: { hidden: boolean }): Change[] {
  // The whole sheet, as a name on a few cells would follow them to another sheet when they are cut and pasted.
  const formula = `${quoteSheet(sheet)}!$1:$${SHEET_ROWS}`;
  return [
    { kind: "addSheet", sheet, hidden },
    { kind: "defineName", name: ANCHOR_PREFIX + key, formula, hidden: true },
  ];
}

export function tabNames(outline: Outline): string[] {
  return [...outline.sheets.map(({ name }) => name), ...outline.otherTabs];
}

/** What all of our sheets are called now, the hidden ones included. */
export function anchoredSheets(outline: Outline): string[] {
  const anchors = outline.names.filter(({ name }) => name.toLowerCase().startsWith(ANCHOR_PREFIX.toLowerCase()));
  return anchors.flatMap(({ name }) => findSheet(outline, name.slice(ANCHOR_PREFIX.length)) ?? []);
}
