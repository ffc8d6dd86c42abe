// How much room a text takes. The font is the workbook's own, so every estimate errs on the wide side.
import type { CellStyle } from "../workbook/sheet";

const DEFAULT_FONT_SIZE = 11;
const CELL_PADDING = 1;
const TALLEST_ROW = 409;

function characterWidth(character: string): number {
  if (" .,:;'!|iljI".includes(character)) return 0.56;
  if ('tfr()[]-/"'.includes(character)) return 0.74;
  if ("mwMW%@&…—".includes(character)) return 1.75;
  if (character >= "A" && character <= "Z") return 1.28;
  if (character < "\u0370") return 1.1;
  return character < "\u2E80" ? 1.25 : 2.2;
}

/** In the unit of column widths: digits of the default font. */
export function textWidth(text: string, { size = DEFAULT_FONT_SIZE, bold = false }: CellStyle): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width * (size / DEFAULT_FONT_SIZE) * (bold ? 1.06 : 1);
}

/** The width of a column that holds each text on one line, kept within the given range. */
export function widthFor(texts: readonly string[], style: CellStyle, range: { least: number; most: number }): number {
  const widest = texts.reduce((most, text) => Math.max(most, textWidth(text, style)), 0);
  return Math.min(range.most, Math.max(range.least, Math.ceil(widest + CELL_PADDING + (style.indent ?? 0) * 1.5)));
}

/** The text in lines that each fit the width. A word too long for a line is split. */
export function breakLines(text: string, style: CellStyle, width: number): string[] {
  const room = width - CELL_PADDING - (style.indent ?? 0) * 1.5;
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines = [""];
    let used = 0;
    for (const word of paragraph.split(/(?<= )/)) {
      for (const piece of textWidth(word.trimEnd(), style) > room ? [...word] : [word]) {
        if (used > 0 && used + textWidth(piece.trimEnd(), style) > room) {
          lines.push("");
          used = 0;
        }
        lines[lines.length - 1] += piece;
        used += textWidth(piece, style);
      }
    }
    return lines.map((line) => line.trimEnd());
  });
}

/** The height in points of a row that holds one line of a paragraph. */
export function lineHeight({ size = DEFAULT_FONT_SIZE }: CellStyle): number {
  return Math.ceil(size * 1.4);
}

/** The height in points of a row with that many lines. */
function heightOfLines(lines: number, { size = DEFAULT_FONT_SIZE }: CellStyle): number {
  return Math.min(TALLEST_ROW, Math.ceil(lines * size * 1.3 + 3));
}

/** The height of a row in which the text wraps within the width. */
export function heightFor(text: string, style: CellStyle, width: number): number {
  return heightOfLines(breakLines(text, style, width).length, style);
}

/** The text on one line, ending in … if it had to be cut. */
export function shorten(text: string, style: CellStyle, width: number): string {
  const oneLine = text.replace(/\s*\n\s*/g, " ");
  let room = width - CELL_PADDING - (style.indent ?? 0) * 1.5;
  if (textWidth(oneLine, style) <= room) return oneLine;
  room -= textWidth("…", style);
  const kept = [...oneLine].filter((character) => (room -= textWidth(character, style)) >= 0);
  return `${kept.join("").trimEnd()}…`;
}
