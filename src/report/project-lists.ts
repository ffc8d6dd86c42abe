// Portfolios' projects as text that stays readable at any size.
import { exchangeBetween } from "../analysis/exchange";
import type { Problem, Selection } from "../model/problem";
import { counted, listNames, projectNames } from "../model/words";

/** Past either of these, a column of full lists is a wall of text that hides how they differ. */
const READABLE_LIST = { characters: 200, projects: 20 };
/** In characters. */
const LONGEST_FIRST_LIST = 1_200;
const LONGEST_CHANGE = 240;

/** As many of the names as fit in that many characters, with the rest counted. */
export function listWithin(names: readonly string[], characters: number): string {
  let room = characters;
  const fitting = names.filter((name) => (room -= name.length + ", ".length) >= 0).length;
  return fitting === 0 && names.length > 0 ? counted(names.length, "project") : listNames(names, fitting);
}

/** A text for each portfolio: all of its projects where every list is short, else how it differs from the first. */
export function describePortfolios(problem: Problem, selections: readonly Selection[]): string[] {
  const lengthOf = (selection: Selection): number =>
    selection.reduce((length, project) => length + problem.projects[project].name.length + ", ".length, 0);
  const areAllShort = selections.every(
    (selection) => selection.length <= READABLE_LIST.projects && lengthOf(selection) <= READABLE_LIST.characters,
  );
  return selections.map((selection, place) => {
    if (selection.length === 0) return "No projects";
    if (areAllShort || place === 0) return listWithin(projectNames(problem, selection), LONGEST_FIRST_LIST);
    return describeDifference(problem, selections[0], selection);
  });
}

function describeDifference(problem: Problem, first: Selection, selection: Selection): string {
  const { entering, leaving } = exchangeBetween(first, selection);
  const [added, dropped] = [entering, leaving].map((projects) =>
    listWithin(projectNames(problem, projects), LONGEST_CHANGE),
  );
  const changes = [added && `plus ${added}`, dropped && `without ${dropped}`].filter(Boolean);
  return `As the first, ${changes.join(";\n")}`;
}
