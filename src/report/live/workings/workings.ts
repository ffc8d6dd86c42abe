// The hidden sheet that works out the model's formulas for the projects ticked on What If.
import { chancesOf, flagsOf, signedWeight, totalOf } from "../../../model/evaluate";
import type { Limit, Selection } from "../../../model/problem";
import type { Model } from "../../../read/model";
import { PROBABILITY_MEASURE } from "../../../read/names";
import { referenceTo, type Area, type CellRef } from "../../../workbook/address";
import type { Cell } from "../../../workbook/sheet";
import { InputNumbers } from "./input-numbers";
import { ListWorkings, PROBABILITY_NUMBER, type ListContext, type Lookup } from "./list-workings";
import { listedPairs } from "./listed-pairs";
import { LongListWorkings } from "./long-list-workings";
import { MatrixWorkings } from "./matrix-workings";
import type { Scope } from "./shares";
import type { Snapshot } from "../checks/snapshot";
import { followsLabelsOf } from "../checks/watched";
import { referenceIn, WorkingSheet } from "../working-sheet";

export interface WorkingsOptions {
  readonly sheetName: string;
  readonly snapshot: Snapshot;
  /** The tick cells, and the projects that they start with. */
  readonly ticks: Area;
  readonly selection: Selection;
}

export class Workings {
  readonly sheet: WorkingSheet;
  readonly numbers: InputNumbers;
  readonly projects: Lookup;
  readonly portfolio: Scope;
  /** Formulas. */
  readonly revenue: string;
  readonly faults: string;
  private readonly ownValues: readonly Area[];
  private readonly matrices: readonly (MatrixWorkings | null)[];
  private readonly list: ListWorkings | LongListWorkings | null;
  private readonly totals: Area;
  private readonly categories = new Map<string, Scope>();

  constructor(
    private readonly model: Model,
    { sheetName, snapshot, ticks, selection }: WorkingsOptions,
  ) {
    const { problem, cells } = model;
    const sheet = (this.sheet = new WorkingSheet(sheetName, "Works out the figures on What If."));
    const numbers = (this.numbers = new InputNumbers(model));
    const projectNames = problem.projects.map(({ name }) => name);
    const projects = (this.projects = this.addLookup("Project", projectNames, (index) => index + 1));
    const measureNames = [...problem.measures.map(({ name }) => name), PROBABILITY_MEASURE];
    const isMeasure = (index: number): boolean => index < problem.measures.length;
    const measures = this.addLookup("Measure", measureNames, (row) => (isMeasure(row) ? row + 1 : PROBABILITY_NUMBER));
    const byMeasure = { ...measures.names, rows: problem.measures.length };
    const isOutput = sheet.addBeside(byMeasure, "Is an output", (row) => ({
      value: Number(problem.measures[row].kind === "output"),
    }));

    const context = { model, sheet, numbers, snapshot, projects, measures, isOutput };
    this.matrices = cells.measures.map(({ matrix }) => matrix && new MatrixWorkings(context, matrix));
    this.list = listWorkingsOf(context);
    this.portfolio = this.addPortfolio(ticks, selection);
    this.ownValues = problem.measures.map(({ name, own }, measure) =>
      sheet.addBeside(projects.names, name, (project) =>
        numbers.follow(cells.measures[measure].own[project], own[project], { blank: 0 }),
      ),
    );
    this.totals = sheet.addBeside(byMeasure, "Total", (measure) => this.totalIn(this.portfolio, measure));
    const weights = sheet.addBeside(byMeasure, "Weight in revenue", (measure) => this.weightOf(measure));
    this.revenue = `SUMPRODUCT(${referenceTo(weights)},${referenceTo(this.totals)})`;
    this.faults = this.addFaults();
  }

  /** A formula for the total that a limit applies to. */
  totalFor({ measure, category }: Pick<Limit, "measure" | "category">): string {
    const scope = category === null ? this.portfolio : this.scopeOf(category);
    if (measure === "size") return `SUM(${referenceTo(scope.flags.cells)})`;
    if (category === null) return referenceIn(this.totals, measure);
    return this.sheet.addCell(
      `${this.model.problem.measures[measure].name} in ${category}`,
      this.totalIn(scope, measure),
    );
  }

