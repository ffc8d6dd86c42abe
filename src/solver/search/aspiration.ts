// A search is quick when it knows how much to ask for. So it asks for nearly the bound, then for less and less.
import type { RevenueScale } from "./scale";
import type { Survey } from "./search";
import { T } from "../tune";

export interface Pass {
  /** How far below the root's bound the pass looks. */
  readonly depth: number;
  nodes: number;
}

/** Each pass should take about this many times the nodes of the last: then the earlier ones waste little. */
const GROWTH = T.grow;
const LEAST_FACTOR = 1.1;
const MOST_FACTOR = 2;
/** Passes shorter than this tell nothing of the growth. */
const TELLING_NODES = 20;

/** The first pass leaves about this many projects in doubt. With no more than twice as many, it is the only one. */
const FIRST_DOUBTS = 6;

export function firstDepth({ leanings }: Survey, { ceiling }: RevenueScale): number {
  const strengths = Float64Array.from(leanings, ({ preference }) => Math.abs(preference));
  const telling = strengths.filter((strength) => strength > 1e-9 * ceiling).sort();
  return telling.length <= 2 * FIRST_DOUBTS ? Infinity : telling[FIRST_DOUBTS];
}

/** By how much to multiply the last pass's depth. Nodes are taken to grow as a power of the depth. */
export function deepening(passes: readonly Pass[]): number {
  const last = passes[passes.length - 1];
  const earlier = passes.at(-2);
  if (!earlier || last.nodes < TELLING_NODES) return MOST_FACTOR;
  const power = Math.log(last.nodes / Math.max(1, earlier.nodes)) / Math.log(last.depth / earlier.depth);
  // Where depth makes no odds, it is the limits and rules that cut the search short.
  if (power < 0.3) return MOST_FACTOR ** 3;
  return Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, GROWTH ** (1 / power)));
}
