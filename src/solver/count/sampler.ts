// Draws selections cluster by cluster, with odds that can be tilted towards the limits.
import { FREE, IN, OUT } from "../region";
import type { Random } from "../random";
import type { Cluster } from "./clusters";

/** The mean and the variance of a total over the draws. */
export interface Spread {
  readonly mean: number;
  readonly variance: number;
}

/** The ways of all clusters are numbered in one run. */
export class Sampler {
  /** The latest draw. */
  readonly states: Uint8Array;
  private readonly ways: readonly (readonly number[])[];
  private readonly ends: readonly number[];
  private readonly logOdds: Float64Array;
  private readonly probability: Float64Array;
  private readonly settled: Uint8Array;

  constructor(clusters: readonly Cluster[], states: Uint8Array) {
    this.settled = states.map((state) => (state === FREE ? OUT : state));
    this.states = this.settled.slice();
    this.ways = clusters.flat();
    let end = 0;
    this.ends = clusters.map((cluster) => (end += cluster.length));
    this.logOdds = new Float64Array(end);
    this.probability = new Float64Array(end);
    this.normalise();
  }

  get wayCount(): number {
    return this.ways.length;
  }

  /** What each way adds to a sum over projects. */
  totalsOf(byProject: Float64Array): Float64Array {
    return Float64Array.from(this.ways, (way) => way.reduce((sum, project) => sum + byProject[project], 0));
  }

  /** Multiplies each way's odds by e^(strength · its total). */
  tilt(totals: Float64Array, strength: number): void {
    for (let way = 0; way < totals.length; way++) this.logOdds[way] += strength * totals[way];
    this.normalise();
  }

  spreadOf(totals: Float64Array): Spread {
    const { probability } = this;
    let mean = 0;
    let variance = 0;
    let way = 0;
    for (const end of this.ends) {
      let first = 0;
      let second = 0;
      for (; way < end; way++) {
        first += probability[way] * totals[way];
        second += probability[way] * totals[way] ** 2;
      }
      mean += first;
      variance += second - first ** 2;
    }
    return { mean, variance };
  }

  /** Returns the natural logarithm of the draw's probability. */
  draw(random: Random): number {
    const { states, probability, logOdds } = this;
    states.set(this.settled);
    let logProbability = 0;
    let start = 0;
    for (const end of this.ends) {
      let way = start;
      for (let left = random() - probability[way]; left >= 0 && way < end - 1;) left -= probability[++way];
      for (const project of this.ways[way]) states[project] = IN;
      logProbability += logOdds[way];
      start = end;
    }
    return logProbability;
  }

  private normalise(): void {
    const { logOdds, probability } = this;
    let start = 0;
    for (const end of this.ends) {
      let largest = -Infinity;
      let sum = 0;
      for (let way = start; way < end; way++) largest = Math.max(largest, logOdds[way]);
      for (let way = start; way < end; way++) sum += probability[way] = Math.exp(logOdds[way] - largest);
      const logSum = largest + Math.log(sum);
      for (let way = start; way < end; way++) {
        probability[way] /= sum;
        logOdds[way] -= logSum;
      }
      start = end;
    }
  }
}
