// The pane's look, beyond what Fluent UI's own themes give.
import { webDarkTheme, webLightTheme, type Theme } from "@fluentui/react-components";

export const LIGHT_THEME: Theme = webLightTheme;
export const DARK_THEME: Theme = webDarkTheme;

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
