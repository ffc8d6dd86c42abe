// Finds the headings of a named table, and which of them are ours.
import type { Context } from "./context";
import { canBeHeading, headingsOf } from "./headings";
import { MARGIN, widen } from "./inputs";
import { labelOf } from "./labels";
import { detectLayout, type Heading, type LayoutHints, type TableLayout } from "./layout";
import { TABLES } from "./messages/tables";
import type { NamedInput } from "./model";
import type { Vocabulary } from "./vocabulary";

/** The position of each of our headings that a table has. */
export type Fields<Field extends string> = Partial<Record<Field, number>>;

export interface Headed {
  readonly input: NamedInput;
  readonly layout: TableLayout;
}

export function holdsOnlyLabels({ view, headingLine }: Pick<TableLayout, "view" | "headingLine">): boolean {
  return view.positions.every(
    (position) => !view.isFilled(headingLine, position) || canBeHeading(view.value(headingLine, position)),
  );
}

/** Where a name covers the records alone, the headings just before it are taken in. Null if there is nothing. */
export function findHeadings(input: NamedInput, hints: LayoutHints): Headed | null {
  const inside = detectLayout(input.grid, input.area, hints);
  let best = inside && { input, layout: inside };
  if (inside && inside.recognised > (holdsOnlyLabels(inside) ? 0 : 1)) return best;
  for (const onItsSide of hints.onItsSide === undefined ? [false, true] : [hints.onItsSide]) {
    for (let depth = 1; depth <= MARGIN; depth++) {
      const area = widen(input.area, onItsSide ? { left: depth } : { above: depth });
      const layout = detectLayout(input.grid, area, { ...hints, onItsSide });
      const start = onItsSide ? input.area.column : input.area.row;
      const isBetter = layout && layout.headingLine === start - 1 && layout.recognised > (best?.layout.recognised ?? 0);
      if (isBetter) best = { input: { ...input, area }, layout };
    }
  }
  return best;
}

/** The headings that could be each of our fields, the likeliest first. */
export function candidatesFor<Field extends string>(
  headings: readonly Heading[],
  vocabulary: Vocabulary<Field>,
): Map<Field, { heading: Heading; rank: number }[]> {
  const candidates = new Map<Field, { heading: Heading; rank: number }[]>();
  for (const heading of headings) {
    const terms = heading.labels.map((label) => vocabulary.find(label));
    const part = terms.findIndex((term) => term !== null);
    const term = terms[part];
    if (!term) continue;
    const alike = candidates.get(term.word) ?? [];
    alike.push({ heading, rank: part * 100 + term.rank });
    candidates.set(term.word, alike);
  }
  for (const alike of candidates.values()) alike.sort((first, second) => first.rank - second.rank);
  return candidates;
}

export function findFields<Field extends string>(
  headings: readonly Heading[],
  vocabulary: Vocabulary<Field>,
  { notes }: Context,
): Fields<Field> {
  const fields: Fields<Field> = {};
  for (const [field, [best, next]] of candidatesFor(headings, vocabulary)) {
    fields[field] = best.heading.position;
    if (next?.rank === best.rank) {
      notes.problems.add(next.heading.cell, TABLES.doubledHeading, { field, first: best.heading.cell });
    }
  }
  return fields;
}

/** Takes in a second line of headings if it adds some of ours, as in Min and Max under a merged "Limit". */
export function withSecondHeadings<Field extends string>(
  layout: TableLayout,
  vocabulary: Vocabulary<Field>,
): TableLayout {
  const { view, headingLine } = layout;
  const fieldAt = (line: number, position: number): Field | null =>
    vocabulary.wordFor(labelOf(view.value(line, position)) ?? "");
  const present = new Set(view.positions.map((position) => fieldAt(headingLine, position)));
  const addsField = (line: number, position: number): boolean => {
    const field = fieldAt(line, position);
    return field !== null && !present.has(field) && fieldAt(headingLine, position) === null;
  };
  const second = [headingLine + 1, headingLine - 1].find(
    (line) =>
      view.lines.includes(line) &&
      holdsOnlyLabels({ view, headingLine: line }) &&
      view.positions.some((position) => addsField(line, position)) &&
      view.positions.every((position) => !view.isFilled(line, position) || fieldAt(headingLine, position) === null),
  );
  if (second === undefined) return layout;
  const headingLines = [Math.min(headingLine, second), Math.max(headingLine, second)];
  const { recognised } = layout;
  return { view, headingLines, headingLine: headingLines[1], headings: headingsOf(view, headingLines), recognised };
}

/** A heading that shows an error could be any of ours, and its column would go unread. */
export function warnOfFaultyHeadings({ view, headingLines }: TableLayout, { notes }: Context): void {
  for (const line of headingLines) {
    const isFaulty = (position: number): boolean =>
      view.isFilled(line, position) && labelOf(view.value(line, position)) === null;
    for (const position of view.positions.filter(isFaulty)) {
      notes.warnings.add(view.cell(line, position), TABLES.faultyHeading);
    }
  }
}
