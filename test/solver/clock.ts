/** Runs with a clock that moves on at each reading, so that a run pauses and stops at the same nodes on every machine. */
export function withTickingClock<Result>(secondsPerReading: number, run: () => Result): Result {
  const { now } = performance;
  let readings = 0;
  performance.now = () => 1000 * secondsPerReading * readings++;
  try {
    return run();
  } finally {
    performance.now = now;
  }
}
