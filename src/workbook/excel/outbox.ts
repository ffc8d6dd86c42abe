import { hasCode } from "./faults";
import { pack, splitInTwo } from "./pieces";
import { ask, type Query } from "./request";

/** A few calls that travel together. */
export interface Step {
  /** A generous guess at its share of the request. */
  readonly bytes: number;
  readonly queue: (workbook: Excel.Workbook) => void;
}

/** Well under the 5 MB of Excel on the web, and small enough to keep the pane responsive while it is put together. */
const BYTES_PER_TRIP = 3_000_000;
/** Some ten actions, with the paths to their objects. */
const BYTES_PER_STEP = 2_000;

export function step(queue: Step["queue"], dataBytes = 0): Step {
  return { queue, bytes: BYTES_PER_STEP + dataBytes };
}

const NO_QUESTION: Query<void> = () => () => undefined;

/** Collects steps, and sends them in order, in as few trips as their size allows. */
export class Outbox {
  private steps: Step[] = [];

  add(steps: readonly Step[]): void {
    for (const next of steps) this.steps.push(next);
  }

  async flush(): Promise<void> {
    if (this.steps.length > 0) await this.flushAndAsk(NO_QUESTION);
  }

  /** The question rides on the last trip, so that it sees the effect of every step. */
  flushAndAsk<Answer>(query: Query<Answer>): Promise<Answer> {
    const trips = pack(this.steps, ({ bytes }) => bytes, BYTES_PER_TRIP);
    this.steps = [];
    return sendAll(trips, query);
  }
}

async function sendAll<Answer>(trips: readonly Step[][], query: Query<Answer>): Promise<Answer> {
  for (const trip of trips.slice(0, -1)) await sendTrip(trip, NO_QUESTION);
  return sendTrip(trips.at(-1) ?? [], query);
}

async function sendTrip<Answer>(steps: readonly Step[], query: Query<Answer>): Promise<Answer> {
  try {
    return await ask((workbook) => {
      if (steps.length > 0) workbook.application.suspendScreenUpdatingUntilNextSync();
      for (const { queue } of steps) queue(workbook);
      return query(workbook);
    });
  } catch (error) {
    // A request that is too large is turned away whole, so none of it is done twice.
    if (!hasCode(error, "RequestPayloadSizeLimitExceeded") || steps.length < 2) throw error;
    return sendAll(splitInTwo(steps), query);
  }
}
