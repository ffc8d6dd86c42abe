// Conditional formats and validations, in their first form and in Excel 2010's: each is a rule over a list of cells.
import { clip, type Rectangle } from "../../address";
import { translateFormula } from "../formula/references";
import { mapFormulasIn } from "../formula/rewrite";
import { child, children, descendants, recount, removeDescendants, textOf, type XmlElement } from "../xml/tree";
import { formatRectangles, join, moved, parseRectangles, subtract, topLeftOf } from "./rectangles";
import type { Worksheet } from "./worksheet";

export type RuleKind = "conditionalFormatting" | "dataValidation";

const ALL_KINDS: readonly RuleKind[] = ["conditionalFormatting", "dataValidation"];
const HOLDERS = ["dataValidations", "conditionalFormattings", "ext", "extLst"];

function cellsOf(rule: XmlElement): Rectangle[] {
  return parseRectangles(rule.attributes.sqref ?? textOf(child(rule, "sqref")));
}

function setCells(rule: XmlElement, cells: readonly Rectangle[]): void {
  const list = child(rule, "sqref");
  if (list) list.children = [formatRectangles(cells)];
  else rule.attributes.sqref = formatRectangles(cells);
}

export function removeRules(sheet: Worksheet, area: Rectangle, kinds = ALL_KINDS): void {
  replaceRulesIn(area, { sheet, kinds, cellsFor: () => [] });
}

/** Gives `to` the rules that `from` has, in place of its own. */
export function copyRules(sheet: Worksheet, from: Rectangle, to: Rectangle): void {
  const cellsFor = (cells: readonly Rectangle[]): Rectangle[] =>
    cells.flatMap((rectangle) => clip(rectangle, from) ?? []).map((rectangle) => moved(rectangle, from, to));
  replaceRulesIn(to, { sheet, kinds: ALL_KINDS, cellsFor });
}

interface Replacement {
  readonly sheet: Worksheet;
  readonly kinds: readonly RuleKind[];
  /** The cells of the area that a rule is to have, given all those that it has now. */
  readonly cellsFor: (cells: readonly Rectangle[]) => Rectangle[];
}

function replaceRulesIn(area: Rectangle, { sheet, kinds, cellsFor }: Replacement): void {
  const emptied = new Set<XmlElement>();
  for (const rule of descendants(sheet.frame, ...kinds)) {
    const cells = cellsOf(rule);
    const inside = cellsFor(cells);
    if (inside.length === 0 && !cells.some((rectangle) => clip(rectangle, area))) continue;
    const outside = cells.flatMap((rectangle) => subtract(rectangle, area));
    if (outside.length + inside.length === 0) emptied.add(rule);
    else reapply(rule, inside.reduce(join, outside));
  }
  if (emptied.size === 0) return;
  const isEmptyHolder = (node: XmlElement): boolean => HOLDERS.includes(node.name) && children(node).length === 0;
  removeDescendants(sheet.frame, (node) => emptied.has(node) || isEmptyHolder(node));
  descendants(sheet.frame, "dataValidations").forEach(recount);
}

/** A rule's formulas are written for its top left cell, so they follow if that changes. */
function reapply(rule: XmlElement, cells: readonly Rectangle[]): void {
  const [before, after] = [topLeftOf(cellsOf(rule)), topLeftOf(cells)];
  const offset = { rows: after.row - before.row, columns: after.column - before.column };
  mapFormulasIn(rule, (formula) => translateFormula(formula, offset));
  setCells(
    rule,
    [...cells].sort((one, other) => one.row - other.row || one.column - other.column),
  );
}
