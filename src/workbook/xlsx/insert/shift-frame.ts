import { localAddress, parseRectangle } from "../../address";
import { relationshipIdOf } from "../package/relationships";
import { formatRectangles, parseRectangles } from "../sheet/rectangles";
import type { Worksheet } from "../sheet/worksheet";
import { children, descendants, removeDescendants, setAttributes, textOf, type XmlElement } from "../xml/tree";
import { shiftFormula, shiftIndex, shiftRectangle, START, type Insertion } from "./insertion";

const ADDRESS_ATTRIBUTES = ["ref", "sqref", "activeCell", "r"];

/** Merged cells, rules, links, filters, sparklines, the selection, page breaks and frozen headings. */
export function shiftFrame(sheet: Worksheet, insertion: Insertion): void {
  shiftAddressesIn(sheet.frame, insertion);
  if (insertion.band) return;
  const isRows = insertion.axis === "rows";
  for (const pageBreak of children(sheet.find(isRows ? "rowBreaks" : "colBreaks"))) {
    setAttributes(pageBreak, { id: shiftIndex(Number(pageBreak.attributes.id), insertion) });
  }
  for (const pane of descendants(sheet.find("sheetViews"), "pane")) shiftPane(pane, insertion);
}

/** Every address under an element whose addresses are all on the sheet. What is pushed off the sheet goes. */
export function shiftAddressesIn(holder: XmlElement, insertion: Insertion): void {
  const lost = new Set<XmlElement>();
  const shift = (owner: XmlElement, list: string): string => {
    const before = parseRectangles(list);
    const after = formatRectangles(before.flatMap((cells) => shiftRectangle(cells, insertion) ?? []));
    if (before.length > 0 && after === "") lost.add(owner);
    return after === formatRectangles(before) ? list : after;
  };
  for (const node of [holder, ...descendants(holder)]) {
    if (node.name === "autoFilter" && insertion.axis === "columns") shiftFilteredColumns(node, insertion);
    for (const name of ADDRESS_ATTRIBUTES)
      if (node.attributes[name]) node.attributes[name] = shift(node, node.attributes[name]);
    for (const list of children(node, "sqref")) list.children = [shift(node, textOf(list))];
  }
  removeDescendants(holder, (node) => lost.has(node) || isLeftEmpty(node, lost));
}

function isLeftEmpty(node: XmlElement, lost: ReadonlySet<XmlElement>): boolean {
  return (
    lost.size > 0 && ["mergeCells", "dataValidations", "hyperlinks"].includes(node.name) && children(node).length === 0
  );
}

/** Where the links on any sheet lead. */
export function shiftLinks(sheet: Worksheet, insertion: Insertion): void {
  for (const link of children(sheet.find("hyperlinks"))) {
    const { location } = link.attributes;
    const isToOtherFile = relationshipIdOf(link) !== undefined;
    if (location && !isToOtherFile) link.attributes.location = shiftFormula(location, sheet.name, insertion);
  }
}

/** A filter counts its columns from its own first. */
function shiftFilteredColumns(filter: XmlElement, insertion: Insertion): void {
  const before = parseRectangle(filter.attributes.ref ?? "");
  const after = before && shiftRectangle(before, insertion);
  if (!before || !after || after.columns === before.columns) return;
  for (const filtered of children(filter, "filterColumn")) {
    const column = shiftIndex(before.column + Number(filtered.attributes.colId), insertion);
    setAttributes(filtered, { colId: column - before.column });
  }
}

function shiftPane(pane: XmlElement, { axis, before, count }: Insertion): void {
  const split = axis === "rows" ? "ySplit" : "xSplit";
  const frozen = Number(pane.attributes[split]);
  if (!pane.attributes.state?.startsWith("frozen") || !(before < frozen)) return;
  const corner = parseRectangle(pane.attributes.topLeftCell ?? "");
  const topLeftCell = corner && localAddress({ ...corner, [START[axis]]: corner[START[axis]] + count });
  setAttributes(pane, { [split]: frozen + count, topLeftCell: topLeftCell ?? undefined });
}
