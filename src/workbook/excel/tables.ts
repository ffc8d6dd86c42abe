// A table grows into the empty line after it, and nothing else on its sheet moves.
import { localAddress, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../address";
import { step, type Outbox, type Step } from "./outbox";
import { locate, locateValues, rangeOf, type Query } from "./request";
import type { ChangeOf } from "./survey";
import { writeSteps } from "./write";

type Growth = ChangeOf<"addTableRow" | "addTableColumn">;

interface Direction {
  readonly start: "row" | "column";
  readonly length: "rows" | "columns";
  readonly sheetLength: number;
  readonly back: "Up" | "Left";
}

const DIRECTIONS: Record<Growth["kind"], Direction> = {
  addTableRow: { start: "row", length: "rows", sheetLength: SHEET_ROWS, back: "Up" },
  addTableColumn: { start: "column", length: "columns", sheetLength: SHEET_COLUMNS, back: "Left" },
};

export async function growTable(growth: Growth, outbox: Outbox): Promise<Step[]> {
  const direction = DIRECTIONS[growth.kind];
  const { start, length, sheetLength, back } = direction;
  const { area, hasHeadings, hasTotals } = await outbox.flushAndAsk(shapeOf(growth.table));
  const end = area[start] + area[length];
  const beyond = { ...area, [start]: end, [length]: sheetLength - end };
  const neighbour = await outbox.flushAndAsk(firstFilled(beyond, direction));
  const hasRoom = neighbour !== end && !(hasTotals && growth.kind === "addTableRow");

  if (hasRoom && Office.context.requirements.isSetSupported("ExcelApi", "1.13")) {
    const grown = localAddress({ ...area, [length]: area[length] + 1 });
    const resize = step((workbook) => workbook.tables.getItem(growth.table).resize(grown));
    const needsHeading = growth.kind === "addTableColumn" && hasHeadings;
    return [resize, ...(needsHeading ? writeSteps(beyond, [[{ value: growth.heading }]]) : [])];
  }

  outbox.add([addLineStep(growth)]);
  if (!hasRoom || neighbour === null) return [];
  // Adding a line may push the cells beyond it along. If it has, taking out the empty line brings them back.
  const rest = { ...beyond, [start]: end + 1, [length]: beyond[length] - 1 };
  const wasPushed = (await outbox.flushAndAsk(firstFilled(rest, direction))) === neighbour + 1;
  return wasPushed ? [step((workbook) => rangeOf(workbook, { ...rest, [length]: 1 }).delete(back))] : [];
}

function addLineStep(growth: Growth): Step {
  return step((workbook) => {
    const table = workbook.tables.getItem(growth.table);
    if (growth.kind === "addTableRow") table.rows.add();
    else table.columns.add(-1, undefined, growth.heading);
  });
}

function shapeOf(name: string): Query<{ area: Area; hasHeadings: boolean; hasTotals: boolean }> {
  return (workbook) => {
    const table = workbook.tables.getItem(name).load("showHeaders,showTotals");
    const area = locate(table.getRange());
    return () => ({ area: area(), hasHeadings: table.showHeaders, hasTotals: table.showTotals });
  };
}

/** The first row or column of the area that holds a value; null if none does. */
function firstFilled(area: Area, { start }: Direction): Query<number | null> {
  return (workbook) => {
    const used = locateValues(rangeOf(workbook, area));
    return () => used()?.[start] ?? null;
  };
}
