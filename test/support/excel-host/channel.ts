import { runBatch, type Request } from "./batch";
import type { Book, BookEvent } from "./book";
import { ExcelError } from "./errors";
import { calculate } from "./formulas";
import { workbookObject } from "./objects/workbook";

export interface Traffic {
  roundTrips: number;
  /** The trips that office.js marked as changing the workbook. */
  writes: number;
  actions: number;
  requestBytes: number;
  responseBytes: number;
  /** Of those that were not turned away for their size. */
  largestRequest: number;
  largestResponse: number;
  refusedAsTooLarge: number;
}

/** Counted from 1, from now on. A failed batch does nothing; a failed action leaves those before it done. */
export type Fault = ({ readonly batch: number } | { readonly action: number }) & { readonly code?: string };

const TRANSPORT_ERRORS = { cellEditMode: 5004, requestTooLarge: 5103, responseTooLarge: 5104 };
const EVENT_TYPES = { DataChanged: 10, Added: 13, Deleted: 15, Calculated: 16 };
const WRITES = 1;

/** The line between office.js and the workbook: its limits, its failures and its events. */
export class Channel {
  traffic = noTraffic();
  /** The limit of Excel on the web, each way. */
  payloadLimit = 5_000_000;
  /** How long each round trip takes, at least. */
  latencyMs = 0;
  isEditingCell = false;
  fault: Fault | null = null;
  readonly unknownCalls: string[] = [];
  /** Set by whatever runs office.js. */
  deliver: (messages: unknown[][]) => void = () => undefined;

  constructor(private readonly book: Book) {}

  resetTraffic(): void {
    this.traffic = noTraffic();
  }

  /** Takes the envelope that office.js sends, and gives the one that it expects back. */
  async execute(envelope: unknown[]): Promise<unknown[]> {
    const [partition, , , , body, , flags] = envelope as [string, ...string[]];
    if (partition === "WacPartition") return [0, 200, [], JSON.stringify({ Results: [], TraceIds: [] })];
    await new Promise((resolve) => (this.latencyMs > 0 ? setTimeout(resolve, this.latencyMs) : setImmediate(resolve)));
    this.traffic.roundTrips++;
    const writes = Number(flags) & WRITES;
    this.traffic.writes += writes;
    if (this.isEditingCell) return [TRANSPORT_ERRORS.cellEditMode];
    if (!this.fits(body, "request")) return [TRANSPORT_ERRORS.requestTooLarge];

    const response = JSON.stringify(this.run(JSON.parse(body)));
    if (writes) this.settle("Local");
    return this.fits(response, "response") ? [0, 200, [], response] : [TRANSPORT_ERRORS.responseTooLarge];
  }

  /** After changes: recalculates, and sends the events. With no source, they go missing. */
  settle(source: "Local" | "Remote" | null): void {
    const { book } = this;
    if (book.calculationMode === "Automatic" && book.events.some(({ type }) => type === "DataChanged")) calculate(book);
    const events = book.events.splice(0).filter(({ type }) => book.subscriptions.has(type));
    if (source && events.length > 0) setTimeout(() => this.deliver(events.map((event) => messageFor(event, source))));
  }

  private run(request: Request): object {
    this.countDown("batch");
    return runBatch(request, workbookObject(this.book), {
      onUnknownCall: (description) => this.unknownCalls.push(description),
      beforeAction: () => {
        this.traffic.actions++;
        this.countDown("action");
        if (!this.fault || Object.values(this.fault).every((left) => left !== 0)) return;
        const { code = "GeneralException" } = this.fault;
        this.fault = null;
        throw new ExcelError(code, "The test made this fail.");
      },
    });
  }

  private countDown(unit: "batch" | "action"): void {
    const left = (this.fault as Partial<Record<typeof unit, number>> | null)?.[unit];
    if (this.fault && left !== undefined) this.fault = { ...this.fault, [unit]: left - 1 };
  }

  private fits(text: string, way: "request" | "response"): boolean {
    const bytes = Buffer.byteLength(text);
    const largest = way === "request" ? "largestRequest" : "largestResponse";
    this.traffic[`${way}Bytes`] += bytes;
    if (bytes > this.payloadLimit) this.traffic.refusedAsTooLarge++;
    else this.traffic[largest] = Math.max(this.traffic[largest], bytes);
    return bytes <= this.payloadLimit;
  }
}

function noTraffic(): Traffic {
  const sizes = { requestBytes: 0, responseBytes: 0, largestRequest: 0, largestResponse: 0 };
  return { roundTrips: 0, writes: 0, actions: 0, ...sizes, refusedAsTooLarge: 0 };
}

function messageFor({ type, ...details }: BookEvent, source: string): unknown[] {
  return [65_536, EVENT_TYPES[type], "Workbook", JSON.stringify({ ...details, source }), "", source === "Remote"];
}
