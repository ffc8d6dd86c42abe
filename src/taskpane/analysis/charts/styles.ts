// Marks differ in shape or fill as well as in colour, and take the system's colours where those are forced.
import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { FORCED_COLORS } from "../../theme";

const BRAND = tokens.colorBrandForeground1;
const QUIET = tokens.colorNeutralForeground3;
const BACKGROUND = tokens.colorNeutralBackground1;

/** The width that charts are drawn for: the narrowest pane, less its margins. */
export const CHART_WIDTH = 288;

export const useChartStyles = makeStyles({
  chart: { display: "block", width: "100%", maxWidth: "420px", fontSize: "11px", overflow: "visible" },
  label: { fill: QUIET, [FORCED_COLORS]: { fill: "CanvasText" } },
  name: { fill: tokens.colorNeutralForeground1, [FORCED_COLORS]: { fill: "CanvasText" } },
  grid: { stroke: tokens.colorNeutralStroke2, fill: "none", [FORCED_COLORS]: { stroke: "GrayText" } },
  guide: { stroke: QUIET, strokeDasharray: "4 3", fill: "none", [FORCED_COLORS]: { stroke: "CanvasText" } },
  line: { stroke: BRAND, fill: "none", [FORCED_COLORS]: { stroke: "CanvasText" } },
  harm: {
    stroke: tokens.colorStatusDangerForeground1,
    strokeDasharray: "5 3",
    fill: "none",
    [FORCED_COLORS]: { stroke: "CanvasText" },
  },
  neutral: { stroke: QUIET, strokeDasharray: "1 3", fill: "none", [FORCED_COLORS]: { stroke: "CanvasText" } },
  solid: { fill: BRAND, [FORCED_COLORS]: { fill: "Highlight" } },
  chosen: {
    fill: BRAND,
    fillOpacity: 0.7,
    stroke: BACKGROUND,
    [FORCED_COLORS]: { fill: "Highlight", stroke: "Canvas" },
  },
  hollow: { fill: "transparent", stroke: QUIET, [FORCED_COLORS]: { stroke: "CanvasText" } },
  emphasis: {
    fill: tokens.colorNeutralForeground1,
    stroke: BACKGROUND,
    [FORCED_COLORS]: { fill: "CanvasText", stroke: "Canvas" },
  },
  legend: {
    ...typographyStyles.caption1,
    display: "flex",
    flexWrap: "wrap",
    columnGap: tokens.spacingHorizontalM,
    margin: `${tokens.spacingVerticalXS} 0`,
    color: QUIET,
    "& > span": { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXS },
  },
});
