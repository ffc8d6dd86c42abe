// A search is quick when it knows how much to ask for. So it asks for nearly the bound, then for less and less.
import type { Survey } from "../bridge/kernel";
import type { RevenueScale } from "./scale";

/** One search of the whole tree. */
export interface Pass {
  /** How far below the root's bound it looks. */
  depth: number;
  nodes: number;
  /** If it gets to this many nodes with the list not yet full, it has asked for too little. */
  mostNodes: number;
}

/** How far the list has been filled by a pass. */
export interface Harvest {
  /** The portfolios within the pass's depth, as a share of those wanted. */
  readonly share: number;
  /** How far below the root's bound the best of them is. */
  readonly bestDepth: number;
}

/** Each pass should take about this many times the nodes of the last: then the earlier ones waste little. */
const GROWTH = 6;
/** Passes shorter than this tell nothing of the growth. */
const TELLING_NODES = 20;
/** The first pass leaves about this many projects in doubt. With no more than twice as many, it is the only one. */
const FIRST_DOUBTS = 6;
const LEAST_RELATIVE_DEPTH = 2e-5;
/** Near the best portfolio, their number grows with about this power of the distance from it. */
const CROWDING = 3.3;

export function firstPass({ part, leanings }: Survey, { ceiling }: RevenueScale): Pass {
  const strengths = Float64Array.from(leanings, ({ preference }) => Math.abs(preference));
  const telling = strengths.filter((strength) => strength > 1e-9 * ceiling).sort();
  const depth = Math.max(telling[FIRST_DOUBTS], LEAST_RELATIVE_DEPTH * Math.abs(part.bound));
  return telling.length > 2 * FIRST_DOUBTS ? { depth, nodes: 0, mostNodes: Infinity } : finalPass();
}

/** It asks for no more than the list does. */
export function finalPass(): Pass {
  return { depth: Infinity, nodes: 0, mostNodes: Infinity };
}

export function nextPass(passes: readonly Pass[], harvest: Harvest): Pass {
  const last = passes[passes.length - 1];
  const earlier = passes.at(-2) ?? { depth: 0, nodes: 0, mostNodes: Infinity };
  const step = last.depth - earlier.depth;
  const nextStep =
    harvest.share > 0
      ? clamp(stepToFill(last, harvest), 0.6 * step, 3 * step)
      : step * stretchForGrowth(last.nodes, earlier.nodes);
  return { depth: last.depth + nextStep, nodes: 0, mostNodes: 200 + 4 * GROWTH * last.nodes };
}

/** Takes the pass under way half way back to the one before. What it has searched so far still counts. */
export function reinIn(passes: readonly Pass[]): void {
  const [earlier, last] = passes.slice(-2);
  last.depth = (earlier.depth + last.depth) / 2;
}

/** Aims at twice the portfolios wanted, as falling short costs a whole pass. */
function stepToFill({ depth }: Pass, { share, bestDepth }: Harvest): number {
  return (depth - bestDepth) * ((2 / share) ** (1 / CROWDING) - 1);
}

/** Nodes are taken to grow exponentially with the depth. */
function stretchForGrowth(nodes: number, earlierNodes: number): number {
  if (nodes < TELLING_NODES) return 2;
  const growth = nodes / Math.max(5, earlierNodes);
  // Where depth makes no odds, it is the limits and rules that cut the search short.
  if (growth < 1.2) return 4;
  return clamp(Math.log(GROWTH) / Math.log(growth), 0.3, 2);
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
