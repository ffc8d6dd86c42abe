// The hidden sheet that compares the inputs with their snapshot, and so gives the status.
import type { Model } from "../../../read/model";
import { INPUT_NAMES } from "../../../read/names";
import { clip, referenceTo, type Area } from "../../../workbook/address";
import type { CellValue } from "../../../workbook/grid";
import type { Cell, SheetContent } from "../../../workbook/sheet";
import { RESULT_NAMES, STATUS_POSITION, STATUS_TEXTS } from "../../report";
import { Snapshot } from "./snapshot";
import { findCells, isNumber, watchedInputs, type Role, type WatchedInput } from "./watched";
import { WorkingSheet } from "../working-sheet";

export interface Checks {
  readonly content: SheetContent;
  readonly snapshot: Snapshot;
  /** What each result sheet shows as its status. */
  readonly status: Cell;
  /** A formula for the number of changes that What If cannot follow. */
  readonly unfollowedChanges: string;
}

export interface ChecksOptions {
  readonly sheetName: string;
  readonly fingerprint: string;
}

/** Formulas that each count something wrong, and give 0 if nothing is. */
interface Check {
  readonly changes: string;
  readonly unfollowed: string | null;
}

const FINGERPRINT_POSITION = { row: 2, column: 0 };
const SUPERSEDED = "Out of date: this sheet is from an earlier solve.";

export function checksSheet(model: Model, { sheetName, fingerprint }: ChecksOptions): Checks {
  const sheet = new WorkingSheet(sheetName, "Tells whether the inputs have changed since the last solve.");
  const watched = watchedInputs(model);
  const snapshot = new Snapshot(sheet, watched);
  const checks = watched.flatMap((entry) => [
    ...entry.areas.map(({ area, role }) => compareCells(area, snapshot.copyOf(entry, area), role)),
    ...compareExtent(entry),
  ]);
  checks.push(...checkAbsentNames(model));
  // An error, as from deleted cells, counts as a change.
  const counting = (formula: string | null): Cell | null =>
    formula === null ? null : { value: 0, formula: `IFERROR(${formula},1)` };
  const changes = sheet.fill(sheet.reserve("Changes", checks.length), (row) => counting(checks[row].changes));
  const unfollowed = sheet.addBeside(changes, "Those that What If cannot follow", (row) =>
    counting(checks[row].unfollowed),
  );

  const { upToDate, outOfDate } = STATUS_TEXTS;
  const verdict = `IF(SUM(${referenceTo(changes)})=0,"${upToDate}","${outOfDate}")`;
  sheet.put(STATUS_POSITION, { value: upToDate, formula: verdict });
  sheet.put(FINGERPRINT_POSITION, { value: fingerprint });
  // A user's copy of a result sheet is not rewritten, so it must not take on the status of later results.
  const isThisSolve = `${referenceTo({ sheet: sheetName, ...FINGERPRINT_POSITION })}="${fingerprint}"`;
  const status = `IFERROR(IF(${isThisSolve},${RESULT_NAMES.status},"${SUPERSEDED}"),"${outOfDate}")`;
  return {
    content: { rows: sheet.rows, layout: {}, names: { [RESULT_NAMES.status]: STATUS_POSITION } },
    snapshot,
    status: { value: upToDate, formula: status },
    unfollowedChanges: `SUM(${referenceTo(unfollowed)})`,
  };
}

function compareCells(area: Area, copy: Area, role: Role): Check {
  const [now, then] = [referenceTo(area), referenceTo(copy)];
  const resized = `(ROWS(${now})*COLUMNS(${now})<>${area.rows * area.columns})`;
  // EXACT sees letter case and tells a blank from 0; "=" tells a number from the same number as text.
  // Without &"", LibreOffice would compare numbers as their cells' formats show them.
  const differs = `(1-EXACT(${now}&"",${then}&"")*(${now}=${then}))`;
  const changes = `${resized}+SUMPRODUCT(${differs})`;
  const unfollowed = { labels: changes, numbers: `${resized}+SUMPRODUCT(ISTEXT(${now})*${differs})`, words: null };
  return { changes, unfollowed: unfollowed[role] };
}

/** Catches a name or table that has grown, and anything typed in the part of a name that lies beyond the reach. */
function compareExtent({ input, reach }: WatchedInput): Check[] {
  const { name, scope, table, area } = input;
  // Not every program follows a name that is scoped to a sheet, or that stands for a table.
  const whole = scope === null && table === null ? name : referenceTo(area);
  const counts = [`(ROWS(${whole})<>${area.rows})+(COLUMNS(${whole})<>${area.columns})`];
  const read = clip(area, reach);
  if (table !== null) {
    // Excel takes into a table whatever is typed just below it or just to its right.
    const below = { ...area, row: area.row + area.rows, rows: 1 };
    const beside = { ...area, column: area.column + area.columns, columns: 1 };
    const filled = [below, beside].flatMap((edge) => findCells(input, edge, isCounted)).length;
    counts.push(`ABS(${countFilled(below)}+${countFilled(beside)}-${filled})`);
  } else if (!read || read.rows < area.rows || read.columns < area.columns) {
    counts.push(`ABS(${countFilled(area)}-(${read ? countFilled(read) : 0}))`);
  }
  return counts.map((changes) => ({ changes, unfollowed: changes }));
}

/** Catches a first table of rules, say, that is added after the solve. Until then its name is an error, so counts 0. */
function checkAbsentNames({ cells }: Model): Check[] {
  const present = new Set(cells.inputs.map(({ name }) => name.toLowerCase()));
  const absent = Object.values(INPUT_NAMES).filter((name) => !present.has(name.toLowerCase()));
  return absent.map((name) => `IFERROR(ROWS(${name}),0)`).map((changes) => ({ changes, unfollowed: changes }));
}

/** Counts numbers and texts. COUNTA would also count the formulas that give an empty text. */
function countFilled(area: Area): string {
  return `COUNT(${referenceTo(area)})+COUNTIF(${referenceTo(area)},"?*")`;
}

function isCounted(value: CellValue): boolean {
  return typeof value === "string" || isNumber(value);
}
