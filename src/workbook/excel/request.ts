import { localAddress, type Area, type CellRef } from "../address";
import { explainFailure } from "./faults";

/** Queues calls, and returns what gathers their answers once Excel has replied. */
export type Query<Answer> = (workbook: Excel.Workbook) => () => Answer;

/**
 * One round trip. No proxy outlives its trip, so this does without `Excel.run`, which would spend two more actions on
 * each range to keep it alive, and a further trip to let it go.
 */
export async function ask<Answer>(query: Query<Answer>): Promise<Answer> {
  const context = new Excel.RequestContext();
  const gather = query(context.workbook);
  await send(context);
  return gather();
}

export async function send(context: Excel.RequestContext): Promise<void> {
  try {
    await context.sync();
  } catch (error) {
    throw explainFailure(error);
  }
}

/** The same question about several things, in one trip. */
export function forEachOf<Item, Answer>(items: readonly Item[], query: (item: Item) => Query<Answer>): Query<Answer[]> {
  return (workbook) => {
    const gatherers = items.map((item) => query(item)(workbook));
    return () => gatherers.map((gather) => gather());
  };
}

/** Several questions in one trip, each answered under its own key. */
export function allOf<Answers extends object>(queries: {
  readonly [Key in keyof Answers]: Query<Answers[Key]>;
}): Query<Answers> {
  return (workbook) => {
    const gatherers = Object.entries<Query<unknown>>(queries).map(([key, query]) => ({ key, gather: query(workbook) }));
    return () => Object.fromEntries(gatherers.map(({ key, gather }) => [key, gather()])) as Answers;
  };
}

const sheetsInUse = new WeakMap<Excel.Workbook, Map<string, Excel.Worksheet>>();

/** Each look-up is an action, so a trip looks each sheet up once. */
export function sheetOf(workbook: Excel.Workbook, name: string): Excel.Worksheet {
  const sheets = sheetsInUse.get(workbook) ?? new Map<string, Excel.Worksheet>();
  const sheet = sheets.get(name) ?? workbook.worksheets.getItem(name);
  sheetsInUse.set(workbook, sheets.set(name, sheet));
  return sheet;
}

/** With no scope, those of the workbook. */
export function namesOf(workbook: Excel.Workbook, scope?: string | null): Excel.NamedItemCollection {
  return (scope ? sheetOf(workbook, scope) : workbook).names;
}

export function rangeOf(workbook: Excel.Workbook, place: Area | CellRef): Excel.Range {
  return sheetOf(workbook, place.sheet).getRange(localAddress(place));
}

/** Where a range lies, in numbers: an address would have to be parsed, sheet name and all. */
export function locate(range: Excel.Range): () => Area {
  range.load("rowIndex,columnIndex,rowCount,columnCount,worksheet/name");
  return () => ({
    sheet: range.worksheet.name,
    row: range.rowIndex,
    column: range.columnIndex,
    rows: range.rowCount,
    columns: range.columnCount,
  });
}

/** The part of a range or a sheet that holds values; null if none does. */
export function locateValues(within: Excel.Range | Excel.Worksheet): () => Area | null {
  return locateIfAny(within.getUsedRangeOrNullObject(true));
}

function locateIfAny(range: Excel.Range): () => Area | null {
  const area = locate(range);
  return () => (range.isNullObject ? null : area());
}
