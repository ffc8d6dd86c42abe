/** Seconds since a ranking began. */
export type Clock = () => number;

export function startClock(alreadySpent = 0): Clock {
  const started = performance.now();
  return () => alreadySpent + (performance.now() - started) / 1000;
}
