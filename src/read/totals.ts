// What tells a line of totals from a line of data.
import { parseRectangle } from "../workbook/address";
import { wordsOf } from "./labels";
import { likelyNumber } from "./number-text";
import type { View } from "./view";

const TOTAL =
  "(?:(?:grand|sub|sous) ?)?(?:totals?|totaux|totale|sum|suma|summa|summe|somme|gesamt|totaal|итого|合計|合计)";
const ONLY_TOTAL = new RegExp(`^(?:portfolio )?${TOTAL}(?: (?:all )?projects| portfolio| general)?$|^overall$`);
const WITH_TOTAL = new RegExp(`^${TOTAL} | ${TOTAL}$|^all projects$`);
const FOOTER =
  /^(?:total )?(?:budgets?|limits?|available|capacity|remaining|unused|slack|average|mean|median|count|min|max|minimum|maximum)(?: (?:budget|limit|available|left|remaining|used))?$/;
const AGGREGATE = /^[-+(]*(?:(?:ROUND|IFERROR)\()?(?:SUM|SUMPRODUCT|SUBTOTAL|AGGREGATE|AVERAGE)\(/i;
const RANGE = /(?<![!\w$])\$?[A-Z]{1,3}\$?\d+:\$?[A-Z]{1,3}\$?\d+/g;
/** Totals are often typed rounded. */
const TOLERANCE = 1e-3;

/** "only" for `Total`; "partly" for `Total IT`, which `Total quality` cannot be told from by its words. */
export function totalWording(label: string): "only" | "partly" | null {
  const words = wordsOf(label.replace(/\([^()]*\)/, ""));
  return ONLY_TOTAL.test(words) ? "only" : WITH_TOTAL.test(words) ? "partly" : null;
}

/** `Budget`, `Remaining` and the like, which stand under a totals row. */
export function isFooterWord(label: string): boolean {
  return FOOTER.test(wordsOf(label.replace(/\([^()]*\)/, "")));
}

/** `Capital budget` or `Max spend`; but a project, too, may be called `Budget tool`. */
export function mentionsLimit(label: string): boolean {
  return /\b(budgets?|limits?|available|capacity|max|maximum|ceiling|cap)\b/.test(wordsOf(label));
}

export function numbersIn(view: View, line: number, positions: readonly number[]): Map<number, number> {
  const numbers = new Map<number, number>();
  for (const position of positions) {
    const number = likelyNumber(view.value(line, position));
    if (number !== null) numbers.set(position, number);
  }
  return numbers;
}

/** For each range on its own sheet that a formula aggregates: whether it spans several lines, and not this one. */
function spansOtherLines(view: View, line: number, formula: string): boolean[] {
  return (formula.match(RANGE) ?? []).map(parseRectangle).map((range) => {
    if (!range) return false;
    const [first, count] = view.onItsSide ? [range.column, range.columns] : [range.row, range.rows];
    const isInTable = first >= view.lines[0] && first <= view.lines[view.lines.length - 1];
    return isInTable && count > 1 && (line < first || line >= first + count);
  });
}

/** "ofTable" if most of the line's numbers are SUM or SUMPRODUCT of other lines; "some" if they sum names or tables. */
export function aggregation(view: View, line: number, positions: readonly number[]): "ofTable" | "some" | null {
  const formulas = positions.map((position) => view.formula(line, position)).filter((formula) => formula !== null);
  const spans = formulas.filter((formula) => AGGREGATE.test(formula)).map((sum) => spansOtherLines(view, line, sum));
  if (spans.length === 0) return null;
  const half = numbersIn(view, line, positions).size / 2;
  if (spans.filter((ranges) => ranges.includes(true)).length > half) return "ofTable";
  return spans.filter((ranges) => ranges.length === 0 || ranges.includes(true)).length > half ? "some" : null;
}

/** The running sums of some lines, by position. */
export class Sums {
  private readonly sums = new Map<number, number>();
  private readonly largest = new Map<number, number>();
  lines = 0;

  add(numbers: ReadonlyMap<number, number>): void {
    this.lines++;
    for (const [position, number] of numbers) {
      this.sums.set(position, (this.sums.get(position) ?? 0) + number);
      this.largest.set(position, Math.max(this.largest.get(position) ?? 0, Math.abs(number)));
    }
  }

  /** The share of the numbers, zeros aside, that are these sums. */
  shareMatching(numbers: ReadonlyMap<number, number>): number {
    return shareOf(numbers, (position, number) => {
      return Math.abs(number - (this.sums.get(position) ?? 0)) <= TOLERANCE * Math.abs(number);
    });
  }

  /** The share that is larger than any one line's, as in a total that is out of date. */
  shareExceeding(numbers: ReadonlyMap<number, number>): number {
    return shareOf(numbers, (position, number) => Math.abs(number) > (this.largest.get(position) ?? 0));
  }
}

function shareOf(numbers: ReadonlyMap<number, number>, test: (position: number, number: number) => boolean): number {
  const telling = [...numbers].filter(([, number]) => number !== 0);
  return telling.filter(([position, number]) => test(position, number)).length / Math.max(1, telling.length);
}
