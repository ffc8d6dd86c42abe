// Sorts the lines under the project table's headings into projects, totals and the rest.
import { exactKey, labelOf } from "./labels";
import { aggregation, isFooterWord, mentionsLimit, numbersIn, Sums, totalWording } from "./totals";
import type { View } from "./view";

export interface SortedLine {
  readonly line: number;
  /**
   * A doubtful line could be either, and deserves a warning. A "footer" is a budget or the like under the totals.
   * A "remark" is probably no project; a "note" surely is none, such as the headings again.
   */
  readonly kind: "record" | "doubtfulRecord" | "total" | "doubtfulTotal" | "footer" | "remark" | "note" | "nameless";
}

export interface LineOptions {
  readonly namePosition: number;
  /** Whether the rest of the workbook treats this label as a project. */
  readonly isProject?: (label: string) => boolean;
}

interface Headed {
  readonly view: View;
  readonly headingLine: number;
}

/** By position. */
type Numbers = ReadonlyMap<number, number>;

interface Line {
  readonly line: number;
  readonly numbers: Numbers;
  readonly isLast: boolean;
}

const REMARK = /^(\*|(notes?|sources?|nb)\s*:)/i;

class LineSorter {
  private readonly view: View;
  private readonly others: readonly number[];
  private readonly heading: string;
  private readonly all = new Sums();
  private group = new Sums();
  private isUnderTotal = false;

  constructor(
    { view, headingLine }: Headed,
    private readonly options: LineOptions,
  ) {
    this.view = view;
    this.others = view.positions.filter((position) => position !== options.namePosition);
    this.heading = exactKey(labelOf(view.value(headingLine, options.namePosition)) ?? "");
  }

  sort(line: number, isLast: boolean): SortedLine {
    const numbers = numbersIn(this.view, line, this.others);
    const kind = this.view.isFilled(line, this.options.namePosition)
      ? this.kindOfNamed({ line, numbers, isLast })
      : this.kindOfNameless({ line, numbers, isLast });
    if (kind === "total" || kind === "doubtfulTotal") {
      this.group = new Sums();
      this.isUnderTotal = this.all.lines > 0;
    } else if (kind === "record" || kind === "doubtfulRecord") {
      for (const sums of [this.all, this.group]) sums.add(numbers);
      this.isUnderTotal = false;
    }
    return { line, kind };
  }

  private kindOfNamed({ line, numbers, isLast }: Line): SortedLine["kind"] {
    const name = labelOf(this.view.value(line, this.options.namePosition));
    if (name === null) return "record";
    const kind = this.kindByLooks(name, { line, numbers, isLast });
    return kind === "record" || this.options.isProject?.(name) ? "record" : kind;
  }

  private kindByLooks(name: string, { line, numbers, isLast }: Line): SortedLine["kind"] {
    if (numbers.size === 0 && (exactKey(name) === this.heading || REMARK.test(name))) return "note";
    if (this.isSpare(name, { line, numbers, isLast })) return "note";
    const summing = aggregation(this.view, line, this.others);
    const wording = totalWording(name);
    if (summing === "ofTable" || (summing !== null && (wording !== null || this.addsUp(numbers)))) return "total";
    if (wording === "only") return this.kindOfTotal(name, numbers);
    if (wording === "partly") {
      if (this.shareMatching(numbers) > 0.5) return "total";
      if (this.group.lines > 1 && (this.shareMatching(numbers) === 0.5 || this.group.shareExceeding(numbers) > 0.5)) {
        return /^total /i.test(name) ? "doubtfulRecord" : "doubtfulTotal";
      }
    }
    const isLikeBudget = this.isLikeBudget(name, numbers);
    if (this.isUnderTotal && (isFooterWord(name) || isLikeBudget)) return "footer";
    return isFooterWord(name) || (isLast && (isLikeBudget || this.addsUp(numbers))) ? "doubtfulRecord" : "record";
  }

  /** A line that is called "Total" and nothing else. */
  private kindOfTotal(name: string, numbers: Numbers): SortedLine["kind"] {
    if (this.shareMatching(numbers) >= 0.5 || ![...numbers.values()].some(Boolean)) return "total";
    return /^sub/i.test(name) || this.all.shareExceeding(numbers) > 0.5 ? "doubtfulTotal" : "doubtfulRecord";
  }

