// The look that all result sheets share.
import type { CellStyle, Color } from "../workbook/sheet";

export const PALETTE = {
  ink: "#1F2933",
  muted: "#5F6B7A",
  navy: "#1F3A5F",
  accent: "#2F6DB5",
  accentSoft: "#A9C7EA",
  accentPale: "#EAF1FA",
  grey: "#A7B1BD",
  rule: "#D9DEE5",
  white: "#FFFFFF",
  good: "#1E7145",
  goodSoft: "#C4E3CF",
  goodPale: "#E6F3EB",
  caution: "#9A5B00",
  cautionPale: "#FFF3DC",
  bad: "#B3261E",
  badPale: "#FCE8E6",
  /** Marks one point of a chart among the others. */
  emphasis: "#E07B00",
  input: "#0000FF",
  inputPale: "#FFF9E5",
} as const satisfies Record<string, Color>;

const knownStyles = new Map<string, CellStyle>();

/** The style with some changes. Equal styles come back as one object, because hosts group cells by it. */
export function vary(base: CellStyle, changes: CellStyle): CellStyle {
  const style = { ...base, ...changes };
  const key = JSON.stringify(style, Object.keys(style).sort());
  const known = knownStyles.get(key);
  if (known) return known;
  knownStyles.set(key, style);
  return style;
}

const text = vary({}, { size: 10, color: PALETTE.ink, verticalAlign: "center" });
const cell = vary(text, { align: "left", borderBottom: PALETTE.rule });
const heading = vary(text, { bold: true, color: PALETTE.white, fill: PALETTE.navy, align: "left", wrap: true });

export const STYLES = {
  title: vary(text, { size: 18, bold: true, color: PALETTE.navy }),
  section: vary(text, { size: 12, bold: true, color: PALETTE.navy, verticalAlign: "bottom" }),
  text,
  strong: vary(text, { bold: true }),
  note: vary(text, { size: 9, color: PALETTE.muted }),
  link: vary(text, { color: PALETTE.accent, underline: true }),
  good: vary(text, { color: PALETTE.good }),
  caution: vary(text, { color: PALETTE.caution }),
  bad: vary(text, { color: PALETTE.bad }),
  /** A table's headings, and its cells. */
  heading,
  headingRight: vary(heading, { align: "right" }),
  headingCenter: vary(heading, { align: "center" }),
  cell,
  cellCenter: vary(cell, { align: "center" }),
  cellWrapped: vary(cell, { wrap: true }),
  /** A cell that the user is meant to type in. */
  input: vary(text, { color: PALETTE.input, fill: PALETTE.inputPale, borderBottom: PALETTE.rule }),
} as const satisfies Record<string, CellStyle>;

/** For conditional formats. */
export const HIGHLIGHTS = {
  good: { color: PALETTE.good, fill: PALETTE.goodPale },
  caution: { color: PALETTE.caution, fill: PALETTE.cautionPale },
  bad: { color: PALETTE.bad, fill: PALETTE.badPale, bold: true },
  chosen: { fill: PALETTE.accentPale },
} as const satisfies Record<string, CellStyle>;

export function numberStyle(numberFormat: string, base: CellStyle = STYLES.cell): CellStyle {
  return vary(base, { numberFormat, align: "right" });
}

/** Shows a 1 as a tick, so that a column of ticks can still be summed. */
export const TICK_FORMAT = '"✓";;';
