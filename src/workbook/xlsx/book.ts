import { WorkbookError } from "../workbook";
import { SharedTexts } from "./cells/shared-texts";
import { STRICT, TRANSITIONAL, type Namespaces } from "./package/namespaces";
import type { Package } from "./package/package";
import { addPart, type NewPart } from "./package/parts";
import { findWorkbookPart } from "./package/recognize";
import { relatedParts, relationshipIdOf, relationshipsOf, type Relationship } from "./package/relationships";
import { Worksheet } from "./sheet/worksheet";
import { StyleTable, defaultStyleSheet } from "./styles/style-table";
import { fromOfficeText } from "./xml/escapes";
import { child, children, ensureChild, isTrue, type Attributes, type XmlElement } from "./xml/tree";

const WORKBOOK_ORDER = `fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups
  externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing
  fileRecoveryPr webPublishObjects extLst`.split(/\s+/);

export interface Tab {
  readonly name: string;
  /** Among all tabs. Names scoped to a sheet, and the active tab, refer to it by this. */
  readonly position: number;
  readonly hidden: boolean;
  readonly isWorksheet: boolean;
  /** Null for a tab that has none, such as an old macro module. */
  readonly part: string | null;
}

/** An open workbook: its tabs, and the sheets, styles and texts that have been asked for so far. */
export class Book {
  readonly part: string;
  readonly namespaces: Namespaces;
  readonly texts: SharedTexts;
  private readonly worksheets = new Map<string, Worksheet>();
  private knownTabs?: readonly Tab[];
  private styleTable?: StyleTable;

  constructor(readonly parts: Package) {
    this.part = findWorkbookPart(parts);
    const { prefix, attributes } = parts.xml(this.part);
    const namespace = attributes[prefix ? `xmlns:${prefix.slice(0, -1)}` : "xmlns"];
    this.namespaces = namespace === STRICT.spreadsheet ? STRICT : TRANSITIONAL;
    this.texts = new SharedTexts(parts, relatedParts(parts, this.part, "sharedStrings")[0]);
  }

  get tabs(): readonly Tab[] {
    return (this.knownTabs ??= this.listTabs());
  }

  get uses1904(): boolean {
    return isTrue(this.settings("workbookPr").date1904);
  }

  /** Undefined if the file has none. */
  get styleSheet(): XmlElement | undefined {
    const [part] = relatedParts(this.parts, this.part, "styles");
    return part === undefined ? undefined : this.parts.xml(part);
  }

  /** To add styles to. */
  get styles(): StyleTable {
    if (this.styleTable) return this.styleTable;
    const part =
      relatedParts(this.parts, this.part, "styles")[0] ??
      this.addPart({ kind: "styles", source: this.part, tree: defaultStyleSheet(this.namespaces) }).part;
    return (this.styleTable = new StyleTable(this.parts.edit(part)));
  }

  get openWorksheets(): Worksheet[] {
    return [...this.worksheets.values()];
  }

  section(name: string): XmlElement | undefined {
    return child(this.parts.xml(this.part), name);
  }

  settings(section: string): Readonly<Attributes> {
    return this.section(section)?.attributes ?? {};
  }

  /** Adds the section if it is missing. */
  editSection(name: string): XmlElement {
    if (name === "sheets") this.knownTabs = undefined;
    return ensureChild(this.parts.edit(this.part), name, WORKBOOK_ORDER);
  }

  addPart(part: NewPart): Relationship {
    return addPart(this.parts, this.namespaces, part);
  }

  /** The attributes with which an element points at a related part. */
  linkTo({ id }: Relationship): Attributes {
    return { "xmlns:r": this.namespaces.relationships, "r:id": id };
  }

  findTab(name: string): Tab | undefined {
    return this.tabs.find((tab) => isSameName(tab.name, name));
  }

  tab(name: string): Tab & { readonly part: string } {
    const tab = this.findTab(name);
    if (tab?.isWorksheet && tab.part !== null) return { ...tab, part: tab.part };
    throw new WorkbookError("failed", `This workbook has no sheet named "${name}". Check its name, and try again.`);
  }

  worksheet(name: string): Worksheet {
    const tab = this.tab(name);
    let sheet = this.worksheets.get(tab.part);
    if (!sheet) this.worksheets.set(tab.part, (sheet = new Worksheet(this.parts, tab)));
    return sheet;
  }

  private listTabs(): Tab[] {
    const targets = new Map(relationshipsOf(this.parts, this.part).map((target) => [target.id, target]));
    return children(this.section("sheets"), "sheet").map((entry, position) => {
      const { name = "", state = "visible" } = entry.attributes;
      const target = targets.get(relationshipIdOf(entry) ?? "");
      const isWorksheet = target?.kind === "worksheet";
      return {
        name: fromOfficeText(name),
        position,
        hidden: state !== "visible",
        isWorksheet,
        part: target?.part ?? null,
      };
    });
  }
}

/** Excel ignores case in the names of sheets, tables and ranges. */
export function isSameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
