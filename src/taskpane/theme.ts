import { createDarkTheme, createLightTheme, type BrandVariants, type Theme } from "@fluentui/react-components";

/** A ramp around Excel's green, which is shade 80. */
const GREEN: BrandVariants = {
  10: "#03160B",
  20: "#052312",
  30: "#073019",
  40: "#094021",
  50: "#0A4E29",
  60: "#0C5F32",
  70: "#0F703B",
  80: "#107C41",
  90: "#218D51",
  100: "#4CB578",
  110: "#60BD88",
  120: "#7CCB9E",
  130: "#9FD9B8",
  140: "#B9E4CB",
  150: "#D3EEDF",
  160: "#EBF7F0",
};

export const LIGHT_THEME: Theme = createLightTheme(GREEN);
export const DARK_THEME: Theme = createDarkTheme(GREEN);

/** The space between the pane's edge and its content. */
export const MARGIN = "16px";

/** In a wide window, the content keeps to this. */
export const PAGE_WIDTH = "1040px";

/** Office draws its own menu over the top right corner. */
export const OFFICE_MENU_WIDTH = "34px";

/** From this width on, as in a browser window, the answer and its details stand side by side. */
export const WIDE_QUERY = "(min-width: 760px)";

export const FORCED_COLORS = "@media (forced-colors: active)";

/** Whether a `#RRGGBB` background calls for light text. */
export function isDarkColor(color: string): boolean {
  const [red, green, blue] = (color.match(/[0-9a-f]{2}/gi) ?? []).map((pair) => parseInt(pair, 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}
