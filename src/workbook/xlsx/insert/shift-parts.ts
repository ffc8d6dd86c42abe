// What lies on a sheet, or draws on it, but is kept in a part of its own.
import { isSameName, type Book } from "../book";
import type { Package } from "../package/package";
import { relatedParts, relationshipIdOf } from "../package/relationships";
import type { Worksheet } from "../sheet/worksheet";
import { fromOfficeText } from "../xml/escapes";
import { child, descendants, textOf, type XmlElement } from "../xml/tree";
import { isMoved, shiftIndex, type Insertion } from "./insertion";
import { shiftAddressesIn } from "./shift-frame";

export function shiftRelatedParts(book: Book, sheet: Worksheet, insertion: Insertion): void {
  const { parts } = book;
  const related = (kind: string): string[] => relatedParts(parts, sheet.part, kind);
  for (const part of ["comments", "threadedComment", "pivotTable", "namedSheetView"].flatMap(related)) {
    shiftAddressesIn(parts.edit(part), insertion);
  }
  for (const part of related("vmlDrawing")) shiftNoteBoxes(parts, part, insertion);
  for (const part of insertion.band ? [] : related("drawing")) {
    for (const anchor of descendants(parts.edit(part), "twoCellAnchor", "oneCellAnchor"))
      shiftAnchor(anchor, insertion);
  }
  for (const part of relatedParts(parts, book.part, "pivotCacheDefinition")) {
    for (const source of descendants(child(parts.edit(part), "cacheSource"), "worksheetSource", "rangeSet")) {
      const isOnSheet = isSameName(fromOfficeText(source.attributes.sheet ?? ""), sheet.name);
      if (isOnSheet && relationshipIdOf(source) === undefined) shiftAddressesIn(source, insertion);
    }
  }
}

/** An object moves and stretches with its cells, only moves, or stays, as the user set it. */
function shiftAnchor(anchor: XmlElement, insertion: Insertion): void {
  const { editAs = "twoCell" } = anchor.attributes;
  const [from, to] = ["from", "to"].map((corner) =>
    child(child(anchor, corner), insertion.axis === "rows" ? "row" : "col"),
  );
  if (editAs === "absolute" || !from) return;
  const moves = Number(textOf(from)) >= insertion.before;
  for (const edge of moves || editAs === "twoCell" ? [from, to] : []) {
    if (edge) edge.children = [String(shiftIndex(Number(textOf(edge)), insertion))];
  }
}

const NOTE_BOX = /<(\w+:)ClientData\b[^<>]*>[^]{0,4000}?<\/\1ClientData>/g;

/** The boxes of notes are VML, which is often not well-formed XML, so it is edited as text, byte for character. */
function shiftNoteBoxes(parts: Package, part: string, insertion: Insertion): void {
  const before = Array.from(parts.bytes(part), (byte) => String.fromCharCode(byte)).join("");
  const after = before.replace(NOTE_BOX, (box) => shiftedNoteBox(box, insertion));
  if (after !== before)
    parts.replaceBytes(
      part,
      Uint8Array.from(after, (character) => character.charCodeAt(0)),
    );
}

function shiftedNoteBox(box: string, insertion: Insertion): string {
  const field = (name: string): RegExp => new RegExp(`(?<=<\\w+:${name}>)[^<]*`);
  const [row, column] = ["Row", "Column"].map((name) => Number(field(name).exec(box)?.[0]));
  if (!isMoved({ row, column }, insertion)) return box;
  const add = (index: string): string => String(Number(index) + insertion.count);
  // An anchor lists column, offset, row and offset, for two corners.
  const anchorField = insertion.axis === "rows" ? 2 : 0;
  const shiftCorners = (anchor: string): string =>
    anchor
      .split(",")
      .map((value, index) => (index % 4 === anchorField ? add(value) : value))
      .join(",");
  return box.replace(field(insertion.axis === "rows" ? "Row" : "Column"), add).replace(field("Anchor"), shiftCorners);
}
