import type { Constraint } from "../model/problem";
import type { CellRef } from "../workbook/address";
import { valueAt } from "../workbook/grid";
import type { ModelCells } from "./model";

/** The cell that a user would edit to change the constraint. */
export function cellOfConstraint(cells: ModelCells, constraint: Constraint): CellRef {
  if (constraint.kind === "rule") return cells.rules[constraint.rule];
  if (constraint.kind === "limit") {
    const limit = cells.limits[constraint.limit];
    return limit[constraint.side] ?? limit.measure;
  }
  const { name, force, mandatory, minSize, maxSize } = cells.projects[constraint.project];
  if (constraint.kind === "projectSize") return (constraint.side === "min" ? minSize : maxSize) ?? name;
  const isForceFilled = force !== null && valueAt(cells.projectTable.input.grid, force) !== null;
  return (isForceFilled ? force : mandatory) ?? name;
}
