import type { CellRef } from "../workbook/address";
import { isBlank } from "./labels";
import { VALUES, type BlankMeaning } from "./messages/values";
import type { ModelCells } from "./model";
import type { Notes } from "./notes";
import { isAmbiguous, isDash, parseNumberText, type DecimalMark, type NumberText } from "./number-text";
import type { Entry } from "./view";

/** The decimal marks that the text numbers of each sheet were shown to use. */
export type MarksBySheet = ReadonlyMap<string, ReadonlySet<DecimalMark>>;

export interface NumberOptions {
  readonly blankMeans: BlankMeaning;
  /** 1,000 where the label says k€, so that `250k` is 250. */
  readonly scale?: number | null;
}

/** Notes a problem and returns true if the cell shows an error or has no stored value. */
export function reportFault({ cell, value }: Entry, { problems }: Notes): boolean {
  if (value === null || typeof value !== "object" || value.kind === "date") return false;
  if (value.kind === "error") problems.add(cell, VALUES.errorValue, value.text);
  else problems.add(cell, VALUES.uncalculated);
  return true;
}

/** Reads cells as numbers. Only other cells can settle `1,049`, so a first pass gathers their marks for a second. */
export class NumberReader {
  readonly marksSeen = new Map<string, Set<DecimalMark>>();
  metAmbiguity = false;
  private readonly converted = new Map<CellRef, number>();
  private readonly sheetsWithSuffixes = new Set<string>();

  constructor(
    private readonly notes: Notes,
    private readonly knownMarks: MarksBySheet,
  ) {}

  /** Null for a blank or a dash, and for a cell that is wrong, which it notes. */
  read(entry: Entry, options: NumberOptions): number | null {
    const { cell, value } = entry;
    if (typeof value === "number") return value || 0;
    if (isBlank(value) || isDash(value) || reportFault(entry, this.notes)) return null;
    const text = typeof value === "string" ? parseNumberText(value) : null;
    if (text) return this.readText(entry, text, options.scale ?? null);
    this.notes.problems.add(cell, VALUES.notANumber, { value, blankMeans: options.blankMeans });
    return null;
  }

  /** Records that the cell stands for a number other than the one it holds. */
  convert(cell: CellRef, value: number): number {
    this.converted.set(cell, value);
    return value;
  }

  convertedNumbers(): ModelCells["convertedNumbers"] {
    return Array.from(this.converted, ([cell, value]) => ({ cell, value }));
  }

  private readText({ cell, value }: Entry, { readings, multiplier }: NumberText, scale: number | null): number | null {
    const number = isAmbiguous(readings) ? this.settle(cell.sheet, readings) : this.witness(cell.sheet, readings);
    if (number === null) {
      this.notes.problems.add(cell, VALUES.ambiguousNumber, { value, readings });
      return null;
    }
    if (multiplier !== null && scale === null && !this.sheetsWithSuffixes.has(cell.sheet)) {
      this.sheetsWithSuffixes.add(cell.sheet);
      this.notes.warnings.add(cell, VALUES.suffixExpanded, { value, number });
    }
    return this.convert(cell, multiplier === null ? number : number / (scale ?? 1));
  }

  private witness(sheet: string, readings: NumberText["readings"]): number | null {
    if (readings["."] !== readings[","]) {
      const marks = this.marksSeen.get(sheet) ?? new Set();
      this.marksSeen.set(sheet, marks.add(readings["."] === null ? "," : "."));
    }
    return readings["."] ?? readings[","];
  }

  /** The cell's own sheet decides, and the other sheets only if it says nothing. */
  private settle(sheet: string, readings: NumberText["readings"]): number | null {
    this.metAmbiguity = true;
    const everywhere = (): Set<DecimalMark> => new Set([...this.knownMarks.values()].flatMap((marks) => [...marks]));
    const [mark, ...others] = this.knownMarks.get(sheet) ?? everywhere();
    return mark !== undefined && others.length === 0 ? readings[mark] : null;
  }
}
