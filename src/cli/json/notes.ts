import type { Constraint } from "../../model/problem";
import { describeConstraint } from "../../model/words";
import { cellOfConstraint } from "../../read/constraint-cell";
import type { Model, Note } from "../../read/model";
import { addressOf } from "../../workbook/address";

export interface NoteJson {
  readonly cell: string | null;
  readonly message: string;
}

export function noteJson({ cell, message }: Note): NoteJson {
  return { cell: cell && addressOf(cell), message };
}

export function constraintJson(model: Model, constraint: Constraint, message?: string): NoteJson {
  const cell = cellOfConstraint(model.cells, constraint);
  return noteJson({ cell, message: message ?? describeConstraint(model.problem, constraint) });
}
