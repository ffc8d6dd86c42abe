import type { Entry, InputColumn, InputSheet } from "../edit/sheets/input-sheet";
import type { Problem, Project } from "../model/problem";
import { FORCE_WORDS, INPUT_NAMES, LIST_SEPARATOR, PROJECT_HEADINGS } from "../read/names";

interface ProjectColumn extends InputColumn {
  readonly entryOf: (project: Project, index: number) => Entry;
}

function categoryColumn({ projects }: Problem): ProjectColumn {
  return {
    heading: PROJECT_HEADINGS.category,
    holds: "text",
    leastWidth: projects.length === 0 ? 18 : 14,
    entryOf: ({ categories }) => categories.join(`${LIST_SEPARATOR} `) || null,
  };
}

function ownValueColumns({ measures }: Problem): ProjectColumn[] {
  return [
    ...measures.map(({ name, own }): ProjectColumn => ({
      heading: name,
      holds: "number",
      entryOf: (_, at) => own[at],
    })),
    { heading: PROJECT_HEADINGS.probability, holds: "percentage", entryOf: ({ probability }) => probability },
  ];
}

function sizeColumns({ projects }: Problem): ProjectColumn[] {
  return (["minSize", "maxSize"] as const)
    .filter((size) => projects.some((project) => project[size] !== null))
    .map((size) => ({ heading: PROJECT_HEADINGS[size], holds: "number", entryOf: (project) => project[size] }));
}

/** Without `ownValues`, the projects' figures are left to the matrices and the score table. */
export function projectsSheet(problem: Problem, look: { ownValues: boolean; help: readonly string[] }): InputSheet {
  const columns: ProjectColumn[] = [
    { heading: PROJECT_HEADINGS.project, holds: "text", leastWidth: 26, entryOf: ({ name }) => name },
    categoryColumn(problem),
    ...(look.ownValues ? ownValueColumns(problem) : []),
    ...sizeColumns(problem),
    {
      heading: PROJECT_HEADINGS.force,
      holds: "text",
      leastWidth: 10,
      list: { choices: Object.values(FORCE_WORDS), strict: true },
      entryOf: ({ force }) => force && FORCE_WORDS[force],
    },
  ];
  const records = problem.projects.map((project, index) => columns.map(({ entryOf }) => entryOf(project, index)));
  const spareRows = records.length === 0 ? 80 : 5;
  return { title: "Projects", help: look.help, tables: [{ name: INPUT_NAMES.projects, columns, records, spareRows }] };
}
