// How far the bound falls if one project is put in, or left out. Where that is more than the room, the project is decided.
import { IN, OUT, type Domain } from "../domain";
import { FIRST_NEEDS_SECOND, SECOND_NEEDS_FIRST, type Subproblem } from "../relax/subproblem";
import { attracts, type Lagrangian } from "./lagrangian";

/**
 * A portfolio falls short of the bound by the reduced gains that it forgoes, plus the height of each edge's plane
 * above the product. Given one project's state, each neighbour takes whichever state costs less; and no two
 * edges of a project lead to the same neighbour, so these costs add up.
 */
export class Penalties {
  /** By column. */
  readonly ifIn: Float64Array;
  readonly ifOut: Float64Array;

  constructor(private readonly lagrangian: Lagrangian) {
    this.ifIn = new Float64Array(lagrangian.reducedGain.length);
    this.ifOut = new Float64Array(lagrangian.reducedGain.length);
  }

  update({ columnCount, edgeCount, first, second, rules, share }: Subproblem): void {
    const { ifIn, ifOut } = this;
    const { reducedGain, edgeValue } = this.lagrangian;
    for (let column = 0; column < columnCount; column++) {
      ifOut[column] = positivePart(reducedGain[column]);
      ifIn[column] = ifOut[column] - reducedGain[column];
    }
    for (let edge = 0; edge < edgeCount; edge++) {
      const one = first[edge];
      const other = second[edge];
      const oneOut = positivePart(reducedGain[one]);
      const oneIn = oneOut - reducedGain[one];
      const otherOut = positivePart(reducedGain[other]);
      const otherIn = otherOut - reducedGain[other];
      if (attracts(rules[edge], edgeValue[edge])) {
        const firstAlone = rules[edge] & FIRST_NEEDS_SECOND ? Infinity : share[edge];
        const secondAlone = rules[edge] & SECOND_NEEDS_FIRST ? Infinity : edgeValue[edge] - share[edge];
        ifIn[one] += lesser(otherIn, firstAlone + otherOut);
        ifOut[one] += lesser(otherOut, secondAlone + otherIn);
        ifIn[other] += lesser(oneIn, secondAlone + oneOut);
        ifOut[other] += lesser(oneOut, firstAlone + oneIn);
      } else {
        const neither = -share[edge];
        const both = rules[edge] === 0 ? share[edge] - edgeValue[edge] : Infinity;
        ifIn[one] += lesser(otherOut, both + otherIn);
        ifOut[one] += lesser(otherIn, neither + otherOut);
        ifIn[other] += lesser(oneOut, both + oneIn);
        ifOut[other] += lesser(oneIn, neither + oneOut);
      }
    }
  }

  /** False if some project can be neither in nor out. */
  decide({ columnCount, project }: Subproblem, domain: Domain, room: number): boolean {
    for (let column = 0; column < columnCount; column++) {
      if (this.ifIn[column] > room && !domain.decide(project[column], OUT)) return false;
      if (this.ifOut[column] > room && !domain.decide(project[column], IN)) return false;
    }
    return true;
  }
}

function positivePart(value: number): number {
  return (value + Math.abs(value)) / 2;
}

function lesser(one: number, other: number): number {
  return one < other ? one : other;
}
