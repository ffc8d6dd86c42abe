import { localAddress } from "../../address";
import { COLUMN_PADDING } from "../../common/look";
import type { SheetLayout } from "../../sheet";
import type { Book } from "../book";
import { colorElement } from "../styles/style-elements";
import { element, ensureChild, removeChildren, setAttributes, type XmlElement } from "../xml/tree";
import { readColumns, writeColumns } from "./columns";
import { setUpPrinting } from "./printing";
import type { Worksheet } from "./worksheet";

const WIDEST_COLUMN = 255;
const TALLEST_ROW = 409;
const STANDARD_WIDTH = "9.14";

export function applyLayout(book: Book, sheet: Worksheet, layout: SheetLayout): void {
  const { columnWidths, rowHeights, freeze, showGridlines, tabColor, print } = layout;
  if (columnWidths) setColumnWidths(sheet, columnWidths);
  if (rowHeights) setRowHeights(sheet, rowHeights);
  if (freeze) freezePanes(sheetView(sheet), freeze);
  if (showGridlines !== undefined) setAttributes(sheetView(sheet), { showGridLines: showGridlines });
  if (tabColor) {
    const properties = sheet.section("sheetPr");
    removeChildren(properties, ({ name }) => name === "tabColor");
    properties.children.unshift(colorElement("tabColor", tabColor));
  }
  if (print) setUpPrinting(book, sheet, print);
}

export function sheetView(sheet: Worksheet): XmlElement {
  const view = ensureChild(sheet.section("sheetViews"), "sheetView", ["sheetView", "extLst"]);
  view.attributes.workbookViewId ??= "0";
  return view;
}

function setColumnWidths(sheet: Worksheet, widths: readonly (number | null)[]): void {
  const columns = readColumns(sheet);
  widths.forEach((characters, column) => {
    if (characters === null) return;
    const attributes = { ...columns[column] };
    const width = Math.min(characters + COLUMN_PADDING, WIDEST_COLUMN).toFixed(2);
    if (characters === 0) setAttributes({ attributes }, { width: attributes.width ?? STANDARD_WIDTH, hidden: true });
    else setAttributes({ attributes }, { width, customWidth: true, hidden: undefined, bestFit: undefined });
    columns[column] = attributes;
  });
  writeColumns(sheet, columns);
}

function setRowHeights({ cells }: Worksheet, heights: Readonly<Record<number, number>>): void {
  cells.rows.forEach((row, index) => {
    if (row?.attributes.ht) setAttributes(cells.editRow(index), { ht: undefined, customHeight: undefined });
  });
  for (const [index, points] of Object.entries(heights)) {
    setAttributes(cells.editRow(Number(index)), { ht: Math.min(points, TALLEST_ROW), customHeight: true });
  }
}

function freezePanes(view: XmlElement, { rows, columns }: { rows: number; columns: number }): void {
  // A selection belongs to a pane, and Excel refuses one whose pane is gone.
  removeChildren(view, ({ name }) => name === "pane" || name === "selection");
  setAttributes(view, { topLeftCell: undefined });
  if (rows === 0 && columns === 0) return;
  const activePane = columns === 0 ? "bottomLeft" : rows === 0 ? "topRight" : "bottomRight";
  const split = { xSplit: columns || undefined, ySplit: rows || undefined };
  const topLeftCell = localAddress({ row: rows, column: columns });
  view.children.unshift(
    element("pane", { ...split, topLeftCell, activePane, state: "frozen" }),
    element("selection", { pane: activePane }),
  );
}
