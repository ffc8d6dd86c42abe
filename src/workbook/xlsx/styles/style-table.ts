import type { CellStyle } from "../../sheet";
import { WorkbookError } from "../../workbook";
import type { Namespaces } from "../package/namespaces";
import { toOfficeText } from "../xml/escapes";
import { child, children, copyOf, element, ensureChild, isTrue, recount, setAttributes, setting } from "../xml/tree";
import type { XmlElement } from "../xml/tree";
import { alignmentOf, borderOf, colorElement, differenceOf, fontOf, patternFill } from "./style-elements";
import type { HighlightStyle } from "./style-elements";
import { StyleList } from "./style-list";

const STYLES_ORDER = "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst".split(
  " ",
);
const MOST_CELL_FORMATS = 65_490;
const FIRST_CUSTOM_FORMAT = 164;

/** The built-in number formats that read the same in every country. */
const BUILT_IN_FORMATS = new Map(
  Object.entries({ General: 0, "0": 1, "0.00": 2, "#,##0": 3, "#,##0.00": 4, "0%": 9, "0.00%": 10, "@": 49 }),
);

const PLAIN_FORMAT = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };

/** What each list starts with. Excel takes these first entries for granted. */
const REQUIRED_ENTRIES: Readonly<Record<string, () => XmlElement[]>> = {
  fonts: () => [element("font", {}, [setting("sz", 11), setting("name", "Calibri"), setting("family", 2)])],
  fills: () => [patternFill("none"), patternFill("gray125")],
  borders: () => [borderOf({})],
  cellStyleXfs: () => [element("xf", PLAIN_FORMAT)],
  cellXfs: () => [element("xf", { ...PLAIN_FORMAT, xfId: 0 })],
  cellStyles: () => [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })],
};

export function defaultStyleSheet({ spreadsheet }: Namespaces): XmlElement {
  return element("styleSheet", { xmlns: spreadsheet });
}

/** Finds our styles in the workbook's styles part, and adds those that are not there yet. */
export class StyleTable {
  private readonly lists = new Map<string, StyleList>();
  private readonly indexes = new Map<CellStyle, number>();
  private readonly quoteTwins = new Map<number, number>();

  constructor(private readonly root: XmlElement) {
    for (const [name, required] of Object.entries(REQUIRED_ENTRIES)) {
      const list = ensureChild(root, name, STYLES_ORDER);
      const missing = required().slice(children(list).length);
      list.children.push(...missing);
      if (missing.length > 0) recount(list);
    }
  }

  indexOf(style: CellStyle): number {
    let index = this.indexes.get(style);
    if (index === undefined) this.indexes.set(style, (index = this.addFormat(this.formatOf(style))));
    return index;
  }

  /** The same look, with or without the hidden apostrophe that keeps a text from being read as anything else. */
  withQuotePrefix(index: number, isQuoted: boolean): number {
    const { entries } = this.list("cellXfs");
    const format = entries[index] ?? entries[0];
    if (isTrue(format.attributes.quotePrefix) === isQuoted) return index;
    let twin = this.quoteTwins.get(index);
    if (twin === undefined) {
      const copy = copyOf(format);
      setAttributes(copy, { quotePrefix: isQuoted || undefined });
      this.quoteTwins.set(index, (twin = this.addFormat(copy)));
    }
    return twin;
  }

  isQuoted(index: number): boolean {
    return isTrue(this.list("cellXfs").entries[index]?.attributes.quotePrefix);
  }

  highlightIndex(style: HighlightStyle): number {
    return this.list("dxfs").indexOf(differenceOf(style));
  }

  private list(name: string): StyleList {
    let list = this.lists.get(name);
    if (!list) this.lists.set(name, (list = new StyleList(ensureChild(this.root, name, STYLES_ORDER))));
    return list;
  }

  private addFormat(format: XmlElement): number {
    const index = this.list("cellXfs").indexOf(format);
    if (index < MOST_CELL_FORMATS) return index;
    throw new WorkbookError(
      "tooLarge",
      "This workbook has reached Excel's limit of 65,490 cell formats. Clear formats that it does not need, and try again.",
    );
  }

  private formatOf(style: CellStyle): XmlElement {
    const { fill, borderTop, borderBottom, numberFormat = "General" } = style;
    const fonts = this.list("fonts");
    const fontId = fonts.indexOf(fontOf(style, fonts.entries[0]));
    const fillId = fill ? this.list("fills").indexOf(patternFill("solid", [colorElement("fgColor", fill)])) : 0;
    const borderId = borderTop || borderBottom ? this.list("borders").indexOf(borderOf(style)) : 0;
    const numFmtId = BUILT_IN_FORMATS.get(numberFormat) ?? this.customFormatId(toOfficeText(numberFormat));
    const alignment = alignmentOf(style);
    const applied = {
      applyNumberFormat: numFmtId > 0 || undefined,
      applyFont: fontId > 0 || undefined,
      applyFill: fillId > 0 || undefined,
      applyBorder: borderId > 0 || undefined,
      applyAlignment: alignment && true,
    };
    return element("xf", { numFmtId, fontId, fillId, borderId, xfId: 0, ...applied }, [alignment]);
  }

  private customFormatId(formatCode: string): number {
    const known = children(child(this.root, "numFmts")).find(({ attributes }) => attributes.formatCode === formatCode);
    if (known) return Number(known.attributes.numFmtId);
    const list = ensureChild(this.root, "numFmts", STYLES_ORDER);
    // Conditional formats keep number formats of their own, under the same ids.
    const inUse = [...children(list), ...children(child(this.root, "dxfs")).flatMap((dxf) => children(dxf, "numFmt"))];
    const numFmtId = inUse.reduce(
      (next, { attributes }) => Math.max(next, Number(attributes.numFmtId) + 1 || 0),
      FIRST_CUSTOM_FORMAT,
    );
    list.children.push(element("numFmt", { numFmtId, formatCode }));
    recount(list);
    return numFmtId;
  }
}
