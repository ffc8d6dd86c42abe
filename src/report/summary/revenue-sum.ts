// What the revenue is made of, for a reader who has not seen the model.
import { signedWeight } from "../../model/evaluate";
import type { MeasureKind, Problem } from "../../model/problem";
import type { Portfolio } from "../../model/result";
import { formatExactly, formatNumber } from "../../model/words";

const MOST_TERMS = 5;
const KINDS: readonly MeasureKind[] = ["output", "score", "input"];

interface Term {
  readonly kind: MeasureKind;
  readonly name: string;
  readonly weight: number;
  readonly total: number;
}

/** `Sales − 2 × Capital = 900 − 2 × 250.` Many measures are added up by kind. */
export function describeRevenueSum({ measures, projects, chanceEffects }: Problem, { totals }: Portfolio): string {
  const all = measures
    .map((measure, index): Term => ({ ...measure, weight: signedWeight(measure), total: totals[index] }))
    .filter(({ weight }) => weight !== 0);
  if (all.length === 0) return "Every weight is 0, so every portfolio earns 0.";
  const groups = KINDS.map((kind) => all.filter((term) => term.kind === kind)).filter(({ length }) => length > 0);
  const terms = all.length <= MOST_TERMS ? groups.flat() : groups.map(sumOf);
  const names = joinTerms(terms, ({ name }) => name);
  const amounts = joinTerms(terms, ({ total }) => (total < 0 ? `(${formatNumber(total)})` : formatNumber(total)));
  const hasRisk = chanceEffects.length > 0 || projects.some(({ probability }) => probability < 1);
  return `${names} = ${amounts}${hasRisk ? " (expected values)" : ""}.`;
}

function sumOf(terms: readonly Term[]): Term {
  if (terms.length === 1) return terms[0];
  const { kind } = terms[0];
  const sign = kind === "input" ? -1 : 1;
  const name = `${terms.length} ${terms.every(({ weight }) => weight === sign) ? "" : "weighted "}${kind}s`;
  return { kind, name, weight: sign, total: sign * terms.reduce((sum, { weight, total }) => sum + weight * total, 0) };
}

function joinTerms(terms: readonly Term[], textOf: (term: Term) => string): string {
  const signed = terms.map((term) => {
    const factor = Math.abs(term.weight) === 1 ? "" : `${formatExactly(Math.abs(term.weight))} × `;
    return `${term.weight < 0 ? "−" : "+"} ${factor}${textOf(term)}`;
  });
  return signed.join(" ").replace(/^\+ /, "");
}
