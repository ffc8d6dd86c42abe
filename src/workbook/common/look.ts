// What a sheet's description leaves to the host, and both hosts draw alike.
import type { Color } from "../sheet";

/** A column is this much wider than its characters: 5 pixels, where a digit takes 7. */
export const COLUMN_PADDING = 5 / 7;
/** Excel's own "Narrow", in inches. */
export const MARGINS = { left: 0.25, right: 0.25, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 };
/** In Excel's codes: the sheet's name, and the page. */
export const FOOTER = { left: "&A", right: "Page &P of &N" };

export const GRIDLINE_COLOR = "#E6E6E6";
export const AXIS_COLOR = "#BFBFBF";
export const DIVIDER_COLOR = "#7F7F7F";

export interface TextLook {
  readonly points: number;
  readonly color: Color;
  readonly bold: boolean;
}

export const LABEL_TEXT: TextLook = { points: 9, color: "#595959", bold: false };
export const TITLE_TEXT: TextLook = { points: 11, color: "#404040", bold: true };

/** In percent: of a bar's width, and of Excel's own size for the largest bubble. */
export const GAP_BETWEEN_BARS = 60;
export const BUBBLE_SCALE = 50;
export const DEFAULT_MARKER_SIZE = 7;
