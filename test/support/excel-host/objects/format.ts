import { SHEET_COLUMNS, SHEET_ROWS, type Rectangle } from "../../../../src/workbook/address";
import type { CellStyle } from "../../../../src/workbook/sheet";
import type { Book } from "../book";
import { invalidArgument } from "../errors";
import { positionsIn, type Sheet } from "../sheet";
import { between, checked, isBoolean, isColor, oneOf, type Check, type HostObject } from "./host-object";

/** Calibri 11 on Windows. */
export const STANDARD_WIDTH = { characters: 8.43, points: 48 };

const PLAIN: CellStyle = {};
const variants = new WeakMap<CellStyle, Map<string, CellStyle>>();

/** Cells that were styled alike share one object, so that a large sheet stays small. */
export function restyled(style = PLAIN, property: keyof CellStyle, value: unknown): CellStyle {
  if (!variants.has(style)) variants.set(style, new Map());
  const known = variants.get(style)!;
  const key = `${property}=${value}`;
  if (!known.has(key)) known.set(key, { ...style, [property]: value });
  return known.get(key)!;
}

function* cellsIn(sheet: Sheet, areas: readonly Rectangle[]) {
  for (const area of areas) {
    if (area.rows === SHEET_ROWS || area.columns === SHEET_COLUMNS) throw new Error("styling whole rows or columns");
    for (const position of positionsIn(area)) yield sheet.at(position);
  }
}

export function resetStyle(sheet: Sheet, areas: readonly Rectangle[]): void {
  for (const cell of cellsIn(sheet, areas)) cell.style = PLAIN;
}

export function formatObject(book: Book, sheet: Sheet, areas: readonly Rectangle[]): HostObject {
  const setter =
    (property: keyof CellStyle, check: Check, { convert = (value: string): unknown => value, within = areas } = {}) =>
    (value: string) => {
      book.mayChange(sheet);
      const kept = convert(checked(value, check));
      for (const cell of cellsIn(sheet, within)) cell.style = restyled(cell.style, property, kept);
    };
  const lowerCase = { convert: (value: string) => value.toLowerCase() };
  const font = {
    Bold: setter("bold", isBoolean),
    Italic: setter("italic", isBoolean),
    Underline: setter("underline", oneOf("Single", "None"), { convert: (kind) => kind === "Single" }),
    Size: setter("size", between(1, 409)),
    Color: setter("color", isColor),
  };
  const border = (side: string): HostObject => {
    const { property, within } = edgesOf(areas, side);
    const Style = (style: string) => void checked(style, oneOf("Continuous"));
    return { type: "RangeBorder", set: { Style, Color: setter(property, isColor, { within }) } };
  };
  const resize = (sizes: Map<number, number>, axis: "row" | "column", most: number) => (points: number) => {
    book.mayChange(sheet);
    checked(points, between(0, most));
    for (const area of areas) for (let step = 0; step < area[`${axis}s`]; step++) sizes.set(area[axis] + step, points);
  };
  const autofitRows = () => {
    book.mayChange(sheet);
    for (const { row, rows } of areas) for (let step = 0; step < rows; step++) sheet.rowHeights.delete(row + step);
  };

  return {
    type: "RangeFormat",
    get: {
      Font: () => ({ type: "RangeFont", set: font }),
      Fill: () => ({ type: "RangeFill", set: { Color: setter("fill", isColor) } }),
      Borders: () => ({ type: "RangeBorderCollection", item: border }),
      ColumnWidth: () => sheet.columnWidths.get(areas[0].column) ?? STANDARD_WIDTH.points,
      UseStandardWidth: () => !sheet.columnWidths.has(areas[0].column),
    },
    set: {
      HorizontalAlignment: setter("align", oneOf("Left", "Center", "Right"), lowerCase),
      VerticalAlignment: setter("verticalAlign", oneOf("Top", "Center", "Bottom"), lowerCase),
      WrapText: setter("wrap", isBoolean),
      IndentLevel: setter("indent", between(0, 250)),
      TextOrientation: setter("rotation", between(-90, 90)),
      ColumnWidth: resize(sheet.columnWidths, "column", 1_343),
      RowHeight: resize(sheet.rowHeights, "row", 409.5),
    },
    call: { AutofitRows: autofitRows },
  };
}

/** A line between two rows belongs to both; an inner line is kept as the bottom border of the upper one. */
function edgesOf(areas: readonly Rectangle[], side: string): { property: keyof CellStyle; within: Rectangle[] } {
  if (side === "EdgeTop") return { property: "borderTop", within: areas.map((area) => ({ ...area, rows: 1 })) };
  const within =
    side === "EdgeBottom"
      ? areas.map((area) => ({ ...area, row: area.row + area.rows - 1, rows: 1 }))
      : areas.map((area) => ({ ...area, rows: area.rows - 1 }));
  return side === "EdgeBottom" || side === "InsideHorizontal"
    ? { property: "borderBottom", within }
    : invalidArgument(side);
}
