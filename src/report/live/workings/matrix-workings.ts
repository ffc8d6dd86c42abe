// Formulas on a whole interaction matrix, so that they also follow the cells that were blank when solved.
import type { MatrixCells } from "../../../read/model";
import { referenceTo, type Area } from "../../../workbook/address";
import type { Cell } from "../../../workbook/sheet";
import type { InputNumbers } from "./input-numbers";
import type { Shares } from "./shares";
import { referenceIn, type WorkingSheet } from "../working-sheet";

export interface MatrixContext {
  readonly sheet: WorkingSheet;
  readonly numbers: InputNumbers;
}

/** One reference to a column that runs along the matrix's rows, and one to a row that runs along its columns. */
interface Edges {
  readonly down: string;
  readonly across: string;
}

export class MatrixWorkings {
  private readonly body: Area;
  private readonly scale: string;
  private readonly projects: Edges;

  constructor(
    private readonly context: MatrixContext,
    private readonly matrix: MatrixCells,
    { isProbability = false } = {},
  ) {
    const { sheet, numbers } = context;
    const { body, input } = matrix;
    const cellAt = (row: number, column: number): Area => {
      return { ...body, row: body.row + row, column: body.column + column, rows: 1, columns: 1 };
    };
    const holdsText = matrix.rowProjects.some((_, row) =>
      matrix.columnProjects.some((_, column) => numbers.isText(cellAt(row, column))),
    );
    this.scale = isProbability && !holdsText ? numbers.probabilityScale : "";
    this.body = !holdsText
      ? body
      : sheet.fill(sheet.reserve(`${input.name} as numbers`, body.rows, body.columns), (row, column) => {
          const cell = cellAt(row, column);
          return numbers.follow([cell], numbers.valueOf(cell) ?? 0, { blank: 0, isProbability });
        });
    this.projects = this.addEdges("project numbers", (project) => ({ value: project === null ? 0 : project + 1 }));
  }

  /** An array formula for Σ share · share · effect over the pairs. A pair filled in on both sides counts once. */
  pairTotal(shares: Shares): string {
    const { down, across } = this.addShares(shares);
    return `SUM(${this.effects}*${down}*${across}*${this.offDiagonal}/(1+(${this.mirrored}<>0)))`;
  }

  /** An array formula for the number of cells that differ from the other side of their pair. */
  disagreements(): string {
    const { effects, mirrored } = this;
    return `SUM((${mirrored}<>0)*(${effects}<>0)*(ABS(${effects}-${mirrored})*10^9>ABS(${effects})))`;
  }

  /** For each project, a formula for the change in its chance that the running projects cause; null if it has no row. */
  chanceChanges(flags: Shares): (project: number) => string | null {
    const { across } = this.addShares(flags);
    return (project) => {
      const row = this.matrix.rowProjects.indexOf(project);
      if (row < 0) return null;
      const effects = referenceTo({ ...this.body, row: this.body.row + row, rows: 1 });
      return `SUMPRODUCT(${effects},${across}*(${this.projects.across}<>${project + 1}))${this.scale}`;
    };
  }

  private get effects(): string {
    return `IF(ISNUMBER(${referenceTo(this.body)}),${referenceTo(this.body)},0)`;
  }

  private get offDiagonal(): string {
    return `(${this.projects.down}<>${this.projects.across})`;
  }

  /** For each cell, the effect on the other side of its pair. */
  private get mirrored(): string {
    const { rowProjects, columnProjects } = this.matrix;
    if (rowProjects.join() === columnProjects.join()) return `TRANSPOSE(${this.effects})`;
    // Rows and columns list the projects in different orders, so each is first put in the order of the other.
    const permutation = `TRANSPOSE(1-${this.offDiagonal})`;
    return `TRANSPOSE(MMULT(MMULT(${permutation},${this.effects}),${permutation}))`;
  }

  private addShares({ cells, values }: Shares): Edges {
    return this.addEdges("shares", (project) =>
      project === null ? { value: 0 } : { value: values[project], formula: referenceIn(cells, project) },
    );
  }

  private addEdges(label: string, cellOf: (project: number | null) => Cell): Edges {
    const { sheet } = this.context;
    const { input, rowProjects, columnProjects } = this.matrix;
    const down = sheet.reserve(`${input.name}: ${label} by row`, rowProjects.length);
    const across = sheet.reserve(`${input.name}: ${label} by column`, 1, columnProjects.length);
    return {
      down: referenceTo(sheet.fill(down, (row) => cellOf(rowProjects[row]))),
      across: referenceTo(sheet.fill(across, (_, column) => cellOf(columnProjects[column]))),
    };
  }
}
