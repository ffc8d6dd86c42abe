// Where rows, columns, rectangles and references end up after an insertion.
import type { Position, Rectangle } from "../../address";
import { isSameName } from "../book";
import { AXIS_LENGTH, mapReferences, type Reference } from "../formula/references";
import type { Span } from "../sheet/rectangles";
import { fromOfficeText } from "../xml/escapes";

export type Axis = "rows" | "columns";

export interface Insertion {
  readonly sheet: string;
  readonly axis: Axis;
  readonly before: number;
  readonly count: number;
  /** The columns that new rows are confined to, or the rows for new columns, as when a table grows. Else all. */
  readonly band?: Span;
}

export const ACROSS = { rows: "columns", columns: "rows" } as const;
export const START = { rows: "row", columns: "column" } as const;

export function spanOf(rectangle: Rectangle, axis: Axis): Span {
  return { first: rectangle[START[axis]], last: rectangle[START[axis]] + rectangle[axis] - 1 };
}

export function withSpan<Place extends Rectangle>(place: Place, axis: Axis, { first, last }: Span): Place {
  return { ...place, [START[axis]]: first, [axis]: last - first + 1 };
}

export function isWithin(inner: Span, outer: Span | undefined): boolean {
  return !outer || (inner.first >= outer.first && inner.last <= outer.last);
}

export function isMoved(position: Position, { axis, before, band }: Insertion): boolean {
  const across = position[START[ACROSS[axis]]];
  return position[START[axis]] >= before && isWithin({ first: across, last: across }, band);
}

/** Whether the new rows or columns fall inside the rectangle, or would move only a part of it. */
export function isSplit(rectangle: Rectangle, { axis, before, band }: Insertion): boolean {
  const along = spanOf(rectangle, axis);
  const across = spanOf(rectangle, ACROSS[axis]);
  if (along.last < before || (band && (across.last < band.first || across.first > band.last))) return false;
  return along.first < before || !isWithin(across, band);
}

export function shiftIndex(index: number, { before, count }: Insertion): number {
  return index >= before ? index + count : index;
}

/** A span stops at the sheet's edge, and one of the whole length stays whole. Its start may be pushed off. */
function shiftSpan(span: Span, insertion: Insertion): Span {
  const edge = AXIS_LENGTH[insertion.axis] - 1;
  if (span.first === 0 && span.last === edge) return span;
  return { first: shiftIndex(span.first, insertion), last: Math.min(shiftIndex(span.last, insertion), edge) };
}

/** Null if it is pushed off the sheet. */
export function shiftRectangle(rectangle: Rectangle, insertion: Insertion): Rectangle | null {
  const { axis, band } = insertion;
  if (!isWithin(spanOf(rectangle, ACROSS[axis]), band)) return rectangle;
  const span = shiftSpan(spanOf(rectangle, axis), insertion);
  return span.first > span.last ? null : withSpan(rectangle, axis, span);
}

/** `home` is the formula's sheet. A name has none: what is relative in it follows the cell that uses it, and stays. */
export function shiftFormula(formula: string, home: string | null, insertion: Insertion): string {
  const { axis, band } = insertion;
  return mapReferences(formula, (reference) => {
    if (!pointsAt(reference, home, insertion.sheet) || !isWithin(referenceSpan(reference, ACROSS[axis]), band))
      return reference;
    if (home === null && reference[axis].some(({ isAbsolute }) => !isAbsolute)) return reference;
    return withReferenceSpan(reference, axis, shiftSpan(referenceSpan(reference, axis), insertion));
  });
}

export function pointsAt(reference: Reference, home: string | null, sheet: string): boolean {
  const target = reference.sheet === null ? home : fromOfficeText(reference.sheet);
  return target !== null && isSameName(target, sheet);
}

export function referenceSpan(reference: Reference, axis: Axis): Span {
  const indexes = reference[axis].map(({ index }) => index);
  if (indexes.length === 0) return { first: 0, last: AXIS_LENGTH[axis] - 1 };
  return { first: Math.min(...indexes), last: Math.max(...indexes) };
}

export function withReferenceSpan(reference: Reference, axis: Axis, span: Span): Reference {
  const old = referenceSpan(reference, axis);
  if (old.first === span.first && old.last === span.last) return reference;
  const coordinates = reference[axis].map(({ index, isAbsolute }, corner) => {
    const isFirst = old.first === old.last ? corner === 0 : index === old.first;
    return { index: isFirst ? span.first : span.last, isAbsolute };
  });
  return { ...reference, [axis]: coordinates };
}
