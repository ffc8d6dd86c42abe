// Splits a cell that lists projects.
import type { CellValue } from "../../workbook/grid";
import { labelOf } from "../labels";
import { LIST_SEPARATOR } from "../names";

type IsProject = (text: string) => boolean;

/** In a list parted by commas, a name may hold this many commas of its own. */
const MOST_COMMAS_IN_A_NAME = 3;

/** Pieces that are no projects by themselves are put together again where that makes one. */
function rejoin(pieces: readonly string[], separator: string, isProject: IsProject): string[] {
  const names: string[] = [];
  for (let next = 0; next < pieces.length;) {
    let length = Math.min(MOST_COMMAS_IN_A_NAME + 1, pieces.length - next);
    const isOneName = (run: readonly string[]): boolean => isProject(run.join(separator)) && !run.every(isProject);
    while (length > 1 && !isOneName(pieces.slice(next, next + length))) length--;
    names.push(pieces.slice(next, next + length).join(separator));
    next += length;
  }
  return names;
}

function splitLine(text: string, isProject: IsProject, hasSemicolons: boolean): string[] {
  if (isProject(text)) return [text];
  const [separator, pattern] = hasSemicolons ? [LIST_SEPARATOR, /[;；]/] : [",", /[,，、]/];
  return rejoin(text.split(pattern), separator, isProject);
}

/** At line breaks, and at `;` or else at `,`, unless the whole cell is a project's name. */
export function splitNames(value: CellValue, isName: (label: string) => boolean): string[] {
  const whole = labelOf(value);
  if (whole === null) return [];
  if (typeof value !== "string" || isName(whole)) return [whole];
  const isProject = (text: string): boolean => isName(labelOf(text) ?? "");
  const hasSemicolons = /[;；]/.test(value);
  return value
    .split("\n")
    .flatMap((line) => splitLine(line, isProject, hasSemicolons))
    .flatMap((name) => labelOf(name) ?? []);
}
