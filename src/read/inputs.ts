// Reads the cells of all our names in one go.
import { clip, wholeSheet, type Area } from "../workbook/address";
import type { Workbook } from "../workbook/workbook";
import type { Role } from "./locate/find-names";
import type { LocatedName } from "./locate/locate";
import type { NamedInput } from "./model";
import { View } from "./view";

export interface Input {
  readonly name: string;
  readonly role: Role;
  /** Null if the name is at fault. It still counts as being there, so that its absence raises no further problems. */
  readonly cells: NamedInput | null;
}

export interface Margins {
  readonly above?: number;
  readonly below?: number;
  readonly left?: number;
  readonly right?: number;
}

/** Headings may stand just before a name, and a line that was meant to be in it just after. */
export const MARGIN = 2;
/** A rule's other projects may run on past the edge of its name. */
const RULES_MARGIN = 200;

export function widen(area: Area, { above = 0, below = 0, left = 0, right = 0 }: Margins): Area {
  const [rows, columns] = [area.rows + above + below, area.columns + left + right];
  const wider = { sheet: area.sheet, row: area.row - above, column: area.column - left, rows, columns };
  return clip(wider, wholeSheet(area.sheet)) ?? area;
}

function withMargins(area: Area, right = MARGIN): Area {
  return widen(area, { above: MARGIN, below: MARGIN, left: MARGIN, right });
}

export async function loadInputs(workbook: Workbook, names: readonly LocatedName[]): Promise<Input[]> {
  const areas = names.flatMap(({ role, target }) =>
    target ? [withMargins(target.area, role.kind === "rules" ? RULES_MARGIN : MARGIN)] : [],
  );
  const grids = areas.length > 0 ? await workbook.read(areas, { formulas: true }) : [];
  let next = 0;
  return names.map(({ name, scope, role, target }) => ({
    name,
    role,
    cells: target && { name, scope, ...target, grid: grids[next++] },
  }));
}

export function isEmptyInput({ grid, area }: NamedInput): boolean {
  return new View(grid, area).firstFilledLines(1).length === 0;
}

/** The same input over another area, with no more of its grid than that needs. */
export function withArea(input: NamedInput, area: Area): NamedInput {
  const { values, formulas, area: read } = input.grid;
  const kept = clip(withMargins(area), read) ?? { ...read, rows: 0, columns: 0 };
  const [top, left] = [kept.row - read.row, kept.column - read.column];
  const crop = <Item>(rows: readonly (readonly Item[])[]): Item[][] =>
    rows.slice(top, top + kept.rows).map((row) => row.slice(left, left + kept.columns));
  return { ...input, area, grid: { area: kept, values: crop(values), formulas: formulas && crop(formulas) } };
}
