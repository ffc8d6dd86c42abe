// A part comes and goes together with its content type and the relationship that leads to it.
import { element, removeChildren, type XmlElement } from "../xml/tree";
import type { Namespaces } from "./namespaces";
import { keyOf, type Package } from "./package";
import {
  addRelationship,
  firstFree,
  PACKAGE_ROOT,
  relationshipsOf,
  relationshipsPart,
  removeRelationship,
  type Relationship,
} from "./relationships";

export const CONTENT_TYPES_PART = "[Content_Types].xml";

const KINDS = {
  officeDocument: { type: "spreadsheetml.sheet.main", path: "xl/workbook", isNumbered: false },
  styles: { type: "spreadsheetml.styles", path: "xl/styles", isNumbered: false },
  worksheet: { type: "spreadsheetml.worksheet", path: "xl/worksheets/sheet", isNumbered: true },
  drawing: { type: "drawing", path: "xl/drawings/drawing", isNumbered: true },
  chart: { type: "drawingml.chart", path: "xl/charts/chart", isNumbered: true },
} as const;

export interface NewPart {
  readonly kind: keyof typeof KINDS;
  readonly source: string;
  readonly tree: XmlElement;
}

export function addPart(parts: Package, namespaces: Namespaces, { kind, source, tree }: NewPart): Relationship {
  const { type, path, isNumbered } = KINDS[kind];
  const part = firstFree(
    (number) => `${path}${isNumbered || number > 1 ? number : ""}.xml`,
    (name) => parts.has(name) || parts.has(relationshipsPart(name)),
  );
  parts.add(part, tree);
  removeContentType(parts, part);
  const contentType = `application/vnd.openxmlformats-officedocument.${type}+xml`;
  parts.edit(CONTENT_TYPES_PART).children.push(element("Override", { PartName: `/${part}`, ContentType: contentType }));
  return { id: addRelationship(parts, source, { type: `${namespaces.relationships}/${kind}`, part }), kind, part };
}

/** Drops the relationship, and with it every part that nothing else leads to. */
export function removePart(parts: Package, source: string, id: string): void {
  const before = reachableParts(parts);
  removeRelationship(parts, source, id);
  const after = reachableParts(parts);
  for (const part of before) {
    if (after.has(part)) continue;
    parts.remove(part);
    parts.remove(relationshipsPart(part));
    removeContentType(parts, part);
  }
}

function reachableParts(parts: Package): Set<string> {
  const reached = new Set([PACKAGE_ROOT]);
  for (const source of reached) {
    for (const { part } of relationshipsOf(parts, source)) reached.add(keyOf(part));
  }
  return reached;
}

function removeContentType(parts: Package, part: string): void {
  const isForPart = ({ attributes: { PartName = "" } }: XmlElement): boolean => keyOf(PartName) === keyOf(part);
  removeChildren(parts.edit(CONTENT_TYPES_PART), isForPart);
}
