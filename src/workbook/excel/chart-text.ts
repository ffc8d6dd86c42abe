import type { TextLook } from "../common/look";

/** A chart takes 255 characters, and reads a leading `=` as a formula unless an invisible space comes before it. */
export function asCaption(text: string): string {
  return text.replace(/^=/, "\u200B=").slice(0, 255);
}

export function setFont(font: Excel.ChartFont, { points, color, bold }: TextLook): void {
  font.size = points;
  font.color = color;
  font.bold = bold;
}
