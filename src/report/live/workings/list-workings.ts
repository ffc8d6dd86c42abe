// Formulas on the list of interactions: a row of workings for each of its rows, the spare ones included.
import type { ListedInteraction, Model, TableCells } from "../../../read/model";
import { INTERACTION_HEADINGS } from "../../../read/names";
import { localAddress, referenceTo, type Area, type CellRef } from "../../../workbook/address";
import type { Cell } from "../../../workbook/sheet";
import type { InputNumbers } from "./input-numbers";
import type { Scope, Shares } from "./shares";
import type { Snapshot } from "../checks/snapshot";
import { cellOfLine, linesOf } from "../checks/watched";
import type { WorkingSheet } from "../working-sheet";

/** Columns of names, and of the numbers that stand for them. */
export interface Lookup {
  readonly names: Area;
  readonly numbers: Area;
}

export interface ListContext {
  readonly model: Model;
  readonly sheet: WorkingSheet;
  readonly numbers: InputNumbers;
  readonly snapshot: Snapshot;
  readonly projects: Lookup;
  readonly measures: Lookup;
  /** Beside the measures: 1 for an output. */
  readonly isOutput: Area;
}

/** Measures and projects are numbered from 1, and 0 is none. So the product of a row's three numbers tells its kind. */
export const PROBABILITY_NUMBER = -1;

interface Line {
  readonly line: number;
  /** Null on a spare line. */
  readonly interaction: ListedInteraction | null;
  readonly effect: number;
}

export class ListWorkings {
  private readonly lines: readonly Line[];
  private readonly columns: Readonly<Record<"measure" | "project" | "other" | "effect", Area>>;
  private readonly pairColumns = new Map<Scope, Area>();

  constructor(
    private readonly context: ListContext,
    private readonly table: TableCells,
    interactions: readonly ListedInteraction[],
  ) {
    const { model, sheet, numbers, projects, measures } = context;
    const byLine = new Map(interactions.map((entry) => [entry.effect[table.onItsSide ? "column" : "row"], entry]));
    const isSpare = (line: number): boolean =>
      numbers.contentOf(this.cellOf(line, INTERACTION_HEADINGS.effect)) === null;
    this.lines = linesOf(model, table)
      .filter((line) => byLine.has(line) || isSpare(line))
      .map((line) => {
        const interaction = byLine.get(line) ?? null;
        return { line, interaction, effect: (interaction && numbers.valueOf(interaction.effect)) ?? 0 };
      });

    const measure = sheet.reserve("Interactions: measure", Math.max(1, this.lines.length));
    const [project, other, effect] = ["Project", "With", "Effect"].map((label) => sheet.reserveBeside(measure, label));
    this.columns = { measure, project, other, effect };
    this.fillLookup(measure, INTERACTION_HEADINGS.measure, measures, (entry) => measureNumber(entry));
    this.fillLookup(project, INTERACTION_HEADINGS.project, projects, (entry) => entry.project + 1);
    this.fillLookup(other, INTERACTION_HEADINGS.with, projects, (entry) => entry.other + 1);
    this.fill(effect, ({ line, effect: value }, row) => {
      const cell = numbers.follow([this.cellOf(line, INTERACTION_HEADINGS.effect)], value, { blank: 0 });
      if (!numbers.probabilityScale || numbers.isText(this.cellOf(line, INTERACTION_HEADINGS.effect))) return cell;
      return { value, formula: `${cell.formula}*IF(${row.measure}<0,1${numbers.probabilityScale},1)` };
    });
  }

  /** For each project, a formula for the change in its chance that the running projects cause. */
  chanceChanges(flags: Shares): (project: number) => string {
    const column = this.context.sheet.reserveBeside(this.columns.measure, "Change in chance");
    this.fill(column, ({ interaction, effect }, row) => {
      const isChance = interaction?.measure === "probability";
      return {
        value: isChance ? effect * flags.values[interaction.other] : 0,
        formula: `IF(${row.kind}<0,${row.effect}*INDEX(${referenceTo(flags.cells)},${row.other}),0)`,
      };
    });
    return (project) => `SUMIF(${referenceTo(this.columns.project)},${project + 1},${referenceTo(column)})`;
  }

  /** A formula for Σ share · share · effect over the measure's listed pairs. */
  pairTotal(measure: number, scope: Scope): string {
    const column = this.pairColumns.get(scope) ?? this.addPairColumn(scope);
    this.pairColumns.set(scope, column);
    return `SUMIF(${referenceTo(this.columns.measure)},${measure + 1},${referenceTo(column)})`;
  }

  /** A formula for the number of rows with an effect that name no known measure, or not two known projects. */
  rowsNotUnderstood(): string {
    const [measure, project, other, effect] = Object.values(this.columns).map(referenceTo);
    return `SUMPRODUCT((${effect}<>0)*(${measure}*${project}*${other}*(${project}-${other})=0))`;
  }

  private addPairColumn({ label, flags, chances }: Scope): Area {
    const { model, sheet, isOutput } = this.context;
    return this.fill(
      sheet.reserveBeside(this.columns.measure, `Effect in ${label}`),
      ({ interaction, effect }, row) => {
        const both = ({ cells }: Shares): string =>
          `INDEX(${referenceTo(cells)},${row.project})*INDEX(${referenceTo(cells)},${row.other})`;
        const shares = `IF(INDEX(${referenceTo(isOutput)},${row.measure})=1,${both(chances)},${both(flags)})`;
        const formula = `IF(${row.kind}>0,${row.effect}*${shares},0)`;
        if (!interaction || interaction.measure === "probability") return { value: 0, formula };
        const { values } = model.problem.measures[interaction.measure].kind === "output" ? chances : flags;
        return { value: effect * values[interaction.project] * values[interaction.other], formula };
      },
    );
  }

  private fillLookup(
    column: Area,
    field: string,
    lookup: Lookup,
    numberOf: (entry: ListedInteraction) => number,
  ): void {
    this.fill(column, ({ line, interaction }) => {
      const value = interaction ? numberOf(interaction) : 0;
      const cell = this.cellOf(line, field);
      const matches = `TRIM(${referenceTo(lookup.names)})=TRIM(${referenceTo(cell)})`;
      const found = `SUMPRODUCT((${matches})*${referenceTo(lookup.numbers)})`;
      const formula = `IF(${this.context.snapshot.isUnchanged(cell)},${value},${found})`;
      return { value, formula };
    });
  }

  private fill(column: Area, cellOf: (line: Line, row: RowReferences) => Cell | null): Area {
    return this.context.sheet.fill(column, (index) => {
      const at = (area: Area): string => localAddress({ row: area.row + index, column: area.column });
      const [measure, project, other, effect] = Object.values(this.columns).map(at);
      const line = this.lines.at(index);
      return line ? cellOf(line, { measure, project, other, effect, kind: `${measure}*${project}*${other}` }) : null;
    });
  }

  private cellOf(line: number, field: string): CellRef {
    return cellOfLine(this.table, line, this.table.fields[field] ?? 0);
  }
}

type RowReferences = Readonly<Record<"measure" | "project" | "other" | "effect" | "kind", string>>;

function measureNumber({ measure }: ListedInteraction): number {
  return measure === "probability" ? PROBABILITY_NUMBER : measure + 1;
}
