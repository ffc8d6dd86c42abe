import type { CellRef } from "../../workbook/address";
import { readLabel, type Context } from "../context";
import { LabelIndex, type Match } from "../label-index";
import { exactKey, labelOf, splitBracket } from "../labels";
import { PROJECTS } from "../messages/projects";
import { PROJECT_HEADINGS } from "../names";
import type { ProjectTable } from "./project-table";
import { isUnit } from "../units";

/** The projects' names, and how the rest of the workbook finds a project by one. */
export class ProjectNames {
  readonly names: string[] = [];
  private readonly index = new LabelIndex<number>();
  private readonly matches = new Map<string, Match<number>>();
  private readonly reported = new Set<string>();
  private hasFaults: boolean;

  constructor(
    { table, aliasPositions, lines }: ProjectTable,
    private readonly context: Context,
  ) {
    this.hasFaults = lines.some(({ kind }) => kind === "nameless");
    const seen = new Map<string, CellRef>();
    table.recordLines.forEach((line, project) => {
      const entry = table.required(line, PROJECT_HEADINGS.project);
      const name = readLabel(entry, context);
      const first = name === null ? undefined : seen.get(exactKey(name));
      this.names.push(name ?? `Project ${project + 1}`);
      if (name !== null && first) context.notes.problems.add(entry.cell, PROJECTS.doubled, { name, first });
      if (name === null || first) {
        this.hasFaults = true;
        return;
      }
      seen.set(exactKey(name), entry.cell);
      const aliases = aliasPositions.map((position) => labelOf(table.layout.view.value(line, position)));
      this.index.add(project, [name, ...aliases]);
    });
  }

  /** Null if the label is no project's, or could be several. */
  find(label: string): number | null {
    const { items } = this.match(label);
    return items.length === 1 ? items[0] : null;
  }

  has(label: string): boolean {
    return this.find(label) !== null;
  }

  nearest(label: string): string | null {
    return this.index.nearest(label);
  }

  /** As `find`, but it notes why not. */
  resolve(label: string, cell: CellRef): number | null {
    const { items, closeness } = this.match(label);
    const { problems, warnings } = this.context.notes;
    if (items.length === 1) {
      const name = this.names[items[0]];
      if (closeness === "bracket" && !isUnit(splitBracket(label).bracket ?? "") && this.isFirstReport(label)) {
        warnings.add(cell, PROJECTS.looselyMatched, { label, name });
      }
      return items[0];
    }
    // Where a name in the table is wrong or missing, every mention of that project is the same mistake.
    if (this.hasFaults && !this.isFirstReport(label)) return null;
    if (items.length === 0) problems.add(cell, PROJECTS.unknown, { label, nearest: () => this.nearest(label) });
    else problems.add(cell, PROJECTS.ambiguous, { label, names: items.map((project) => this.names[project]) });
    return null;
  }

  private isFirstReport(label: string): boolean {
    return this.reported.size < this.reported.add(exactKey(label)).size;
  }

  private match(label: string): Match<number> {
    const match = this.matches.get(label) ?? this.index.find(label);
    this.matches.set(label, match);
    return match;
  }
}
