// The order of a list: by revenue, then by lower total input, then in project order.
import { totalInput } from "../../model/evaluate";
import type { Problem, Selection } from "../../model/problem";
import type { Portfolio } from "../../model/result";

export interface Entry {
  readonly portfolio: Portfolio;
  /** Both rounded, so that 0.1 + 0.2 ties with 0.3. */
  readonly revenue: number;
  readonly input: number;
  /** The unit to which the revenue was rounded. */
  readonly resolution: number;
}

/** A sum is good to about this share of its parts. */
const TRUSTED = 4e-15;

/** The power of ten to round to, for a sum whose parts come to this size. */
export function resolutionOf(size: number): number {
  return size === 0 ? 0 : 10 ** Math.ceil(Math.log10(size * TRUSTED));
}

/** By way of the decimal digits, so that equal decimals give the same number at any resolution. */
function round(value: number, resolution: number): number {
  return resolution === 0 ? value : Number(`${Math.round(value / resolution)}e${Math.round(Math.log10(resolution))}`);
}

export function entryOf(problem: Problem, portfolio: Portfolio): Entry {
  let revenueParts = 0;
  let inputParts = 0;
  problem.measures.forEach(({ kind, weight, own }, index) => {
    let parts = 0;
    for (const project of portfolio.projects) parts += Math.abs(own[project]);
    parts = Math.max(parts, Math.abs(portfolio.totals[index]));
    revenueParts += Math.abs(weight) * parts;
    if (kind === "input") inputParts += parts;
  });
  const resolution = resolutionOf(revenueParts);
  const input = round(totalInput(problem, portfolio), resolutionOf(inputParts));
  return { portfolio, revenue: round(portfolio.revenue, resolution), input, resolution };
}

export function compareEntries(one: Entry, other: Entry): number {
  return (
    other.revenue - one.revenue ||
    one.input - other.input ||
    compareSelections(one.portfolio.projects, other.portfolio.projects)
  );
}

function compareSelections(one: Selection, other: Selection): number {
  const shared = Math.min(one.length, other.length);
  for (let index = 0; index < shared; index++) if (one[index] !== other[index]) return one[index] - other[index];
  return one.length - other.length;
}
