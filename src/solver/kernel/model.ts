// The compiled model of ../compile/compile.ts, as the kernel holds it.
import { List, Vector } from "./memory";
import { Chance } from "./relax/chances";
import { Column, Entry, PairEntry } from "./relax/subproblem";

export const OUT = 0;
export const IN = 1;
export const FREE = 2;

@unmanaged
export class Project {
  index: i32;
  /** OUT, IN or FREE, as the domain has it. */
  state: i32;
  /** OUT or IN: its state in the best portfolio, as far as the latest bound could tell. */
  guess: i32;
  /** The sizes of the portfolios that may hold it. */
  minSize: i32;
  maxSize: i32;
  /** What the two-project rules force, once it is in or out. */
  ifIn: Consequence | null;
  ifOut: Consequence | null;
  /** While the model is being relaxed. */
  column: Column;
  chance: Chance;
  probability: f64;
  /** While a selection is being evaluated: z and q. */
  flag: f64;
  chanceOfSuccess: f64;
}

@unmanaged
export class Consequence {
  project: Project;
  state: i32;
  next: Consequence | null;
}

/** `project` needs `other` to be in the state `needed`. */
@unmanaged
export class Link {
  project: Project;
  other: Project;
  needed: i32;
}

/** value · x_first, or value · x_first · x_second. In a chance effect, `first` is affected and `second` is the cause. */
@unmanaged
export class Term {
  first: Project;
  second: Project;
  value: f64;
}

/** Revenue, or min ≤ total ≤ max. */
@unmanaged
export class Formula {
  flagSingles: List<Term>;
  flagPairs: List<Term>;
  chanceSingles: List<Term>;
  chancePairs: List<Term>;
  min: f64;
  max: f64;
  doubt: f64;
  gross: f64;
  precision: f64;
  /** A requirement that sleeps gets no row, until a selection is found to break it. */
  isAwake: bool;
  /** Whether it is a small count, which can be priced outside the linear program. */
  isTally: bool;
  /** Room for any relaxation of it. */
  entries: List<Entry>;
  pairEntries: List<PairEntry>;

  get hasChances(): bool {
    return this.chanceSingles.length + this.chancePairs.length > 0;
  }
}

@unmanaged
export class Model {
  projects: List<Project>;
  /** Those with size limits of their own. */
  sized: Vector<Project>;
  sizedCount: i32;
  links: List<Link>;
  chanceEffects: List<Term>;
  /** Revenue, the number of projects, and then the other requirements. */
  formulas: List<Formula>;
  minSize: i32;
  maxSize: i32;
  termCount: i32;
  /** How many times a requirement has been woken. */
  wakings: i32;
  /** A state for each project, on its way from or to the host. */
  exchange: Vector<u8>;

  @inline get revenue(): Formula {
    return this.formulas.at(0);
  }

  @inline get size(): Formula {
    return this.formulas.at(1);
  }
}

/** Like the kernel's other single objects, it lies at a fixed address. */
export const model = changetype<Model>(memory.data(offsetof<Model>(), 16));
