// Formulas on a list of interactions that is too long for a row of workings each. They follow the effects alone.
import type { ListedInteraction, Model } from "../../../read/model";
import { localAddress, referenceTo } from "../../../workbook/address";
import type { WorkingSheet } from "../working-sheet";
import type { InputNumbers } from "./input-numbers";
import type { Scope, Shares } from "./shares";

export interface LongListContext {
  readonly model: Model;
  readonly sheet: WorkingSheet;
  readonly numbers: InputNumbers;
}

/** An interaction's effect, times the shares of these projects. */
interface Term {
  readonly interaction: ListedInteraction;
  readonly projects: readonly number[];
}

/** Few enough that a formula stays under Excel's 8,192 characters, with any sheet name. */
const TERMS_PER_CELL = 25;

export class LongListWorkings {
  private readonly pairs: Term[][];
  private readonly causes: Term[][];

  constructor(
    private readonly context: LongListContext,
    interactions: readonly ListedInteraction[],
  ) {
    const { measures, projects } = context.model.problem;
    this.pairs = measures.map(() => []);
    this.causes = projects.map(() => []);
    for (const interaction of interactions) {
      const { measure, project, other } = interaction;
      if (measure === "probability") this.causes[project].push({ interaction, projects: [other] });
      else this.pairs[measure].push({ interaction, projects: [project, other] });
    }
  }

  /** For each project, a formula for the change in its chance that the running projects cause; null if none can. */
  chanceChanges(flags: Shares): (project: number) => string | null {
    return (project) => this.addSum(`Change in the chance of project ${project + 1}`, this.causes[project], flags);
  }

  /** A formula for Σ share · share · effect over the measure's listed pairs; null if it has none. */
  pairTotal(measure: number, { label, flags, chances }: Scope): string | null {
    const { name, kind } = this.context.model.problem.measures[measure];
    return this.addSum(`Effects on ${name} in ${label}`, this.pairs[measure], kind === "output" ? chances : flags);
  }

  /** The checks report any change to the labels of such a list. */
  rowsNotUnderstood(): null {
    return null;
  }

  private addSum(label: string, terms: readonly Term[], shares: Shares): string | null {
    if (terms.length === 0) return null;
    const { sheet } = this.context;
    const block = sheet.fill(sheet.reserve(label, Math.ceil(terms.length / TERMS_PER_CELL)), (row) => {
      const some = terms.slice(row * TERMS_PER_CELL, (row + 1) * TERMS_PER_CELL);
      const products = some.map((term) => this.productOf(term, shares));
      return {
        value: products.reduce((sum, { value }) => sum + value, 0),
        formula: products.map(({ formula }) => formula).join("+"),
      };
    });
    return `SUM(${referenceTo(block)})`;
  }

  private productOf({ interaction, projects }: Term, { cells, values }: Shares): { value: number; formula: string } {
    const { numbers } = this.context;
    const effect = numbers.valueOf(interaction.effect) ?? 0;
    const isProbability = interaction.measure === "probability";
    const { formula } = numbers.follow([interaction.effect], effect, { blank: 0, isProbability });
    const shareCells = projects.map((project) => localAddress({ row: cells.row + project, column: cells.column }));
    return {
      value: projects.reduce((product, project) => product * values[project], effect),
      formula: [formula, ...shareCells].join("*"),
    };
  }
}
