// Where the projects of a user's table end, and its totals, budgets and remarks begin.
import { labelOf } from "../../read/labels";
import { recordLinesOf, sortLines, type TableLayout } from "../../read/layout";
import { isFooterWord, totalWording } from "../../read/totals";
import type { View } from "../../read/view";
import { isBudgetLabel } from "./heading-words";

export interface ProjectLines {
  readonly lines: readonly number[];
  /** Where the name should end. */
  readonly lastLine: number;
}

const SIGN = /^([<>]?=|[<>≤≥])$/;
const WORDS_IN_A_REMARK = 7;

function filledOn(view: View, line: number): number {
  return view.positions.filter((position) => view.isFilled(line, position)).length;
}

export function projectLines(layout: TableLayout, namePosition: number): ProjectLines {
  const { view } = layout;
  const labelOn = (line: number): string => labelOf(view.value(line, namePosition)) ?? "";
  const sorted = sortLines(layout, { namePosition });
  const records = recordLinesOf(sorted);
  const totals = sorted
    .filter(({ kind, line }) => (kind === "total" || kind === "doubtfulTotal") && line > records[0])
    .map(({ line }) => line);
  const lastTotal = totals.at(-1) ?? Infinity;
  const isSubtotal = /^sub/i.test(labelOn(lastTotal)) || totalWording(labelOn(lastTotal)) === "partly";
  const lines = records.filter((line) => line < lastTotal || isSubtotal);
  const isClosing = (line: number): boolean => {
    const label = labelOn(line);
    if (isFooterWord(label) || (isBudgetLabel(label) && filledOn(view, line) < filledOn(view, lines[0]))) return true;
    return filledOn(view, line) === 1 && (SIGN.test(label) || label.split(" ").length >= WORDS_IN_A_REMARK);
  };
  while (lines.length > 0 && isClosing(lines[lines.length - 1])) lines.pop();
  const lastProject = lines[lines.length - 1];
  // Reading tells a group's title from a project by the subtotals, so it has to see them all.
  const hasGroups = totals.some((line) => line < lastProject);
  return { lines, lastLine: hasGroups ? Math.max(lastProject, lastTotal) : lastProject };
}
