// Lays out any problem as input sheets.
import { interactionsOf } from "../edit/interaction";
import { addSheetChanges, columnBody, layOut, type InputSheet } from "../edit/sheets/input-sheet";
import { interactionsSheet } from "../edit/sheets/interactions-sheet";
import { limitsSheet, type LimitRow } from "../edit/sheets/limits-sheet";
import { rulesSheet } from "../edit/sheets/rules-sheet";
import { settingsTable } from "../edit/sheets/settings-table";
import { sheetNamer } from "../edit/sheets/sheet-names";
import type { Limit, Problem } from "../model/problem";
import { DEFAULT_SETTINGS, type Settings } from "../model/settings";
import { SIZE_MEASURE } from "../model/words";
import { INPUT_NAMES } from "../read/names";
import type { Change } from "../workbook/changes";
import type { Outline } from "../workbook/workbook";
import { matrixSheets } from "./matrix-sheets";
import { projectsSheet } from "./projects-sheet";

export interface ModelLayout {
  /** "list": figures in the project table, and a list of interactions. "matrices": a sheet for each measure. */
  readonly form: "list" | "matrices";
  readonly settings?: Settings;
  /** Stands above the projects, in place of the usual help. */
  readonly introduction?: readonly string[];
  /** A further line of help, by the title of its sheet. */
  readonly remarks?: Readonly<Partial<Record<string, string>>>;
}

const PROJECTS_HELP = ["One row for each project. Force puts a project in or out of every portfolio."];

/** The size, then each measure in order, then the limits on categories. */
function limitRows({ measures, limits }: Problem): LimitRow[] {
  const rowOf = ({ measure, ...bounds }: Limit): LimitRow => ({
    measure: measure === "size" ? SIZE_MEASURE : measures[measure].name,
    ...bounds,
  });
  const overall = (measure: Limit["measure"]): LimitRow[] =>
    limits.filter((limit) => limit.measure === measure && limit.category === null).map(rowOf);
  const measureRows = measures.flatMap(({ name, kind, weight, errorMargin }, index) => {
    const [first, ...more] = overall(index);
    return [{ ...first, measure: name, kind, weight, errorMargin }, ...more];
  });
  return [...overall("size"), ...measureRows, ...limits.filter(({ category }) => category !== null).map(rowOf)];
}

function settingsSheet(settings: Settings): InputSheet {
  return {
    title: "Settings",
    help: ["These apply to every solve of this workbook."],
    tables: [settingsTable(settings)],
  };
}

/** Adds the problem's sheets and names to a workbook, and shows the first of them. */
export function modelChanges(problem: Problem, outline: Outline, layout: ModelLayout): Change[] {
  const { form, settings = DEFAULT_SETTINGS, introduction = PROJECTS_HELP, remarks = {} } = layout;
  const nameSheet = sheetNamer(outline);
  const projects = layOut(projectsSheet(problem, { ownValues: form === "list", help: introduction }));
  const firstSheet = nameSheet("Projects");
  const projectList = columnBody({ ...projects.names[INPUT_NAMES.projects], sheet: firstSheet }, 0);
  const others = [
    limitsSheet(limitRows(problem)),
    rulesSheet(problem, projectList),
    ...(form === "list" ? [interactionsSheet(problem, interactionsOf(problem), projectList)] : matrixSheets(problem)),
    settingsSheet(settings),
  ];
  return [
    ...addSheetChanges(firstSheet, projects),
    ...others.flatMap((sheet) => {
      const remark = Object.hasOwn(remarks, sheet.title) ? remarks[sheet.title] : undefined;
      const help = remark === undefined ? sheet.help : [...sheet.help, remark];
      return addSheetChanges(nameSheet(sheet.title), layOut({ ...sheet, help }));
    }),
    { kind: "activateSheet", sheet: firstSheet },
  ];
}
