// A CellStyle in the words of the styles part.
import type { CellStyle, Color } from "../../sheet";
import { copyOf, descendants, element, setting, type XmlElement } from "../xml/tree";

export type HighlightStyle = Pick<CellStyle, "bold" | "color" | "fill">;

export function colorElement(name: string, color: Color): XmlElement {
  return element(name, { rgb: `FF${color.slice(1).toUpperCase()}` });
}

/** The typeface, and whatever else the style leaves out, is that of the workbook's own standard font. */
export function fontOf({ bold, italic, underline, size, color }: CellStyle, standard: XmlElement): XmlElement {
  const inherited = (name: string): XmlElement | undefined => {
    const [found] = descendants(standard, name);
    return found && copyOf(found);
  };
  return element("font", {}, [
    bold && element("b"),
    italic && element("i"),
    underline && element("u"),
    size === undefined ? inherited("sz") : setting("sz", size),
    color === undefined ? inherited("color") : colorElement("color", color),
    ...["name", "family", "charset", "scheme"].map(inherited),
  ]);
}

export function patternFill(patternType: string, colors: readonly XmlElement[] = []): XmlElement {
  return element("fill", {}, [element("patternFill", { patternType }, colors)]);
}

export function borderOf({ borderTop, borderBottom }: CellStyle): XmlElement {
  const edge = (name: string, color?: Color): XmlElement =>
    color ? element(name, { style: "thin" }, [colorElement("color", color)]) : element(name);
  return element("border", {}, [edge("top", borderTop), edge("bottom", borderBottom)]);
}

export function alignmentOf({ align, verticalAlign, wrap, indent, rotation }: CellStyle): XmlElement | undefined {
  const alignment = element("alignment", {
    // An indent has no effect on a cell that is aligned by its content.
    horizontal: align ?? (indent ? "left" : undefined),
    vertical: verticalAlign,
    textRotation: rotation || undefined,
    wrapText: wrap || undefined,
    indent: indent || undefined,
  });
  return Object.keys(alignment.attributes).length > 0 ? alignment : undefined;
}

/** In a conditional format, a solid fill takes the background color. */
export function differenceOf({ bold, color, fill }: HighlightStyle): XmlElement {
  const font = element("font", {}, [bold !== undefined && setting("b", bold), color && colorElement("color", color)]);
  const background = fill && element("fill", {}, [element("patternFill", {}, [colorElement("bgColor", fill)])]);
  return element("dxf", {}, [font.children.length > 0 && font, background]);
}
