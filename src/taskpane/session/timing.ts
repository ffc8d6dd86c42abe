/** In milliseconds. */
export interface Timing {
  /** From the last change of the inputs to an automatic solve. */
  readonly pause: number;
  /** Between tries while a cell is being edited. */
  readonly retry: number;
  /** The least time between two looks for edits that Excel did not report. */
  readonly poll: number;
}

export const TIMING: Timing = { pause: 500, retry: 300, poll: 4_000 };
