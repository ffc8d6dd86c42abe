import { counted } from "../../model/words";
import { quote, suggest } from "./phrases";

export const RULES = {
  unknown: (at: string, { label, nearest }: { label: string; nearest: string | null }): string =>
    `${at} holds ${quote(label)}, which is not a rule.${suggest(nearest)} Type requires, requires one of, excludes or ` +
    `together with; or, with a number, at most 2 of, at least 2 of or exactly 2 of.`,
  noProject: (at: string, wording: string): string =>
    `${at} does not say which project ${quote(wording)} is about. Type its name under the heading Project.`,
  groupWithProject: (at: string, wording: string): string =>
    `${at} names a project, but ${quote(wording)} is about a group. Clear the cell, and list the whole group under Others.`,
  doubled: (at: string, name: string): string => `${at} lists ${quote(name)} twice. Remove one, or correct it.`,
  namesItself: (at: string, name: string): string =>
    `${at} lists ${quote(name)}, the very project that the rule is about. List only the other projects.`,
  tooFewMembers: (at: string, { count, members }: { count: number; members: number }): string =>
    `${at} asks for ${count} of only ${counted(members, "project")}, which no portfolio can meet. ` +
    `Lower the number, or list more projects.`,
};
