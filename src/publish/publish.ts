// The changes that replace old results with new ones. Excel may stop after any of them, so their order matters:
// every sheet says "incomplete" from before the first cell changes until after the last, and the stored ledgers
// always cover whatever cells of ours are on the sheets.
import { STATUS_POSITION, STATUS_TEXTS } from "../report/report";
import type { SheetKey } from "../report/live/working-sheet";
import { wholeSheet } from "../workbook/address";
import { dressSheet, nameCells, type Change } from "../workbook/changes";
import { withCell, type Cell, type CellRows, type SheetContent } from "../workbook/sheet";
import { addAnchoredSheet } from "./anchors";
import { ledgerOf } from "./ledger";
import { makeRoom, type Move, type Room } from "./make-room";
import { isResultSheet, type Site } from "./site";
import { createStore, writeEntries, type LastSolve } from "./store";
import { surveySheet } from "./survey";
import type { Ticks } from "./ticks";

export interface Publication {
  /** In tab order. Each has its status at `STATUS_POSITION`. */
  readonly sheets: ReadonlyMap<SheetKey, SheetContent>;
  readonly solve: LastSolve;
  /** Those of the old What If sheet, which the new one repeats. */
  readonly ticks: Ticks;
}

export interface Plan {
  readonly changes: readonly Change[];
  readonly moves: readonly Move[];
}

interface Target extends Room {
  readonly key: SheetKey;
  readonly sheet: string;
  readonly content: SheetContent;
}

const INCOMPLETE: Cell = { value: STATUS_TEXTS.incomplete, style: { bold: true, color: "#C50F1F" } };

export function planPublication(site: Site, publication: Publication): Plan {
  const { store, existing } = site;
  const targets = [...publication.sheets].map(([key, content]): Target => {
    return { key, content, sheet: site.sheetNames[key], ...roomFor(site, publication, key, content.rows) };
  });
  const old = targets.filter(({ key }) => existing.has(key));
  const fresh = targets.filter(({ key }) => !existing.has(key));
  const ledgers = targets.filter(({ key }) => isResultSheet(key)).map(({ key, rows }) => [key, ledgerOf(rows)]);
  const changes: Change[] = [
    ...fresh.flatMap(({ key, sheet }) => addAnchoredSheet(key, sheet, { hidden: !isResultSheet(key) })),
    ...createStore(store),
    ...writeEntries(store, { lastWrite: { finished: false, ticks: publication.ticks.changed } }),
    ...old.flatMap(({ moves }) => moves.map((move): Change => ({ kind: "moveCell", ...move }))),
    ...targets.map(({ sheet }) => writeStatus(sheet, INCOMPLETE)),
    ...old.flatMap(clearSheet),
    ...writeEntries(store, { ledgers: Object.fromEntries(ledgers) }),
    ...targets.flatMap(({ sheet, content }) => nameCells(sheet, content)),
    ...targets.flatMap(fillSheet),
    ...targets.map(({ sheet, rows }) => writeStatus(sheet, rows[STATUS_POSITION.row][STATUS_POSITION.column])),
    ...writeEntries(store, { lastWrite: { finished: true, solve: publication.solve } }),
  ];
  return { changes, moves: old.flatMap(({ moves }) => moves) };
}

function roomFor(site: Site, { ticks }: Publication, key: SheetKey, rows: CellRows): Room {
  const sheet = site.sheetNames[key];
  const grid = isResultSheet(key) ? site.grids.get(key) : undefined;
  if (!grid) return makeRoom(sheet, rows, { usersCells: [], ourExtent: wholeSheet(sheet) });
  const survey = surveySheet(grid, site.stored.ledgers?.[key] ?? ledgerOf([]), {
    carried: key === "whatIf" ? ticks.cells : null,
    followMoves: site.stored.lastWrite?.finished === true,
  });
  return makeRoom(sheet, rows, survey);
}

function writeStatus(sheet: string, cell: Cell | null): Change {
  return { kind: "write", at: { sheet, ...STATUS_POSITION }, rows: [[cell]] };
}

function clearSheet({ sheet, clears }: Target): Change[] {
  return [...clears.map((area): Change => ({ kind: "clear", area })), writeStatus(sheet, INCOMPLETE)];
}

function fillSheet({ sheet, rows, content }: Target): Change[] {
  return [
    { kind: "write", at: { sheet, row: 0, column: 0 }, rows: withCell(rows, STATUS_POSITION, null) },
    ...dressSheet(sheet, content),
  ];
}
