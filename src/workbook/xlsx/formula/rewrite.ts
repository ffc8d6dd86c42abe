import type { Book } from "../book";
import { relatedParts } from "../package/relationships";
import type { Worksheet } from "../sheet/worksheet";
import { tablesOn } from "../tables/tables";
import { children, descendants, textOf, type XmlElement } from "../xml/tree";

/** `home` is the sheet that a reference without one means. It is null for a defined name. */
export type Rewrite = (formula: string, home: string | null) => string;

const FORMULA_ELEMENTS = ["f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula"];
/** The ends of a color scale or a data bar, and the cell that a shape shows. */
const FORMULA_ATTRIBUTES = new Map(Object.entries({ cfvo: "val", sp: "textlink" }));

/** Every formula of the workbook, in stored form: in cells, rules, sparklines, tables, charts, shapes and names. */
export function rewriteFormulas(book: Book, rewrite: Rewrite): void {
  const { parts } = book;
  for (const { name, part, isWorksheet } of book.tabs) {
    if (part === null) continue;
    const change = (formula: string): string => rewrite(formula, name);
    const drawings = relatedParts(parts, part, "drawing");
    const charts = drawings.flatMap((drawing) =>
      ["chart", "chartEx"].flatMap((kind) => relatedParts(parts, drawing, kind)),
    );
    const tables = isWorksheet ? tablesOn(book, name).map((table) => table.part) : [];
    for (const holder of [...drawings, ...charts, ...tables]) mapFormulasIn(parts.edit(holder), change);
    if (isWorksheet) rewriteSheet(book.worksheet(name), change);
  }
  if (!book.section("definedNames")) return;
  for (const name of children(book.editSection("definedNames"))) name.children = [rewrite(textOf(name), null)];
}

export function mapFormulasIn(holder: XmlElement, change: (formula: string) => string): void {
  for (const node of descendants(holder)) {
    const attribute = FORMULA_ATTRIBUTES.get(node.name);
    if (attribute && node.attributes[attribute]) node.attributes[attribute] = change(node.attributes[attribute]);
    const isFormula = FORMULA_ELEMENTS.includes(node.name) && children(node).length === 0 && textOf(node) !== "";
    if (isFormula) node.children = [change(textOf(node))];
  }
}

function rewriteSheet({ cells, frame }: Worksheet, change: (formula: string) => string): void {
  mapFormulasIn(frame, change);
  for (const found of cells.formulaCells()) {
    // Read afresh: changing an earlier cell may have given this one its own copy of a shared formula.
    const cell = cells.at(found);
    if (!cell?.formula) continue;
    const before = cells.formulaText(found, cell) ?? "";
    const text = change(before);
    if (text === before) continue;
    const attributes = cell.formula.attributes.t === "shared" ? {} : cell.formula.attributes;
    cells.set(found, { ...cell, formula: { text, attributes } });
  }
}