  /** A link to an empty cell shows 0, so a line of links that waits for a project is all zeros. */
  private isSpare(name: string, { line, numbers }: Line): boolean {
    const isLink = this.view.formula(line, this.options.namePosition) !== null;
    return name === "0" && isLink && ![...numbers.values()].some(Boolean);
  }

  private shareMatching(numbers: Numbers): number {
    return Math.max(this.all.shareMatching(numbers), this.group.shareMatching(numbers));
  }

  /** Whether the numbers alone make it a total: they are the sums of several lines. */
  private addsUp(numbers: Numbers): boolean {
    return [this.all, this.group].some((sums) => sums.lines > 1 && sums.shareMatching(numbers) > 0.5);
  }

  private isLikeBudget(name: string, numbers: Numbers): boolean {
    return mentionsLimit(name) && numbers.size > 0 && this.all.shareExceeding(numbers) > 0.5;
  }

  private kindOfNameless({ line, numbers }: Line): SortedLine["kind"] {
    const labels = this.others.flatMap((position) => labelOf(this.view.value(line, position)) ?? []);
    if (this.addsUp(numbers) || aggregation(this.view, line, this.others) !== null) return "total";
    if (totalWording(labels[0] ?? "") === "only") return "total";
    if (this.isUnderTotal && numbers.size === 0) return "note";
    return this.isUnderTotal && isFooterWord(labels[0] ?? "") ? "footer" : "nameless";
  }
}

/**
 * A name with nothing beside it is a group's title or a remark if it is set apart, nothing else calls it a project,
 * and the projects are unlike it.
 */
function withRemarks(
  sorted: readonly SortedLine[],
  { view, others, isProject }: { view: View; others: readonly number[]; isProject: (line: number) => boolean },
): SortedLine[] {
  const apart = new Set<number>();
  sorted.forEach(({ line, kind }, index) => {
    if (kind !== "record" || others.some((position) => view.isFilled(line, position))) return;
    const before = sorted[index - 1];
    const isApart = before?.kind !== "record" || before.line < line - 1 || apart.has(before.line);
    if (isApart && !isProject(line)) apart.add(line);
  });
  const projects = recordLinesOf(sorted).filter((line) => !apart.has(line));
  const isUnlike = (line: number): boolean => numbersIn(view, line, others).size > 0 || isProject(line);
  const isOnlyTheFirst = apart.size === 1 && apart.has(sorted[0].line);
  if (apart.size === 0 || isOnlyTheFirst || apart.size > projects.length || !projects.every(isUnlike)) {
    return [...sorted];
  }
  const hasSubtotals = sorted.filter(({ kind }) => kind === "total" || kind === "doubtfulTotal").length > 1;
  return sorted.map(({ line, kind }) => ({ line, kind: apart.has(line) ? (hasSubtotals ? "note" : "remark") : kind }));
}

/** Checks and ratios follow a table's one line of totals more often than projects do. */
function withDoubtsAfterTotal(sorted: readonly SortedLine[], isProject: (line: number) => boolean): SortedLine[] {
  const [total, another] = sorted.filter(({ kind }) => kind === "total");
  const records = recordLinesOf(sorted);
  const isClosing = total && !another && records.filter((line) => line < total.line).length * 2 > records.length;
  return sorted.map(({ line, kind }) => {
    const isDoubtful = isClosing && kind === "record" && line > total.line && !isProject(line);
    return { line, kind: isDoubtful ? "doubtfulRecord" : kind };
  });
}

/** Every line under the headings that holds anything. */
export function sortLines(layout: Headed, options: LineOptions): SortedLine[] {
  const { view, headingLine } = layout;
  const lines = view.lines.filter((line) => line > headingLine && !view.isEmptyLine(line));
  const sorter = new LineSorter(layout, options);
  const sorted = lines.map((line, index) => sorter.sort(line, index === lines.length - 1));
  const isProject = (line: number): boolean =>
    options.isProject?.(labelOf(view.value(line, options.namePosition)) ?? "") ?? false;
  const others = view.positions.filter((position) => position !== options.namePosition);
  return withDoubtsAfterTotal(withRemarks(sorted, { view, others, isProject }), isProject);
}

export function recordLinesOf(sorted: readonly SortedLine[]): number[] {
  return sorted.filter(({ kind }) => kind === "record" || kind === "doubtfulRecord").map(({ line }) => line);
}
