// The numbers of one measure, or the probabilities, gathered from every place where they may stand.
import { CAPACITY } from "../../model/settings";
import type { CellRef } from "../../workbook/address";
import type { Context } from "../context";
import { isBlank } from "../labels";
import { fillerTest } from "../matrices/fillers";
import { VALUES } from "../messages/values";
import type { MatrixCells } from "../model";
import { isDash } from "../number-text";
import type { NumberOptions } from "../numbers";
import { View, type Entry } from "../view";

export interface Figure extends Entry {
  /** Null for a blank or a dash, and for a cell that is wrong. */
  number: number | null;
}

/** From a matrix, `project` is the row and `other` the column. */
export interface Effect extends Figure {
  readonly project: number;
  readonly other: number;
  readonly isListed: boolean;
  /** The same for both sides of a pair, unless effects are directed. It sorts the pairs into project order. */
  readonly key: number;
}

/** Stops the reading of a model that is past our capacity. */
export class TooManyInteractions extends Error {
  constructor(readonly cell: CellRef) {
    super("Too many interactions");
  }
}

/** Counts the interactions of a whole model as they are read. */
export class Tally {
  private count = 0;

  /** A cell of a matrix counts for half if the other side may give its pair again, as text. */
  add(cell: CellRef, share: number): void {
    this.count += share;
    if (this.count > CAPACITY.interactions) throw new TooManyInteractions(cell);
  }
}

const TOLERANCE = 1e-9;

function agree(first: number, second: number): boolean {
  return Math.abs(first - second) <= TOLERANCE * Math.max(Math.abs(first), Math.abs(second));
}

export interface FiguresOptions extends NumberOptions {
  readonly name: string;
  readonly projects: readonly string[];
  /** True of probabilities: the effect of one project on another is not that of the other on the one. */
  readonly isDirected: boolean;
  readonly tally: Tally;
}

export class Figures {
  /** By project: each cell that may hold its own value. */
  readonly own: Figure[][];
  readonly effects: Effect[] = [];

  constructor(
    private readonly options: FiguresOptions,
    private readonly context: Context,
  ) {
    this.own = options.projects.map(() => []);
  }

  addOwn(project: number, entry: Entry): Figure {
    const figure = { cell: entry.cell, value: entry.value, number: this.context.numbers.read(entry, this.options) };
    this.own[project].push(figure);
    return figure;
  }

  addEffect(entry: Entry, { project, other, isListed }: Pick<Effect, "project" | "other" | "isListed">): void {
    const { scale, tally, isDirected, projects } = this.options;
    const { cell, value } = entry;
    const number = this.context.numbers.read(entry, { blankMeans: "zero", scale });
    if (number === null) return;
    if (number !== 0) tally.add(cell, isDirected || isListed ? 1 : 0.5);
    const key = isDirected || project < other ? project * projects.length + other : other * projects.length + project;
    this.effects.push({ cell, value, number, project, other, isListed, key });
  }

  addMatrix(matrix: MatrixCells): void {
    const { input, body, rowProjects, columnProjects } = matrix;
    const isFiller = fillerTest(matrix, this.options.isDirected);
    const diagonal: { figure: Figure; isAlone: boolean }[] = [];
    const view = new View(input.grid, body);
    for (const [down, project] of rowProjects.entries()) {
      for (let across = 0; project !== null && across < columnProjects.length; across++) {
        const other = columnProjects[across];
        const value = view.value(body.row + down, body.column + across);
        if (other === null || (project !== other && (value === null || isFiller(value, project, other)))) continue;
        const entry = view.entry(body.row + down, body.column + across);
        if (project === other) {
          const isAlone = this.own[project].every(({ number }) => number === null);
          diagonal.push({ figure: this.addOwn(project, entry), isAlone });
        } else this.addEffect(entry, { project, other, isListed: false });
      }
    }
    // A matrix with its zeros typed out, whose own values stand in the project table.
    if (diagonal.every(({ figure }) => !figure.number)) {
      for (const { figure, isAlone } of diagonal) if (!isAlone) figure.number = null;
    }
  }

  /** Null where no cell gives one. */
  ownValues(): (number | null)[] {
    return this.own.map((figures, project) => {
      const [first, ...others] = figures.filter(({ number }) => number !== null);
      const rival = others.find(({ number }) => !agree(number ?? 0, first.number ?? 0));
      const subject = { measure: this.options.name, project: this.options.projects[project] };
      if (rival) this.context.notes.problems.add(rival.cell, VALUES.ownDisagrees, { ...subject, first, second: rival });
      return first?.number ?? null;
    });
  }

  /** The projects whose own value is left blank. A dash counts as blank only where nothing is no answer. */
  blanks(): number[] {
    const isEmpty = ({ value }: Figure): boolean => isBlank(value) || (this.options.isDirected && isDash(value));
    return this.own.flatMap((figures, project) => (figures.every(isEmpty) ? [project] : []));
  }

  /** Each pair once, in project order. */
  distinctEffects(): Effect[] {
    const distinct: Effect[] = [];
    for (const effect of this.effects.sort((first, second) => first.key - second.key)) {
      const last = distinct.at(-1);
      if (last?.key !== effect.key) distinct.push(effect);
      else if (!this.compare(last, effect)) distinct[distinct.length - 1] = effect;
    }
    return distinct.filter(({ number }) => number !== 0);
  }

  /** Notes what is amiss with a pair that is given twice. False if the first is a filler that the second replaces. */
  private compare(first: Effect, second: Effect): boolean {
    const isOtherSide = first.isListed === second.isListed && first.project !== second.project;
    const { name: measure, projects } = this.options;
    const { problems, warnings } = this.context.notes;
    const details = { measure, project: projects[second.project], other: projects[second.other], first, second };
    // A list that was made from a whole matrix has a 0 for the side of each pair that was not filled in.
    if (isOtherSide && first.isListed && (first.number === 0 || second.number === 0)) return second.number === 0;
    if (!agree(first.number ?? 0, second.number ?? 0)) problems.add(second.cell, VALUES.pairDisagrees, details);
    else if (!isOtherSide && second.number !== 0) warnings.add(second.cell, VALUES.pairRepeated, details);
    return true;
  }
}