  private addLookup(label: string, texts: readonly string[], numberOf: (index: number) => number): Lookup {
    const names = this.sheet.fill(this.sheet.reserve(label, texts.length), (index) => ({ value: texts[index] }));
    return { names, numbers: this.sheet.addBeside(names, "Number", (index) => ({ value: numberOf(index) })) };
  }

  private addPortfolio(ticks: Area, selection: Selection): Scope {
    const { sheet, numbers, projects, model } = this;
    const { problem, cells } = model;
    const ticked = flagsOf(problem, selection);
    const flagCells = sheet.addBeside(projects.names, "In", (project) => {
      const tick = referenceIn(ticks, project);
      return { value: ticked[project], formula: `IF(OR(N(${tick})=1,TRIM(${tick})="1",TRIM(${tick})="x"),1,0)` };
    });
    const flags = { cells: flagCells, values: ticked };
    const ownChances = sheet.addBeside(projects.names, "Chance alone", (project) => {
      const sources: readonly CellRef[] = cells.projects[project].probability;
      return numbers.follow(sources, problem.projects[project].probability, { blank: 1, isProbability: true });
    });
    const matrix =
      cells.probabilityMatrix && new MatrixWorkings(this, cells.probabilityMatrix, { isProbability: true });
    const changes = [matrix?.chanceChanges(flags), this.list?.chanceChanges(flags)];
    const chances = chancesOf(problem, ticked);
    const chanceCells = sheet.addBeside(projects.names, "Chance", (project) => {
      const terms = [referenceIn(ownChances, project), ...changes.map((changeOf) => changeOf?.(project))];
      return { value: chances[project], formula: `${referenceIn(flagCells, project)}*(${sumOf(terms)})` };
    });
    return { label: "the portfolio", flags, chances: { cells: chanceCells, values: chances } };
  }

  private scopeOf(category: string): Scope {
    const known = this.categories.get(category);
    if (known) return known;
    const isMember = this.model.problem.projects.map(({ categories }) => categories.includes(category));
    const [flags, chances] = [this.portfolio.flags, this.portfolio.chances].map((shares, index) => ({
      values: shares.values.map((share, project) => (isMember[project] ? share : 0)),
      cells: this.sheet.addBeside(this.projects.names, `${["In", "Chance"][index]}: ${category}`, (project) =>
        isMember[project]
          ? { value: shares.values[project], formula: referenceIn(shares.cells, project) }
          : { value: 0 },
      ),
    }));
    const scope = { label: category, flags, chances };
    this.categories.set(category, scope);
    return scope;
  }

  private totalIn(scope: Scope, index: number): Cell {
    const measure = this.model.problem.measures[index];
    const shares = measure.kind === "output" ? scope.chances : scope.flags;
    const own = `SUMPRODUCT(${referenceTo(this.ownValues[index])},${referenceTo(shares.cells)})`;
    const listed = measure.kind === "score" ? null : this.list?.pairTotal(index, scope);
    const inMatrix = this.matrices[index]?.pairTotal(shares);
    return {
      value: totalOf(measure, shares.values),
      formula: sumOf([own, listed, inMatrix]),
      array: Boolean(inMatrix),
    };
  }

  private weightOf(index: number): Cell {
    const measure = this.model.problem.measures[index];
    const blank = measure.kind === "score" ? 0 : 1;
    const { formula } = this.numbers.follow([this.model.cells.measures[index].weight], measure.weight, { blank });
    return { value: signedWeight(measure), formula: formula && (measure.kind === "input" ? `-${formula}` : formula) };
  }

  /** What the reader would report as a problem, and the formulas would otherwise pass over. */
  private addFaults(): string {
    const formulas = [...this.matrices.map((matrix) => matrix?.disagreements()), this.list?.rowsNotUnderstood()];
    const faults = this.sheet.fill(this.sheet.reserve("Faults in the interactions", formulas.length), (row) => {
      const formula = formulas[row];
      return formula ? { value: 0, formula, array: true } : null;
    });
    return `SUM(${referenceTo(faults)})`;
  }
}

function listWorkingsOf(context: ListContext): ListWorkings | LongListWorkings | null {
  const table = context.model.cells.interactionTable;
  if (!table) return null;
  const pairs = listedPairs(context.model, context.numbers);
  return followsLabelsOf(table) ? new ListWorkings(context, table, pairs) : new LongListWorkings(context, pairs);
}

function sumOf(terms: readonly (string | null | undefined)[]): string {
  return terms.filter(Boolean).join("+");
}
