// What the other inputs say about the project table, before it is read.
import type { Input } from "../inputs";
import { exactKey, labelOf } from "../labels";
import type { NamedInput } from "../model";
import { likelyNumber } from "../number-text";
import { aggregation, numbersIn, Sums, totalWording } from "../totals";
import { View } from "../view";

const LABEL_COLUMNS = 3;

function viewOf({ grid, area }: NamedInput): View {
  return new View(grid, area);
}

/** The words of rules and listed interactions. A line with a single word is a title or a total. */
function wordsInList(view: View): string[] {
  return view.lines.flatMap((line) => {
    const values = view.positions.map((position) => view.value(line, position));
    const words = values.filter((value) => typeof value === "string").filter((text) => likelyNumber(text) === null);
    return words.length > 1 ? words.flatMap((word) => [word, ...word.split(/[;,]/)]) : [];
  });
}

/** The labels of a matrix's rows that also head a column, but for those of rows that add up the ones above. */
function labelsInMatrix(view: View): string[] {
  const labelsAt = (line: number, positions: readonly number[]): string[] =>
    positions
      .flatMap((position) => (typeof view.value(line, position) === "string" ? [view.value(line, position)] : []))
      .flatMap((value) => labelOf(value) ?? []);
  const topLines = view.firstFilledLines(LABEL_COLUMNS);
  const across = new Set(topLines.flatMap((line) => labelsAt(line, view.positions.slice(1))).map(exactKey));
  return view.lines.flatMap((line) => {
    const labels = labelsAt(line, view.positions.slice(0, LABEL_COLUMNS)).filter((label) =>
      across.has(exactKey(label)),
    );
    if (labels.length === 0 || !view.positions.some((position) => likelyNumber(view.value(line, position)) !== null)) {
      return [];
    }
    const isTotal =
      aggregation(view, line, view.positions) !== null || (labels.some(totalWording) && addsUp(view, line));
    return isTotal ? [] : labels;
  });
}

function addsUp(view: View, line: number): boolean {
  const sums = new Sums();
  for (const above of view.lines.filter((other) => other < line)) sums.add(numbersIn(view, above, view.positions));
  return sums.shareMatching(numbersIn(view, line, view.positions)) > 0.5;
}

/** Tells a project that is called "Total" from a total. It looks only when first asked, which is seldom. */
export function mentionedProjects(inputs: readonly Input[]): (label: string) => boolean {
  let keys: Set<string> | undefined;
  const mentionsIn = ({ role: { kind }, cells }: Input): string[] => {
    if (cells && (kind === "rules" || kind === "interactions")) return wordsInList(viewOf(cells));
    return cells && (kind === "input" || kind === "output" || kind === "probability")
      ? labelsInMatrix(viewOf(cells))
      : [];
  };
  return (label) => (keys ??= new Set([...new Set(inputs.flatMap(mentionsIn))].map(exactKey))).has(exactKey(label));
}
