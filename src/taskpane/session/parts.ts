import type { Engine } from "../../engine/engine";
import type { Host } from "./host";
import type { Queue } from "./queue";
import type { Reader } from "./reader";
import type { Store } from "./store";
import type { Timing } from "./timing";

/** What the pieces of one session share. */
export interface Parts {
  readonly host: Host;
  readonly engine: Engine;
  readonly timing: Timing;
  readonly store: Store;
  readonly queue: Queue;
  readonly reader: Reader;
  /** Aborted when the session ends. */
  readonly closed: AbortSignal;
}
