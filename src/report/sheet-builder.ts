import type { Position } from "../workbook/address";
import type { Cell, CellStyle, Chart, Highlight, SheetContent, SheetLayout } from "../workbook/sheet";
import { PALETTE } from "./styles";
import { breakLines, heightFor, lineHeight } from "./text-fit";

const DEFAULT_COLUMN_WIDTH = 9;
/** A little under the 32,767 characters that a cell holds, as a host may have to escape some. */
const LONGEST_TEXT = 32_000;

export function cell(value: Cell["value"], style: CellStyle): Cell {
  const isTooLong = typeof value === "string" && value.length > LONGEST_TEXT;
  return { value: isTooLong ? `${value.slice(0, LONGEST_TEXT - 1)}…` : value, style };
}

/** Collects a sheet from the top down, and makes each row tall enough for the text that wraps in it. */
export class SheetBuilder {
  readonly charts: Chart[] = [];
  readonly highlights: Highlight[] = [];
  /** Where `addRow` writes next. Set it to leave a gap, or to go back and write beside earlier rows. */
  nextRow = 0;
  private readonly rows: (Cell | null)[][] = [];
  private readonly rowHeights: Record<number, number> = {};

  constructor(readonly columnWidths: readonly number[]) {}

  /** The width of some columns together; by default, all from `column` on. */
  widthOf(column: number, columns = this.columnWidths.length - column): number {
    return this.columnWidths.slice(column, column + columns).reduce((sum, width) => sum + width, 0);
  }

  /** Writes cells from a position rightwards. A null leaves its place as it is. */
  put({ row, column }: Position, cells: readonly (Cell | null)[]): void {
    while (this.rows.length <= row) this.rows.push([]);
    const line = this.rows[row];
    while (line.length < column + cells.length) line.push(null);
    cells.forEach((content, offset) => {
      if (content === null) return;
      line[column + offset] = content;
      if (content.style?.wrap && !content.style.rotation && typeof content.value === "string") {
        const width = this.columnWidths[column + offset] ?? DEFAULT_COLUMN_WIDTH;
        this.raiseRow(row, heightFor(content.value, content.style, width));
      }
    });
  }

  /** Makes the row at least this tall, in points. */
  raiseRow(row: number, height: number): void {
    this.rowHeights[row] = Math.max(this.rowHeights[row] ?? 0, height);
  }

  /** Returns the row that it wrote. */
  addRow(cells: readonly (Cell | null)[], { column = 0, height = 0 } = {}): number {
    const row = this.nextRow++;
    this.put({ row, column }, cells);
    if (height > 0) this.raiseRow(row, height);
    return row;
  }

  /** A text of any length, a line to a row. Each line runs over the cells to its right, which must stay empty. */
  addParagraph(text: string, style: CellStyle, { column = 0, width = this.widthOf(column) } = {}): void {
    for (const line of breakLines(text, style, width)) {
      this.addRow([cell(line, style)], { column, height: lineHeight(style) });
    }
  }

  /** By default: no gridlines, and printed on its side, one page wide. */
  build(layout: SheetLayout = {}): SheetContent {
    return {
      rows: this.rows,
      charts: this.charts,
      highlights: this.highlights,
      layout: {
        columnWidths: this.columnWidths,
        rowHeights: this.rowHeights,
        freeze: { rows: 0, columns: 0 },
        showGridlines: false,
        tabColor: PALETTE.navy,
        print: { orientation: "landscape", pagesWide: 1, pagesTall: null },
        ...layout,
      },
    };
  }
}
