// Fills, lines and text, shared by all parts of a chart.
import type { TextLook } from "../../common/look";
import type { Color } from "../../sheet";
import { printable } from "../xml/escapes";
import { element, setting, type Content, type XmlElement } from "../xml/tree";

const EMUS_PER_POINT = 12_700;
/** Named, because a workbook need not have a theme to take one from. */
const TYPEFACE = "Calibri";

export const WHITE = "#FFFFFF";

export function fill(color: Color | null, opacity = 1): XmlElement {
  if (color === null) return element("a:noFill");
  const alpha = opacity < 1 && setting("alpha", Math.round(opacity * 100_000));
  return element("a:solidFill", {}, [element("srgbClr", { val: color.slice(1).toUpperCase() }, [alpha])]);
}

export function line(color: Color | null, { points = 0.75, isDashed = false } = {}): XmlElement {
  return element("a:ln", { w: points * EMUS_PER_POINT }, [fill(color), isDashed && setting("prstDash", "dash")]);
}

export function shape(...fillAndLine: Content): XmlElement {
  return element("spPr", {}, fillAndLine);
}

export function textProperties(look: TextLook): XmlElement {
  const paragraph = element("a:p", {}, [paragraphLook(look), element("endParaRPr", { lang: "en-US" })]);
  return element("txPr", {}, [element("a:bodyPr"), element("a:lstStyle"), paragraph]);
}

const FLOWS = { across: {}, upwards: { rot: -5_400_000, vert: "horz" }, oneLine: { wrap: "none" } } as const;

export function richText(text: string, look: TextLook, flow: keyof typeof FLOWS = "across"): XmlElement {
  const body = element("a:bodyPr", FLOWS[flow]);
  const run = element("r", {}, [runLook("rPr", look), element("t", {}, [printable(text)])]);
  const paragraph = element("a:p", {}, [paragraphLook(look), run]);
  return element("tx", {}, [element("rich", {}, [body, element("a:lstStyle"), paragraph])]);
}

export function title(text: XmlElement): XmlElement {
  return element("title", {}, [text, setting("overlay", false)]);
}

function paragraphLook(look: TextLook): XmlElement {
  return element("pPr", {}, [runLook("defRPr", look)]);
}

function runLook(name: string, { points, color, bold }: TextLook): XmlElement {
  return element(name, { sz: points * 100, b: bold }, [fill(color), element("latin", { typeface: TYPEFACE })]);
}
