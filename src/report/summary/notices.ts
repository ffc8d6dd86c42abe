// What the user should go and look at: a conflict among the limits and rules, and warnings. Each links to its cell.
import { describeConflict, describeRemedy, offerOf } from "../../analysis/words";
import type { Conflict } from "../../model/analysis";
import { describeConstraint, formatNumber } from "../../model/words";
import { cellOfConstraint } from "../../read/constraint-cell";
import type { Model, Note } from "../../read/model";
import type { SheetBuilder } from "../sheet-builder";
import { STYLES, vary } from "../styles";
import { addItem, addLinkedText, addSection, WHOLE_WIDTH } from "./page";

const ITEM = vary(STYLES.strong, { indent: 1, align: "left" });
const WARNING = vary(STYLES.caution, { size: 9 });
const MOST_BELOW_PAGE = 500;

export interface NoticeList {
  readonly title: string;
  readonly leadIn?: string;
  readonly notes: readonly Note[];
  readonly kind: "finding" | "warning";
  readonly mostOnPage: number;
}

export function conflictNotices({ problem, cells }: Model, conflict: Conflict): NoticeList[] {
  const clashing = conflict.constraints.map((constraint) => ({
    message: describeConstraint(problem, constraint),
    cell: cellOfConstraint(cells, constraint),
  }));
  const { leadIn, changes } = offerOf(conflict);
  const remedies = changes.map((remedy) => ({
    message: describeRemedy(problem, remedy),
    cell: cellOfConstraint(cells, remedy.constraint),
  }));
  return [
    { title: "What conflicts", leadIn: describeConflict(conflict), notes: clashing, kind: "finding", mostOnPage: 15 },
    { title: "What to change", leadIn, notes: remedies, kind: "finding", mostOnPage: 6 },
  ];
}

export function warningNotices({ warnings }: Model): NoticeList[] {
  return warnings.length === 0 ? [] : [{ title: "Warnings", notes: warnings, kind: "warning", mostOnPage: 2 }];
}

export function addPageNotices(sheet: SheetBuilder, list: NoticeList): void {
  addSection(sheet, list.title);
  if (list.leadIn) addItem(sheet, list.leadIn, STYLES.text, WHOLE_WIDTH);
  addNotes(sheet, list, list.notes.slice(0, list.mostOnPage));
  const more = list.notes.length - list.mostOnPage;
  if (more > 0) sheet.addParagraph(`And ${formatNumber(more)} more, below the printed page.`, STYLES.note);
}

export function addRemainingNotices(sheet: SheetBuilder, list: NoticeList): void {
  const remaining = list.notes.slice(list.mostOnPage);
  if (remaining.length === 0) return;
  addSection(sheet, `${list.title}, continued`);
  addNotes(sheet, list, remaining.slice(0, MOST_BELOW_PAGE));
  const more = remaining.length - MOST_BELOW_PAGE;
  if (more > 0) sheet.addParagraph(`And ${formatNumber(more)} more.`, STYLES.note);
}

function addNotes(sheet: SheetBuilder, { kind }: NoticeList, notes: readonly Note[]): void {
  for (const { message, cell } of notes) addLinkedText(sheet, message, cell, kind === "warning" ? WARNING : ITEM);
}
