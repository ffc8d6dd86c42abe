// Formulas that say which limits and rules the ticked projects break.
import { breachesOf, RELATIVE_TOLERANCE, type Breach } from "../../../model/constraints";
import type { Constraint, Project, Rule, Selection } from "../../../model/problem";
import type { Model, ProjectCells } from "../../../read/model";
import { FORCE_WORDS } from "../../../read/names";
import { referenceTo, type Area } from "../../../workbook/address";
import type { Cell } from "../../../workbook/sheet";
import type { Snapshot } from "../checks/snapshot";
import { referenceIn } from "../working-sheet";
import type { Workings } from "./workings";

export const KEPT = "OK";

/** References to the cells of a limit's row on What If. */
export interface LimitRow {
  readonly total: string;
  readonly min: string;
  readonly max: string;
}

const FORCE_NUMBERS = { in: 1, out: -1 } as const;

export class Verdicts {
  private readonly breaches: readonly Breach[];
  private readonly tolerance: string;
  private readonly size: string;
  private readonly forces: Area;
  private readonly minSizes: Area;
  private readonly maxSizes: Area;

  constructor(
    private readonly model: Model,
    private readonly workings: Workings,
    { snapshot, selection }: { readonly snapshot: Snapshot; readonly selection: Selection },
  ) {
    const { problem, cells } = model;
    const { sheet, numbers, projects } = workings;
    this.breaches = breachesOf(problem, selection);
    this.tolerance = sheet.addCell("Tolerance of a limit", { value: RELATIVE_TOLERANCE });
    const size = workings.totalFor({ measure: "size", category: null });
    this.size = sheet.addCell("Size", { value: selection.length, formula: size });
    this.forces = sheet.addBeside(projects.names, "Forced in (1) or out (-1)", (project) =>
      followForce(problem.projects[project], cells.projects[project], snapshot),
    );
    const followSize = (field: "minSize" | "maxSize", label: string): Area =>
      sheet.addBeside(projects.names, label, (project) =>
        numbers.follow([cells.projects[project][field]], problem.projects[project][field], { blank: null }),
      );
    this.minSizes = followSize("minSize", "Min size");
    this.maxSizes = followSize("maxSize", "Max size");
  }

  /** How many checks fail at the start. A project has one check, however many of its conditions are broken. */
  get failing(): number {
    const checks = this.breaches.map(({ constraint }) => ("project" in constraint ? constraint.project : constraint));
    return new Set(checks).size;
  }

  /** Empty if the project's own conditions are kept. */
  ofProject(project: number): Cell {
    const at = (column: Area): string => referenceIn(column, project);
    const [flag, force, min, max] = [
      this.workings.portfolio.flags.cells,
      this.forces,
      this.minSizes,
      this.maxSizes,
    ].map(at);
    const whenIn =
      `IF(${force}<0,"Forced out",IF(AND(ISNUMBER(${min}),${this.size}<${min}),"Needs "&${min}&" or more projects",` +
      `IF(AND(ISNUMBER(${max}),${this.size}>${max}),"Allows "&${max}&" projects at most","")))`;
    const broken = this.find((constraint) => "project" in constraint && constraint.project === project)?.constraint;
    const { force: forced, minSize, maxSize } = this.model.problem.projects[project];
    const texts = { min: `Needs ${minSize} or more projects`, max: `Allows ${maxSize} projects at most` };
    const value = !broken ? "" : broken.kind === "projectSize" ? texts[broken.side] : `Forced ${forced}`;
    return { value, formula: `IF(${flag}=1,${whenIn},IF(${force}>0,"Forced in",""))` };
  }

  /** The verdict in words, and by how much the limit is broken. */
  ofLimit(limit: number, { total, min, max }: LimitRow): { verdict: Cell; amount: Cell } {
    const passes = (bound: string, excess: string): string =>
      `IF(ISNUMBER(${bound}),${excess}>${this.tolerance}*(ABS(${bound})+(${bound}=0)),1=0)`;
    const [under, over] = [`${min}-${total}`, `${total}-${max}`];
    const choose = (ifUnder: string, ifOver: string, otherwise: string): string =>
      `IF(${passes(min, under)},${ifUnder},IF(${passes(max, over)},${ifOver},${otherwise}))`;
    const breach = this.find((constraint) => constraint.kind === "limit" && constraint.limit === limit);
    const isUnder = breach && "side" in breach.constraint && breach.constraint.side === "min";
    return {
      verdict: {
        value: !breach ? KEPT : isUnder ? "Under Min" : "Over Max",
        formula: choose('"Under Min"', '"Over Max"', `"${KEPT}"`),
      },
      amount: { value: breach?.amount ?? "", formula: choose(under, over, '""') },
    };
  }

  ofRule(index: number): Cell {
    const { sheet, portfolio } = this.workings;
    const { cells, values } = portfolio.flags;
    const rule = this.model.problem.rules[index];
    const members = "members" in rule ? rule.members : rule.others;
    // In cells of their own, as a formula that named every member could pass Excel's limit on length.
    const memberFlags = sheet.fill(sheet.reserve(`Rule ${index + 1}`, 1, Math.max(1, members.length)), (_, place) =>
      place < members.length ? { value: values[members[place]], formula: referenceIn(cells, members[place]) } : null,
    );
    const isKept = keptWhen(rule, `SUM(${referenceTo(memberFlags)})`, (project) => referenceIn(cells, project));
    const breach = this.find((constraint) => constraint.kind === "rule" && constraint.rule === index);
    return { value: breach ? "Broken" : KEPT, formula: `IF(${isKept},"${KEPT}","Broken")` };
  }

  private find(matches: (constraint: Constraint) => boolean): Breach | undefined {
    return this.breaches.find(({ constraint }) => matches(constraint));
  }
}

function keptWhen(rule: Rule, running: string, flagOf: (project: number) => string): string {
  switch (rule.kind) {
    case "requires":
      return `${running}>=${flagOf(rule.project)}*${rule.others.length}`;
    case "requiresOneOf":
      return `${running}>=${flagOf(rule.project)}`;
    case "excludes":
      return `${running}*${flagOf(rule.project)}=0`;
    case "together":
      return `${running}=${flagOf(rule.project)}*${rule.others.length}`;
    case "atMost":
      return `${running}<=${rule.count}`;
    case "atLeast":
      return `${running}>=${rule.count}`;
    case "exactly":
      return `${running}=${rule.count}`;
  }
}

/** The reader knows more spellings than a formula can, so its reading holds for as long as the cells do. */
function followForce(project: Project, { force, mandatory }: ProjectCells, snapshot: Snapshot): Cell {
  const value = project.force === null ? 0 : FORCE_NUMBERS[project.force];
  const cells = [force, mandatory].filter((cell) => cell !== null);
  if (cells.length === 0) return { value };
  const word = force && `TRIM(${referenceTo(force)})`;
  const forced = word ? `(${word}="${FORCE_WORDS.in}")-(${word}="${FORCE_WORDS.out}")` : "0";
  const mark = mandatory && referenceTo(mandatory);
  const edited = mark ? `IF(OR(N(${mark})=1,TRIM(${mark})="yes",TRIM(${mark})="x"),1,${forced})` : forced;
  return { value, formula: `IF(AND(${cells.map((cell) => snapshot.isUnchanged(cell)).join()}),${value},${edited})` };
}
