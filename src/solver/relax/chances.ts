// Overestimates terms in the chances by a quadratic that is exact at one guess of the best portfolio.
//
// A running project's chance is q = a + D. `a` is its chance at the guess; the drift D is what the free projects add by
// departing from the guess. Products are multiplied out as far as they stay quadratic, and the rest is bounded.
import type { Problem } from "../../model/problem";
import type { Terms } from "../compile/formula";
import { FREE, IN, OUT } from "../domain";
import type { Quadratic } from "./quadratic";

/** With full matrices a pair times a drift makes a cubic number of terms. Past this many they are bounded instead. */
const MOST_CROSS_TERMS = 200_000;

export class Chance {
  /** The free projects that affect it, and what each adds by departing from the guess. */
  readonly causes: number[] = [];
  readonly shifts: number[] = [];
  leastDrift = 0;
  mostDrift = 0;

  constructor(
    readonly project: number,
    public atGuess: number,
  ) {}
}

export interface Chances {
  /** IN or OUT for each project. It agrees with what is decided. */
  readonly guess: Uint8Array;
  readonly byProject: readonly Chance[];
}

export function chancesAround({ projects, chanceEffects }: Problem, states: Uint8Array, anyGuess: Uint8Array): Chances {
  const guess = states.map((state, project) => (state === FREE ? anyGuess[project] : state));
  const byProject = projects.map(({ probability }, project) => new Chance(project, probability));
  for (const { affected, cause, effect } of chanceEffects) {
    if (states[affected] === OUT) continue;
    const chance = byProject[affected];
    chance.atGuess += guess[cause] * effect;
    if (states[cause] !== FREE) continue;
    const shift = guess[cause] === IN ? -effect : effect;
    chance.causes.push(cause);
    chance.shifts.push(shift);
    if (shift > 0) chance.mostDrift += shift;
    else chance.leastDrift += shift;
  }
  return { guess, byProject };
}

export class ChanceRelaxer {
  /** By project: what is still to be added for each unit of its drift, and besides for each unit up and each unit down. */
  private readonly perDrift: Float64Array;
  private readonly perRise: Float64Array;
  private readonly perFall: Float64Array;
  private crossTerms = 0;

  constructor(
    private readonly chances: Chances,
    private readonly sum: Quadratic,
  ) {
    this.perDrift = new Float64Array(chances.guess.length);
    this.perRise = new Float64Array(chances.guess.length);
    this.perFall = new Float64Array(chances.guess.length);
  }

  addTerms({ projects, values, first, second, effects }: Terms): void {
    const { sum, perDrift, perRise, perFall } = this;
    const { byProject } = this.chances;
    const { states } = sum;
    for (let term = 0; term < values.length; term++) {
      sum.addSingle(projects[term], values[term] * byProject[projects[term]].atGuess);
      perDrift[projects[term]] += values[term];
    }
    for (let term = 0; term < effects.length; term++) {
      const one = first[term];
      const other = second[term];
      if (states[one] === OUT || states[other] === OUT) continue;
      if (states[other] === IN) this.addPair(byProject[other], byProject[one], effects[term]);
      else this.addPair(byProject[one], byProject[other], effects[term]);
    }
    for (const chance of byProject) {
      const { project } = chance;
      this.addDrift(chance, project, perDrift[project] + perRise[project], perDrift[project] - perFall[project]);
    }
  }

  /** v · q · q' = v · (a · a' + a · D' + D · (a' + D')) · z · z'. If either project is in, `one` is. */
  private addPair(one: Chance, other: Chance, effect: number): void {
    const { sum, perDrift } = this;
    const { states } = sum;
    sum.addPair(one.project, other.project, effect * one.atGuess * other.atGuess);
    if (states[one.project] === IN) perDrift[other.project] += effect * one.atGuess;
    else this.boundDrift(other, one, effect * one.atGuess, effect * one.atGuess);
    if (one.causes.length === 0) return;

    let unplaced = effect * other.atGuess;
    if (states[other.project] === IN) {
      perDrift[one.project] += unplaced;
      unplaced = 0;
    } else if (states[one.project] === IN && this.crossTerms < MOST_CROSS_TERMS) {
      this.crossTerms += one.causes.length;
      this.addDrift(one, other.project, unplaced, unplaced);
      unplaced = 0;
    }
    this.boundDrift(one, other, unplaced + effect * other.leastDrift, unplaced + effect * other.mostDrift);
  }

  /** Adds z times the drift, its upward and its downward shifts each at their own rate. */
  private addDrift({ causes, shifts }: Chance, project: number, upwardRate: number, downwardRate: number): void {
    const { sum } = this;
    for (let index = 0; index < causes.length; index++) {
      const value = shifts[index] * (shifts[index] > 0 ? upwardRate : downwardRate);
      const departsByLeaving = this.chances.guess[causes[index]] === IN;
      if (departsByLeaving) sum.addSingle(project, value);
      sum.addPair(project, causes[index], departsByLeaving ? -value : value);
    }
  }

  /** Overestimates x · D · z · z', for any x between the two ends, by something that is 0 at the guess. */
  private boundDrift(chance: Chance, partner: Chance, end: number, otherEnd: number): void {
    const { project, leastDrift, mostDrift } = chance;
    if (leastDrift === mostDrift) return;
    const { sum } = this;
    const { guess } = this.chances;
    const positive = Math.max(0, end, otherEnd);
    const negative = Math.max(0, -end, -otherEnd);
    if (guess[project] === IN && guess[partner.project] === IN) {
      this.perRise[project] += positive;
      this.perFall[project] += negative;
    } else {
      sum.addPair(project, partner.project, Math.max(positive * mostDrift, -negative * leastDrift));
    }
    sum.excess += (positive + negative) * (mostDrift - leastDrift);
  }
}
