/** A result that the user kept under a name. It holds names, not positions, so it outlives edits to the model. */
export interface Scenario {
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly solvedAt: number;
  readonly proven: boolean;
  /** The recommended portfolio's; null if there was none. */
  readonly revenue: number | null;
  readonly projects: readonly string[];
  readonly forcedIn: readonly string[];
  readonly forcedOut: readonly string[];
  readonly totals: readonly { readonly measure: string; readonly total: number }[];
  readonly limits: readonly { readonly name: string; readonly min: number | null; readonly max: number | null }[];
}
