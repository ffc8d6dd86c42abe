// The file describes columns in runs. They are far easier to change one by one.
import { SHEET_COLUMNS } from "../../address";
import { children, element, type Attributes } from "../xml/tree";
import type { Worksheet } from "./worksheet";

/** By column, with holes. The columns of one run share an object, so replace it rather than change it. */
export type Columns = (Readonly<Attributes> | undefined)[];

export function readColumns(sheet: Worksheet): Columns {
  const columns: Columns = [];
  for (const run of children(sheet.frame, "cols").flatMap((list) => children(list, "col"))) {
    const { min, max, ...attributes } = run.attributes;
    const end = Math.min(Number(max), SHEET_COLUMNS);
    for (let column = Math.max(Number(min) - 1, 0); column < end; column++) columns[column] = attributes;
  }
  return columns;
}

export function writeColumns(sheet: Worksheet, columns: Columns): void {
  const list = element("cols");
  const count = Math.min(columns.length, SHEET_COLUMNS);
  for (let start = 0, end = 1; start < count; start = end++) {
    while (end < count && columns[end] === columns[start]) end++;
    if (columns[start]) list.children.push(element("col", { min: start + 1, max: end, ...columns[start] }));
  }
  sheet.remove("cols");
  if (list.children.length > 0) sheet.add(list);
}

/** The look that a cell has while the file does not list it. */
export function inheritedStyle(rowStyle: number | undefined, column: Columns[number]): number {
  return rowStyle ?? (Number(column?.style) || 0);
}
