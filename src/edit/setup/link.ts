// Names a matrix or a score table of the user's where it stands.
import { looseKey } from "../../read/labels";
import type { Model } from "../../read/model";
import { INPUT_NAMES, matrixName } from "../../read/names";
import { referenceTo } from "../../workbook/address";
import type { Change } from "../../workbook/changes";
import type { Workbook } from "../../workbook/workbook";
import { addLimits } from "../add-limits";
import { refuseIf } from "../edit-error";
import { Draft } from "../grow/draft";
import type { LimitRow } from "../sheets/limits-sheet";
import type { SideTable, SideUse } from "./side-table";

export interface Link {
  readonly table: SideTable;
  readonly use: SideUse;
  /** The budget of a new input. */
  readonly max?: number | null;
}

export function nameOfUse(use: SideUse): string {
  return "measure" in use ? matrixName(use.kind, use.measure) : INPUT_NAMES[use.kind];
}

export function nameLink({ table, use }: Link): Change {
  return { kind: "defineName", name: nameOfUse(use), formula: referenceTo(table.area) };
}

/** A row of limits for each measure that the link brings, other than those that are known. */
export function limitsOfLink({ table, use, max }: Link, known: readonly string[]): LimitRow[] {
  const rows: LimitRow[] =
    "measure" in use
      ? [{ measure: use.measure, kind: use.kind, weight: 1, max }]
      : table.objectives.map((measure) => ({ measure, kind: "score", weight: 0 }));
  return rows.filter(({ measure }) => !known.some((name) => looseKey(name) === looseKey(measure)));
}

/** The uses that are still open in a model: it has one score table, and one matrix for each measure. */
export function openUses({ problem, cells }: Model): SideUse[] {
  return [
    ...problem.measures.flatMap(({ kind, name }, index) =>
      kind === "score" || cells.measures[index].matrix ? [] : [{ kind, measure: name }],
    ),
    ...(cells.probabilityMatrix ? [] : [{ kind: "probability" } as const]),
    ...(cells.scoreTable ? [] : [{ kind: "scores" } as const]),
  ];
}

export async function linkChanges(workbook: Workbook, model: Model, link: Link): Promise<Change[]> {
  const name = nameOfUse(link.use);
  const isTaken = model.cells.inputs.some((input) => input.name.toLowerCase() === name.toLowerCase());
  refuseIf(isTaken ? `The workbook already has ${name}. To point it elsewhere, use Formulas > Name Manager.` : null);
  const draft = await Draft.open(workbook, model, [model.cells.limitTable?.input]);
  // First, so that the name follows if rows are inserted for the limits.
  draft.changes.push(nameLink(link));
  addLimits(
    draft,
    limitsOfLink(
      link,
      model.problem.measures.map((measure) => measure.name),
    ),
  );
  return draft.changes;
}
