import { boundTitle } from "../../analysis/words";
import type { Remedy } from "../../model/analysis";
import { formatExactly } from "../../model/words";
import { cellOfConstraint } from "../../read/constraint-cell";
import type { Model } from "../../read/model";
import { FORMATS } from "../number-formats";
import type { Table } from "./page";

/** The start of a table of changes to limits. Values show in full, as the user is to type them. */
export function looseningTable<Row extends Remedy>({ problem, cells }: Model, rows: readonly Row[]): Table<Row> {
  const values = rows.flatMap(({ from, to }) => [from, to]);
  const decimals = Math.max(...values.map((value) => formatExactly(value).split(".")[1]?.length ?? 0));
  const format = decimals === 0 ? FORMATS.whole : `${FORMATS.whole}.${"0".repeat(decimals)}`;
  return {
    rows,
    name: {
      heading: "Limit",
      of: ({ constraint }) => boundTitle(problem, constraint),
      linkOf: ({ constraint }) => cellOfConstraint(cells, constraint),
    },
    figures: [
      { heading: "From", of: ({ from }) => from, format },
      { heading: "To", of: ({ to }) => to, format },
      { heading: "Change", of: ({ from, to }) => to - from, format: `+${format};-${format}` },
    ],
  };
}
