import { parseRectangle } from "../address";
import { WorkbookError, type DefinedName } from "../workbook";
import { isSameName, type Book } from "./book";
import { fromStoredFormula, toStoredFormula } from "./formula/stored-form";
import { fromOfficeText } from "./xml/escapes";
import { children, element, removeChildren, setAttributes, textOf, type XmlElement } from "./xml/tree";

const NAME_SHAPE = /^(?![\d.?])[\w.?\\\u00a1-\uffff]{1,255}$/;

interface NameKey {
  readonly name: string;
  readonly scope?: string;
}

export function listNames(book: Book): DefinedName[] {
  return children(book.section("definedNames")).map((entry) => ({
    name: fromOfficeText(entry.attributes.name ?? "").replace(/^_xlnm\./, ""),
    scope: book.tabs[Number(entry.attributes.localSheetId)]?.name ?? null,
    formula: fromStoredFormula(textOf(entry)),
  }));
}

export function defineName(book: Book, definition: NameKey & { formula: string; hidden?: boolean }): void {
  if (!NAME_SHAPE.test(definition.name) || parseRectangle(definition.name)) {
    const advice = "Use only letters, digits and underscores, starting with a letter.";
    throw new WorkbookError("failed", `Excel does not allow the name "${definition.name}". ${advice}`);
  }
  const list = book.editSection("definedNames");
  let entry = findName(book, definition);
  if (!entry) {
    entry = element("definedName", { name: definition.name, localSheetId: scopeId(book, definition) });
    list.children.push(entry);
  }
  if (definition.hidden !== undefined) setAttributes(entry, { hidden: definition.hidden || undefined });
  entry.children = [toStoredFormula(definition.formula)];
}

export function removeName(book: Book, key: NameKey): void {
  const entry = findName(book, key);
  if (!entry) return;
  const list = book.editSection("definedNames");
  removeChildren(list, (other) => other === entry);
  if (children(list).length === 0) removeChildren(book.parts.edit(book.part), (section) => section === list);
}

function findName(book: Book, key: NameKey): XmlElement | undefined {
  const scope = scopeId(book, key);
  return children(book.section("definedNames")).find(
    ({ attributes: { name = "", localSheetId } }) => isSameName(name, key.name) && localSheetId === scope,
  );
}

function scopeId(book: Book, { scope }: NameKey): string | undefined {
  return scope === undefined ? undefined : String(book.tab(scope).position);
}
