import { addressOf, type CellRef } from "../../workbook/address";
import type { CellValue } from "../../workbook/grid";
import { INPUT_NAMES } from "../names";
import { joinWith, NAME_MANAGER, quote, show, suggest } from "./phrases";

const MOST_NAMES_SHOWN = 4;

export const PROJECTS = {
  noHeadings: (at: string, name: string): string =>
    `${name} has no row of headings at ${at}. Put headings such as Project, Cost and Value above the projects, and ` +
    `make sure under ${NAME_MANAGER} that the name covers them.`,
  none: (at: string): string =>
    `There are no projects yet. Type the first one's name in ${at}, with its values beside it.`,
  unknownColumn: (at: string, { label, nearest }: { label: string; nearest: string | null }): string =>
    `${at} names the column ${quote(label)}, but the project table has no one column with that heading.` +
    `${suggest(nearest)} Type the heading as it stands there.`,
  nearHeading: (at: string, { name, field }: { name: string; field: string }): string =>
    `The column ${quote(name)} (${at}) is not read. If it is meant to be ${quote(field)}, correct its heading.`,
  failureHeading: (at: string, name: string): string =>
    `The column ${quote(name)} (${at}) is read as the chance of success. If it holds the chance of failure, give it ` +
    `another heading and add a Probability column with 1 minus that.`,
  noNames: (at: string, name: string): string =>
    `${name} starts with a measure (${at}), and has no column of project names. Extend it under ${NAME_MANAGER} to ` +
    `take in the names, or add a column headed Project.`,
  nearCategory: (at: string, { category, meant }: { category: string; meant: string }): string =>
    `${at} holds ${quote(category)}, so the limits on ${quote(meant)} do not count this project. If they should, ` +
    `type ${quote(meant)}, with a semicolon before any further category.`,
  blankCategory: (at: string, above: string): string =>
    `${at} is blank, so the limits on ${quote(above)} do not count this project. If they should, type the category ` +
    `for each project: a merged cell counts only for its first.`,
  nameless: (at: string): string =>
    `${at} is blank, but there are values beside it. Type the project's name, or "Total" if it is a line of totals.`,
  doubled: (at: string, { name, first }: { name: string; first: CellRef }): string =>
    `${at} holds ${quote(name)}, and so does ${addressOf(first)}. Give each project a name of its own.`,
  takenAsProject: (at: string, label: string): string =>
    `${at} holds ${quote(label)}, and is read as a project. If it is not one, move it out of ${INPUT_NAMES.projects}.`,
  takenAsTotal: (at: string, label: string): string =>
    `${at} holds ${quote(label)}, and is left out as a total, though its numbers are not the sums of those above. ` +
    `If it is a project, rename it.`,
  takenAsFooter: (at: string, label: string): string =>
    `${label ? quote(label) : "The line"} at ${at} comes after the totals, and is left out. ` +
    `If it is a project, move it before them. Budgets are read only from ${INPUT_NAMES.limits}.`,
  unknown: (at: string, { label, nearest }: { label: string; nearest: () => string | null }): string =>
    `${at} names ${quote(label)}, which is not in the project table.${suggest(nearest())} Correct it, or add the project.`,
  ambiguous: (at: string, { label, names }: { label: string; names: readonly string[] }): string =>
    `${at} names ${quote(label)}, which could be ${joinWith("or", names.slice(0, MOST_NAMES_SHOWN).map(quote))}. ` +
    `Type the name in full.`,
  looselyMatched: (at: string, { label, name }: { label: string; name: string }): string =>
    `${at} names ${quote(label)}, which is taken to be the project ${quote(name)}. Correct it if it is another.`,
  badForce: (at: string, label: string): string =>
    `${at} holds ${quote(label)}. Type In or Out to force the project, or clear the cell to leave it free.`,
  badMandatory: (at: string, label: string): string =>
    `${at} holds ${quote(label)}. Type yes if the project is mandatory; otherwise type no, or clear the cell.`,
  forcedOutButMandatory: (at: string, mandatory: CellRef): string =>
    `${at} forces the project out, but ${addressOf(mandatory)} makes it mandatory. Clear one of them.`,
  badSize: (at: string, value: CellValue): string =>
    `${at} holds ${show(value)}. Type a whole number of projects, or clear the cell for no limit.`,
  sizesCrossed: (
    at: string,
    { minSize, maxSize, maxCell }: { minSize: number; maxSize: number; maxCell: CellRef },
  ): string =>
    `${at} sets a Min size of ${minSize}, above the Max size of ${maxSize} in ${addressOf(maxCell)}. Change one of them.`,
  maxSizeZero: (at: string): string =>
    `${at} sets a Max size of 0, so the project can never be chosen. For no limit, clear the cell.`,
};
