// Styles are set one property at a time, on all the cells that share its value: far fewer actions than cell by cell.
import { localAddress, type CellRef, type Rectangle } from "../address";
import type { CellRows, CellStyle, Color } from "../sheet";
import { step, type Step } from "./outbox";
import { areaSteps, joinStretches, rectanglesByValue } from "./rectangles";
import { rangeOf } from "./request";

type Plain = Exclude<keyof CellStyle, "numberFormat" | "borderTop" | "borderBottom">;
type Values = Required<CellStyle>;

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL_ALIGNMENTS = { top: "Top", center: "Center", bottom: "Bottom" } as const;

const SETTERS: { readonly [Key in Plain]: (format: Excel.RangeFormat, value: Values[Key]) => void } = {
  bold: ({ font }, bold) => (font.bold = bold),
  italic: ({ font }, italic) => (font.italic = italic),
  underline: ({ font }, underline) => (font.underline = underline ? "Single" : "None"),
  size: ({ font }, size) => (font.size = size),
  color: ({ font }, color) => (font.color = color),
  fill: ({ fill }, color) => (fill.color = color),
  align: (format, align) => (format.horizontalAlignment = ALIGNMENTS[align]),
  verticalAlign: (format, align) => (format.verticalAlignment = VERTICAL_ALIGNMENTS[align]),
  wrap: (format, wrap) => (format.wrapText = wrap),
  indent: (format, indent) => (format.indentLevel = indent),
  rotation: (format, degrees) => (format.textOrientation = degrees),
};

export function styleSteps(at: CellRef, rows: CellRows): Step[] {
  const { sheet } = at;
  const styled = rows.map((cells) =>
    joinStretches(
      Array.from(cells, (value, column) => ({ value, column, columns: 1 })),
      (cell) => cell?.style,
    ),
  );
  const stepsBy = <Value>(
    valueOf: (style: CellStyle) => Value | undefined,
    toSteps: (value: Value, rectangles: Rectangle[]) => Step[],
  ): Step[] => {
    const stretches = styled.map((row) => joinStretches(row, valueOf));
    return [...rectanglesByValue(at, stretches)].flatMap(([value, rectangles]) => toSteps(value, rectangles));
  };
  const propertySteps = <Key extends Plain>(key: Key): Step[] =>
    stepsBy(
      (style) => (style as Partial<Values>)[key],
      (value, rectangles) => stepsOn(sheet, rectangles, ({ format }) => SETTERS[key](format, value as Values[Key])),
    );

  return [
    // A style replaces the cell's look. Clearing its formats would take its highlights as well.
    ...stepsBy(
      () => "Normal",
      (normal, rectangles) => stepsOn(sheet, rectangles, (areas) => (areas.style = normal)),
    ),
    ...(Object.keys(SETTERS) as Plain[]).flatMap(propertySteps),
    ...stepsBy(
      (style) => style.borderTop,
      (color, rectangles) => borderSteps(sheet, rectangles, { edge: "EdgeTop", color }),
    ),
    ...stepsBy(
      (style) => style.borderBottom,
      (color, rectangles) => borderSteps(sheet, rectangles, { edge: "EdgeBottom", color }),
    ),
    ...stepsBy(
      (style) => style.numberFormat,
      (code, rectangles) => rectangles.map((rectangle) => numberFormatStep(sheet, rectangle, code)),
    ),
  ];
}

function stepsOn(sheet: string, rectangles: readonly Rectangle[], act: (areas: Excel.RangeAreas) => void): Step[] {
  const addresses = rectangles.map((rectangle) => localAddress(rectangle));
  return areaSteps(sheet, addresses, act);
}

function borderSteps(
  sheet: string,
  rectangles: readonly Rectangle[],
  { edge, color }: { edge: "EdgeTop" | "EdgeBottom"; color: Color },
): Step[] {
  const draw = (side: typeof edge | "InsideHorizontal") => (areas: Excel.RangeAreas) => {
    const border = areas.format.borders.getItem(side);
    border.style = "Continuous";
    border.color = color;
  };
  const tall = rectangles.filter(({ rows }) => rows > 1);
  return [...stepsOn(sheet, rectangles, draw(edge)), ...stepsOn(sheet, tall, draw("InsideHorizontal"))];
}

/** Only a single range has a number format. One value stands for all of its cells. */
function numberFormatStep(sheet: string, rectangle: Rectangle, code: string): Step {
  return step((workbook) => (rangeOf(workbook, { sheet, ...rectangle }).numberFormat = [[code]]));
}
