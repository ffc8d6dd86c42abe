import { localAddress } from "../../address";
import { SheetCells } from "../cells/sheet-cells";
import { splitSheet } from "../cells/split-sheet";
import { damaged } from "../faults";
import type { Package } from "../package/package";
import { parseXml, PREFIX } from "../xml/parse";
import { serialize, serializeAttributes } from "../xml/serialize";
import { child, children, ensureChild, insertInOrder, isTrue, recount, removeChildren } from "../xml/tree";
import { setAttributes, type XmlElement } from "../xml/tree";

const SHEET_ORDER = `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection
  protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr
  conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks
  customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF picture
  oleObjects controls webPublishItems tableParts extLst`.split(/\s+/);

const WORKSHEET_TAG = new RegExp(`<${PREFIX}worksheet[\\s/>]`);

/** One sheet: its cells, and the frame of settings around them. Only a change needs the frame. */
export class Worksheet {
  readonly name: string;
  readonly part: string;
  readonly cells: SheetCells;
  private readonly frameMarkup: string;
  private parsed?: { readonly frame: XmlElement; readonly original: string };

  constructor(parts: Package, { name, part }: { name: string; part: string }) {
    const { frame, rows } = splitSheet(parts.text(part), part);
    if (!WORKSHEET_TAG.test(frame)) throw damaged(`its part ${part} is not a sheet`);
    this.name = name;
    this.part = part;
    this.cells = new SheetCells(rows);
    this.frameMarkup = frame;
    parts.renderWith(part, () => (this.cells.isEdited || this.isFrameChanged ? this.render() : null));
  }

  /** To change in place. If the sheet ends as it began, its part keeps its bytes. */
  get frame(): XmlElement {
    if (!this.parsed) {
      const frame = parseXml(this.frameMarkup, this.part);
      this.parsed = { frame, original: serialize(frame) };
    }
    return this.parsed.frame;
  }

  get isProtected(): boolean {
    return isTrue(this.find("sheetProtection")?.attributes.sheet);
  }

  find(name: string): XmlElement | undefined {
    return child(this.frame, name);
  }

  /** Adds the section if it is missing. */
  section(name: string): XmlElement {
    return ensureChild(this.frame, name, SHEET_ORDER);
  }

  add(section: XmlElement): void {
    insertInOrder(this.frame, section, SHEET_ORDER);
  }

  remove(name: string): void {
    removeChildren(this.frame, (section) => section.name === name);
  }

  /** Removes items from a section that is a list. Excel refuses an empty list, so that goes too. */
  removeItems(name: string, isUnwanted: (item: XmlElement) => boolean): void {
    const list = this.find(name);
    if (!list) return;
    removeChildren(list, isUnwanted);
    if (children(list).length === 0) this.remove(name);
    else if ("count" in list.attributes) recount(list);
  }

  /** The caller has done the same to the stored bytes, so this alone is no reason to write the sheet anew. */
  deselect(): void {
    if (!this.frameMarkup.includes("tabSelected") && !this.parsed) return;
    const { frame } = this;
    const wasUnchanged = !this.isFrameChanged;
    for (const view of children(this.find("sheetViews"))) setAttributes(view, { tabSelected: undefined });
    if (wasUnchanged) this.parsed = { frame, original: serialize(frame) };
  }

  private get isFrameChanged(): boolean {
    return this.parsed !== undefined && serialize(this.parsed.frame) !== this.parsed.original;
  }

  private *render(): Generator<string, void> {
    if (this.cells.isEdited) {
      setAttributes(this.section("dimension"), { ref: localAddress(this.cells.extent ?? { row: 0, column: 0 }) });
    }
    const data = this.section("sheetData");
    const prefix = this.frame.prefix ?? "";
    const dataPrefix = data.prefix ?? prefix;
    yield `<${prefix}${this.frame.name}${serializeAttributes(this.frame.attributes)}>`;
    for (const node of this.frame.children) {
      if (node === data) {
        yield `<${dataPrefix}sheetData${serializeAttributes(data.attributes)}>`;
        yield* this.cells.render(dataPrefix);
        yield `</${dataPrefix}sheetData>`;
      } else yield serialize(node, prefix);
    }
    yield `</${prefix}${this.frame.name}>`;
  }
}
