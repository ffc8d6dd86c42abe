import { xoroshiro128plus } from "pure-rand";

/** Draws evenly from [0, 1). */
export type Random = () => number;

export function createRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Near seeds give near first draws, unless the generator jumps ahead.
  generator.unsafeJump?.();
  return () => (generator.unsafeNext() >>> 0) / 2 ** 32;
}
