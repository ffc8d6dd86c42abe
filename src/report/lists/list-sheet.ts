// What the lists of portfolios share: a few lines of introduction, frozen headings, and a row for each portfolio.
import { localAddress } from "../../workbook/address";
import type { PrintSetup, SheetContent } from "../../workbook/sheet";
import { headedSheet } from "../heading";
import { cell, type SheetBuilder } from "../sheet-builder";
import { HIGHLIGHTS, PALETTE, STYLES, vary } from "../styles";
import type { Column } from "./columns";
import type { TickGrid } from "./tick-grid";

/** Row 7, however long the introduction is, so that users' formulas keep pointing at the same thing. */
const HEADING_ROW = 6;
const ROW_HEIGHT = 17;
/** In the unit of column widths: room for the introduction, and the most that prints legibly across a page. */
const LEAST_WIDTH = 140;
const PAGE_WIDTH = 270;
/** The ticks repeat what the Projects column says, so they do not justify the smallest print. */
const WIDEST_WITH_TICKS = 210;

/** Neighbouring groups of columns take turns. */
const BANDS = [PALETTE.accentPale, PALETTE.accentSoft].map((fill) =>
  vary(STYLES.note, { bold: true, color: PALETTE.navy, fill }),
);

export interface PortfolioList {
  readonly title: string;
  readonly introduction: string;
  /** The first is a rank, and stays in view. */
  readonly columns: readonly Column[];
  readonly ticks?: TickGrid;
  /** A row is shaded where one of this many leading columns holds rank 1. */
  readonly rankColumns: number;
}

export function listSheet({ title, introduction, columns, ticks, rankColumns }: PortfolioList): SheetContent {
  const all = [...columns, ...(ticks?.columns ?? [])];
  const printed = widthOf(all) <= WIDEST_WITH_TICKS ? all : columns;
  const spare = Math.max(0, LEAST_WIDTH - widthOf(printed));
  const widths = all.map(({ width, stretches }) => width + (stretches ? spare : 0));

  const sheet = headedSheet(title, widths);
  sheet.addParagraph(introduction, STYLES.text, { width: LEAST_WIDTH });
  sheet.nextRow = Math.max(sheet.nextRow, HEADING_ROW - 1);
  addHeadings(sheet, all, ticks?.headingHeight ?? 0);
  const firstRow = sheet.nextRow;
  const rows = columns[0].cells.length;
  for (let row = 0; row < rows; row++) {
    const present = row < all[all.length - 1].cells.length ? all : columns;
    sheet.addRow(
      present.map(({ cells }) => cells[row]),
      { height: ROW_HEIGHT },
    );
  }
  if (rows > 0) {
    const ranks = localAddress({ row: firstRow, column: 0, rows: 1, columns: rankColumns }).replace(/[A-Z]+/g, "$$$&");
    const cells = { row: firstRow, column: 0, rows, columns: all.length };
    sheet.highlights.push({ kind: "formula", cells, formula: `MIN(${ranks})=1`, style: HIGHLIGHTS.chosen });
  }
  return sheet.build({ freeze: { rows: firstRow, columns: 1 }, print: printSetup(printed, firstRow, rows) });
}

function widthOf(columns: readonly Column[]): number {
  return columns.reduce((sum, { width }) => sum + width, 0);
}

function addHeadings(sheet: SheetBuilder, columns: readonly Column[], height: number): void {
  const startsGroup = (place: number): boolean => columns[place].group !== columns[place - 1]?.group;
  let bands = 0;
  const groups = columns.map(({ group }, place) => {
    if (!group) return null;
    if (startsGroup(place)) bands++;
    return cell(startsGroup(place) ? group : null, BANDS[bands % BANDS.length]);
  });
  sheet.addRow(groups, { height: 15 });
  sheet.addRow(
    columns.map(({ heading }) => heading),
    { height: Math.max(height, 20) },
  );
}

function printSetup(columns: readonly Column[], firstRow: number, rows: number): PrintSetup {
  return {
    orientation: "landscape",
    pagesWide: Math.ceil(widthOf(columns) / PAGE_WIDTH),
    pagesTall: null,
    area: { row: 0, column: 0, rows: firstRow + rows, columns: columns.length },
    repeatRows: { first: firstRow - 2, last: firstRow - 1 },
    repeatColumns: { first: 0, last: 0 },
  };
}
