import { addressOf, parseArea, parseRectangle, type Rectangle } from "../../address";
import { WorkbookError } from "../../workbook";
import { isSameName, type Book } from "../book";
import { filledBy } from "../cells/sheet-cells";
import { AXIS_LENGTH } from "../formula/references";
import { relatedParts } from "../package/relationships";
import { parseRectangles } from "../sheet/rectangles";
import type { Worksheet } from "../sheet/worksheet";
import { tablesOn } from "../tables/tables";
import { child, children, descendants } from "../xml/tree";
import { ACROSS, isSplit, isWithin, spanOf, type Insertion } from "./insertion";

/** What keeps cell references in places that are not followed here. */
const UNSHIFTABLE = new Map(
  Object.entries({ controls: "form controls", oleObjects: "embedded objects", dataRef: "a consolidation" }),
);

const CONTROL_LINK = /<\w+:Fmla(?:Link|Range|Group)>([^<]+)/g;

export function checkInsertion(book: Book, sheet: Worksheet, insertion: Insertion): void {
  const [obstacle] = obstaclesTo(book, sheet, insertion);
  if (obstacle === undefined) return;
  throw new WorkbookError(
    "unsupported",
    `The sheet "${sheet.name}" has ${obstacle}, so ${insertion.axis} cannot be inserted safely in the file. ` +
      "Open the workbook in Excel, and make the change there.",
  );
}

function* obstaclesTo(book: Book, sheet: Worksheet, insertion: Insertion): Generator<string, void> {
  const { axis, before, count, band } = insertion;
  const at = (cells: Rectangle): string => addressOf({ ...cells, sheet: sheet.name });
  const last = sheet.cells.extent ? spanOf(sheet.cells.extent, axis).last : -1;
  if (Math.max(last + 1, before) + count > AXIS_LENGTH[axis]) yield `values in its last ${axis}`;

  for (const { name } of descendants(sheet.frame, ...UNSHIFTABLE.keys())) yield UNSHIFTABLE.get(name) ?? name;
  if (hasLinkedControls(book, sheet)) yield "cells that form controls are linked to";
  for (const { cell } of sheet.cells.formulaCells()) {
    const filled = filledBy(cell);
    if (filled && cell.formula.attributes.t === "dataTable") yield `a what-if data table at ${at(filled)}`;
    if (filled && isSplit(filled, insertion)) yield `an array formula at ${at(filled)}`;
  }
  for (const part of relatedParts(book.parts, sheet.part, "pivotTable")) {
    const cells = parseRectangle(child(book.parts.xml(part), "location")?.attributes.ref ?? "");
    if (cells && isSplit(cells, insertion)) yield `a PivotTable at ${at(cells)}`;
  }

  const isTorn = (cells: Rectangle): boolean =>
    isSplit(cells, insertion) && !isWithin(spanOf(cells, ACROSS[axis]), band);
  for (const { name, area, part } of tablesOn(book, sheet.name)) {
    if (isTorn(area)) yield `the table ${name} in the way`;
    if (axis === "columns" && isSplit(area, insertion) && isFedFromOutside(book, part))
      yield `the linked table ${name}`;
  }
  const merged = children(sheet.find("mergeCells")).flatMap(({ attributes }) => parseRectangles(attributes.ref));
  for (const cells of merged.filter(isTorn)) yield `merged cells at ${at(cells)}`;
}

/** Check boxes and lists, on this sheet or another, keep their links in VML. */
function hasLinkedControls({ tabs, parts }: Book, sheet: Worksheet): boolean {
  return tabs.some(({ name, part }) => {
    const drawings = part === null ? [] : relatedParts(parts, part, "vmlDrawing");
    const markup = drawings.map((drawing) => new TextDecoder().decode(parts.bytes(drawing))).join("");
    return [...markup.matchAll(CONTROL_LINK)].some(([, link]) =>
      isSameName(parseArea(link.replaceAll("&amp;", "&"))?.sheet ?? name, sheet.name),
    );
  });
}

/** A query or an XML map keeps its own list of the table's columns. */
export function isFedFromOutside(book: Book, table: string): boolean {
  return (book.parts.xml(table).attributes.tableType ?? "worksheet") !== "worksheet";
}
