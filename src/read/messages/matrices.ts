import { addressOf, type Area, type CellRef } from "../../workbook/address";
import { NAME_MANAGER, quote } from "./phrases";

export const MATRICES = {
  shapeless: (_: string, { name, area, count }: { name: string; area: Area; count: number }): string =>
    `${name} (${addressOf(area)}) is not a matrix of these projects. Put their names along its top and down its left, ` +
    `or make it ${count} by ${count} numbers in the order of the project table. Check its range under ${NAME_MANAGER}.`,
  shapelessScores: (at: string, name: string): string =>
    `${name} (at ${at}) needs the projects' names along one side and the objectives' along the other. ` +
    `Add them, and make sure under ${NAME_MANAGER} that the name covers them.`,
  otherOrder: (at: string, { name, label, taken }: { name: string; label: string; taken: string }): string =>
    `${at} names ${quote(label)}, but ${name} goes by the order of the project table, which has ${quote(taken)} ` +
    `there. Put the projects' names along both its top and its left, and make the name cover them.`,
  unlabelled: (at: string): string =>
    `${at} is blank, but its row or column holds numbers. Type the project's name, or "Total" if they are totals.`,
  doubledLabel: (at: string, { name, first }: { name: string; first: CellRef }): string =>
    `${at} and ${addressOf(first)} both name ${quote(name)}. A project stands once on each side: correct one of them.`,
  unnamedObjective: (at: string): string =>
    `${at} is blank, but there are scores beside it. Type the objective's name, or "Total" if they are totals.`,
  doubledObjective: (at: string, { name, first }: { name: string; first: CellRef }): string =>
    `${at} holds ${quote(name)}, and so does ${addressOf(first)}. Give each objective a name of its own.`,
};
