// Headings on one line or two. Merged cells are not visible to us: they are a label followed by blanks.
import type { CellRef } from "../workbook/address";
import type { CellValue } from "../workbook/grid";
import { exactKey, isBlank, labelOf } from "./labels";
import { PROJECT_HEADINGS } from "./names";
import { isDash, likelyNumber } from "./number-text";
import type { View } from "./view";
import { projectFieldOf } from "./vocabulary";

export interface Heading {
  readonly position: number;
  /** Two lines are joined: `Cost` over `2027` is `Cost 2027`. */
  readonly name: string;
  /** What it answers to: its name, then the lower heading alone, then the upper. */
  readonly labels: readonly string[];
  readonly cell: CellRef;
}

const LINES_SAMPLED = 20;

function isYear(value: CellValue): boolean {
  return /^(19[89]|2[01]\d)\d$/.test(labelOf(value) ?? "");
}

function isPeriod(value: CellValue): boolean {
  return isYear(value) || (typeof value === "object" && value?.kind === "date");
}

/** Words, dates and years can head a column; other numbers are data. */
export function canBeHeading(value: CellValue): boolean {
  if (typeof value !== "string") return isPeriod(value);
  return !isBlank(value) && !isDash(value) && (isYear(value) || likelyNumber(value) === null);
}

function filledPositions(view: View, line: number): number[] {
  return view.positions.filter((position) => view.isFilled(line, position));
}

/** Holds nothing but labels, or periods numbered 1, 2, 3. */
function isLabelLine(view: View, line: number): boolean {
  const values = filledPositions(view, line).map((position) => view.value(line, position));
  const numbers = values.filter((value) => !canBeHeading(value)).map(likelyNumber);
  const counts = numbers.every((number, index) => number === 1 || number === (numbers[index - 1] ?? 0) + 1);
  return values.length > 0 && (numbers.length === 0 || (counts && numbers.includes(2)));
}

/** A year is left out of this: it could as well be the cost of a project whose name is missing. */
function isWordOverNumbers(view: View, line: number, position: number): boolean {
  const value = view.value(line, position);
  if (!canBeHeading(value) || isYear(value)) return false;
  const below = Array.from({ length: LINES_SAMPLED }, (_, step) => view.value(line + 1 + step, position));
  const filled = below.filter((other) => !isBlank(other));
  return filled.filter((other) => likelyNumber(other) !== null).length * 2 > filled.length;
}

function continuesBelow(view: View, upper: number, isKnown: (label: string) => boolean): boolean {
  const lower = upper + 1;
  if (!view.lines.includes(lower) || !isLabelLine(view, lower)) return false;
  const [upperStart] = filledPositions(view, upper);
  const positions = filledPositions(view, lower);
  const [start] = positions;
  const splitsAHeading = positions.slice(1).some((position) => !view.isFilled(upper, position));
  if (start > upperStart) {
    return splitsAHeading || positions.some((position) => isWordOverNumbers(view, lower, position));
  }
  const corner = labelOf(view.value(lower, start)) ?? "";
  const isRepeated = exactKey(corner) === exactKey(labelOf(view.value(upper, start)) ?? "");
  const hasPeriods = positions.slice(1).some((position) => isPeriod(view.value(lower, position)));
  if (isRepeated || projectFieldOf(corner) === PROJECT_HEADINGS.project) return true;
  return start < upperStart && (isKnown(corner) || (splitsAHeading && hasPeriods));
}

/** Group headings, as against a title or a line such as "Budget: 2000". */
function continuesAbove(view: View, lower: number): boolean {
  const upper = lower - 1;
  if (!view.lines.includes(upper) || !isLabelLine(view, upper)) return false;
  const groups = filledPositions(view, upper);
  const positions = filledPositions(view, lower);
  const labels = positions.map((position) => exactKey(labelOf(view.value(lower, position)) ?? ""));
  const needsGroups =
    new Set(labels).size < labels.length || positions.some((position) => isPeriod(view.value(lower, position)));
  if (!view.isFilled(upper, positions[0])) return groups.length > 1 || needsGroups;
  return groups.length > 1 && needsGroups;
}

export interface HeadingOptions {
  readonly isKnown: (label: string) => boolean;
  readonly headingRows?: 1 | 2;
}

/** The one or two lines of headings that `line` is one of. */
export function headingLinesAround(view: View, line: number, { isKnown, headingRows }: HeadingOptions): number[] {
  if (headingRows === 1) return [line];
  if (continuesBelow(view, line, isKnown)) return [line, line + 1];
  if (continuesAbove(view, line)) return [line - 1, line];
  if (headingRows !== 2) return [line];
  return view.lines.includes(line - 1) && !view.isEmptyLine(line - 1) ? [line - 1, line] : [line, line + 1];
}

export function headingsOf(view: View, lines: readonly number[], positions = view.positions): Heading[] {
  const lowerLine = lines[lines.length - 1];
  const headings: Heading[] = [];
  let group: { readonly label: string; readonly ofPeriods: boolean } | null = null;
  for (const position of positions) {
    const lowerValue = view.value(lowerLine, position);
    const lower = labelOf(lowerValue);
    const upper = lines.length > 1 ? labelOf(view.value(lines[0], position)) : null;
    const isPeriodic = isPeriod(lowerValue);
    if (upper !== null) group = { label: upper, ofPeriods: isPeriodic };
    else if (group && group.ofPeriods !== isPeriodic) group = null;
    const cell = view.cell(lower === null ? lines[0] : lowerLine, position);
    const alone = lower ?? upper;
    if (lower !== null && group && exactKey(lower) !== exactKey(group.label)) {
      const name = `${group.label} ${lower}`;
      headings.push({ position, name, labels: [name, lower, group.label], cell });
    } else if (alone !== null) {
      headings.push({ position, name: alone, labels: [alone], cell });
    }
    if (lower === null) group = null;
  }
  return headings;
}
