// What has been decided so far, what follows from it by the two-project rules and the size limits, and how to undo it.
import type { Selection } from "../model/problem";
import type { Model } from "./compile/compile";

export const OUT = 0;
export const IN = 1;
export const FREE = 2;

/** A region of the search, as plain data. */
export interface Region {
  /** OUT, IN or FREE for each project. */
  readonly states: Uint8Array;
  readonly minSize: number;
  readonly maxSize: number;
}

export interface Mark {
  readonly decided: number;
  readonly minSize: number;
  readonly maxSize: number;
}

export function wholeRegion({ problem, size, links }: Model): Region {
  const states = Uint8Array.from(problem.projects, ({ force }) => (force === null ? FREE : force === "in" ? IN : OUT));
  for (const { kind, project, other } of links) {
    if (kind === "excludes" && project === other && states[project] === FREE) states[project] = OUT;
  }
  return { states, minSize: size.min, maxSize: size.max };
}

/** A decision is written 2 · project + state. For each one, the decisions that it forces. */
function consequencesOf({ projectCount, links }: Model): number[][] {
  const consequences = Array.from({ length: 2 * projectCount }, (): number[] => []);
  for (const { kind, project, other } of links) {
    const needed = kind === "requires" ? IN : OUT;
    consequences[2 * project + IN].push(2 * other + needed);
    consequences[2 * other + 1 - needed].push(2 * project + OUT);
  }
  return consequences;
}

/** Every method that returns a boolean returns false on a contradiction, after which the caller must undo. */
export class Domain implements Region {
  readonly states: Uint8Array;
  minSize = 0;
  maxSize = 0;
  /** How many projects are decided, and how many of those are in. */
  decided = 0;
  included = 0;
  private readonly trail: Int32Array;
  private readonly consequences: readonly (readonly number[])[];

  constructor(private readonly model: Model) {
    this.states = new Uint8Array(model.projectCount).fill(FREE);
    this.trail = new Int32Array(model.projectCount);
    this.consequences = consequencesOf(model);
  }

  enter({ states, minSize, maxSize }: Region): boolean {
    this.undo({ decided: 0, minSize, maxSize });
    for (let project = 0; project < states.length; project++) {
      if (states[project] !== FREE && !this.decide(project, states[project])) return false;
    }
    return this.propagateSizes();
  }

  decide(project: number, state: number): boolean {
    const { states, trail } = this;
    if (states[project] !== FREE) return states[project] === state;
    let next = this.decided;
    this.record(project, state);
    for (; next < this.decided; next++) {
      const forced = this.consequences[2 * trail[next] + states[trail[next]]];
      for (let index = 0; index < forced.length; index++) {
        const other = forced[index] >> 1;
        if (states[other] === FREE) this.record(other, forced[index] & 1);
        else if (states[other] !== (forced[index] & 1)) return false;
      }
    }
    return true;
  }

  narrowSize(min: number, max: number): boolean {
    this.minSize = Math.max(this.minSize, min);
    this.maxSize = Math.min(this.maxSize, max);
    return this.minSize <= this.maxSize;
  }

  /** A project that is in narrows the size to its own limits; one whose limits the size cannot meet is out. */
  propagateSizes(): boolean {
    const { states } = this;
    let before: number;
    do {
      before = this.decided + this.minSize - this.maxSize;
      if (!this.narrowSize(this.included, this.included + states.length - this.decided)) return false;
      for (const { project, min, max } of this.model.projectSizes) {
        if (states[project] === IN && !this.narrowSize(min, max)) return false;
        const canFit = Math.max(min, this.minSize) <= Math.min(max, this.maxSize);
        if (!canFit && !this.decide(project, OUT)) return false;
      }
    } while (before !== this.decided + this.minSize - this.maxSize);
    return true;
  }

  mark(): Mark {
    return { decided: this.decided, minSize: this.minSize, maxSize: this.maxSize };
  }

  undo({ decided, minSize, maxSize }: Mark): void {
    while (this.decided > decided) {
      const project = this.trail[--this.decided];
      this.included -= this.states[project];
      this.states[project] = FREE;
    }
    this.minSize = minSize;
    this.maxSize = maxSize;
  }

  region(): Region {
    return { states: this.states.slice(), minSize: this.minSize, maxSize: this.maxSize };
  }

  private record(project: number, state: number): void {
    this.states[project] = state;
    this.trail[this.decided++] = project;
    this.included += state;
  }
}

export function selectionOf(states: Uint8Array): Selection {
  const selection: number[] = [];
  for (let project = 0; project < states.length; project++) if (states[project] === IN) selection.push(project);
  return selection;
}
