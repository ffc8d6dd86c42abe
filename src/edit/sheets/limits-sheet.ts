import type { MeasureKind } from "../../model/problem";
import { INPUT_NAMES, KIND_WORDS, LIMIT_HEADINGS } from "../../read/names";
import type { CellRef } from "../../workbook/address";
import type { Entry, InputColumn, InputSheet, InputTable } from "./input-sheet";

/** One row of the limits table. What is left out stays blank. */
export interface LimitRow {
  readonly measure: string;
  readonly kind?: MeasureKind;
  readonly min?: number | null;
  readonly max?: number | null;
  /** The user's cell that Max is to follow. */
  readonly maxCell?: CellRef | null;
  readonly weight?: number;
  readonly category?: string | null;
  readonly errorMargin?: number | null;
}

const COLUMNS: readonly InputColumn[] = [
  { heading: LIMIT_HEADINGS.measure, holds: "text", leastWidth: 22 },
  { heading: LIMIT_HEADINGS.kind, holds: "text", list: { choices: Object.values(KIND_WORDS), strict: true } },
  { heading: LIMIT_HEADINGS.min, holds: "number", leastWidth: 12 },
  { heading: LIMIT_HEADINGS.max, holds: "number", leastWidth: 12 },
  { heading: LIMIT_HEADINGS.weight, holds: "number" },
  { heading: LIMIT_HEADINGS.category, holds: "text" },
  { heading: LIMIT_HEADINGS.errorMargin, holds: "percentage" },
];

function recordOf({ measure, kind, min, max, maxCell, weight, category, errorMargin }: LimitRow): Entry[] {
  const linkedMax = typeof max === "number" && maxCell ? { amount: max, cell: maxCell } : max;
  return [measure, kind && KIND_WORDS[kind], min, linkedMax, weight, category, errorMargin].map(
    (entry) => entry ?? null,
  );
}

export function limitsSheet(rows: readonly LimitRow[], below: readonly InputTable[] = []): InputSheet {
  const records = rows.map(recordOf);
  return {
    title: "Limits",
    help: [
      "Type a budget under Max and a target under Min. A Category confines the row to that category's projects.",
      "Revenue is outputs plus scores less inputs, each times its Weight. With Weight 0, a measure is only a limit.",
    ],
    tables: [{ name: INPUT_NAMES.limits, columns: COLUMNS, records, spareRows: 5 }, ...below],
  };
}
