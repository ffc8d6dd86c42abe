// What reading a workbook gives: the problem, and where each part of it stands.
import type { Problem } from "../model/problem";
import type { Settings } from "../model/settings";
import type { Area, CellRef } from "../workbook/address";
import type { Grid } from "../workbook/grid";

/** A problem or a warning. The message names the cell itself, says what is wrong, and what to do. */
export interface Note {
  readonly cell: CellRef | null;
  readonly message: string;
}

export interface Model {
  readonly problem: Problem;
  readonly settings: Settings;
  readonly cells: ModelCells;
  readonly warnings: readonly Note[];
}

export type Reading =
  | { readonly kind: "model"; readonly model: Model }
  | {
      readonly kind: "problems";
      readonly problems: readonly Note[];
      readonly warnings: readonly Note[];
      /** The project table has headings and no projects yet. The one problem is then the next step, not a mistake. */
      readonly isEmpty?: boolean;
    }
  /** The workbook has none of our names. */
  | { readonly kind: "noModel"; readonly problems: readonly Note[] };

/** One of our names, or a table that bears one. */
export interface NamedInput {
  /** As the workbook spells it. */
  readonly name: string;
  readonly scope: string | null;
  /** The Excel table that it is, or points at. */
  readonly table: string | null;
  /** Whether a formula such as OFFSET gives its extent. */
  readonly dynamic: boolean;
  /** All that the name covers, which may be whole columns, and headings just outside it. No Excel table's totals. */
  readonly area: Area;
  /** What was read: `area` and the cells around it, cut to the part of the sheet in use. */
  readonly grid: Grid;
}

/** A table of records. A "line" is a sheet row and a field's position a sheet column; on its side, the reverse. */
export interface TableCells {
  readonly input: NamedInput;
  readonly onItsSide: boolean;
  /** The lowest line of the headings. */
  readonly headingLine: number;
  /** The position of each of our own fields that it has, by our heading: "Project", "Force", "Min", "Effect"… */
  readonly fields: Readonly<Partial<Record<string, number>>>;
  /** The lines that hold a record: no titles, empty lines or totals. */
  readonly recordLines: readonly number[];
}

/** A matrix, or the score table. */
export interface MatrixCells {
  readonly input: NamedInput;
  readonly labelled: boolean;
  /** The numbers, without labels, titles or totals. */
  readonly body: Area;
  /** The project of each row and column of the body; null for an empty line, and along the score table's objectives. */
  readonly rowProjects: readonly (number | null)[];
  readonly columnProjects: readonly (number | null)[];
}

export interface ProjectCells {
  readonly name: CellRef;
  /** Each of these is given where the column exists, filled in or not. */
  readonly force: CellRef | null;
  readonly mandatory: CellRef | null;
  readonly minSize: CellRef | null;
  readonly maxSize: CellRef | null;
  readonly category: CellRef | null;
  /** Every cell where its own probability may stand: its column, the diagonal. */
  readonly probability: readonly CellRef[];
}

export interface MeasureCells {
  /** For each project, every cell where its own value may stand: its column, the score table, the diagonal, a list row. */
  readonly own: readonly (readonly CellRef[])[];
  readonly matrix: MatrixCells | null;
  /** The cell that gives its weight or, if blank, would. */
  readonly weight: CellRef | null;
}

export interface LimitCells {
  readonly measure: CellRef;
  readonly min: CellRef | null;
  readonly max: CellRef | null;
}

/** A row of the list form, as it was understood. `project` equals `other` where the row gives an own value. */
export interface ListedInteraction {
  readonly measure: number | "probability";
  readonly project: number;
  readonly other: number;
  readonly effect: CellRef;
}

export interface ModelCells {
  /** Every named range that was read, settings included. */
  readonly inputs: readonly NamedInput[];
  readonly projectTable: TableCells;
  readonly limitTable: TableCells | null;
  readonly ruleTable: TableCells | null;
  readonly interactionTable: TableCells | null;
  readonly settingTable: TableCells | null;
  readonly scoreTable: MatrixCells | null;
  readonly probabilityMatrix: MatrixCells | null;
  /** These four run parallel to the problem's lists. Every row of the limits table is a limit, bounded or not. */
  readonly projects: readonly ProjectCells[];
  readonly measures: readonly MeasureCells[];
  readonly limits: readonly LimitCells[];
  readonly rules: readonly CellRef[];
  readonly listedInteractions: readonly ListedInteraction[];
  /** Each cell that was taken for a number other than the one it holds: text such as `1 049,5`, or 90 for 90%. */
  readonly convertedNumbers: readonly { readonly cell: CellRef; readonly value: number }[];
  /** Whether probabilities are typed as 90 for 90%. */
  readonly wholePercentages: boolean;
}
