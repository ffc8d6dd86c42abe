import { localAddress, type Position, type Rectangle } from "../../address";
import type { Package } from "../package/package";
import { relationshipIdOf, removeRelationship } from "../package/relationships";
import { toOfficeText } from "../xml/escapes";
import { children, element, type XmlElement } from "../xml/tree";
import { overlaps } from "./rectangles";
import type { Worksheet } from "./worksheet";

/** `places` holds where a click goes to, by the address of the cell. */
export function setLinks(parts: Package, sheet: Worksheet, places: ReadonlyMap<string, string>): void {
  if (places.size === 0) return;
  removeWhere(parts, sheet, ({ attributes }) => places.has(attributes.ref));
  const list = sheet.section("hyperlinks");
  for (const [ref, place] of places) list.children.push(element("hyperlink", { ref, location: toOfficeText(place) }));
}

export function removeLinks(parts: Package, sheet: Worksheet, area: Rectangle): void {
  removeWhere(parts, sheet, ({ attributes }) => overlaps(attributes.ref, area));
}

export function moveLink(sheet: Worksheet, from: Position, to: Position): void {
  const address = localAddress(from);
  for (const { attributes } of children(sheet.find("hyperlinks"))) {
    if (attributes.ref === address) attributes.ref = localAddress(to);
  }
}

function removeWhere(parts: Package, sheet: Worksheet, isUnwanted: (link: XmlElement) => boolean): void {
  const links = (): XmlElement[] => children(sheet.find("hyperlinks"));
  const webAddresses = new Set(links().map(relationshipIdOf));
  sheet.removeItems("hyperlinks", isUnwanted);
  for (const kept of links()) webAddresses.delete(relationshipIdOf(kept));
  for (const id of webAddresses) if (id) removeRelationship(parts, sheet.part, id);
}
