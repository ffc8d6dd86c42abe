import { clip } from "../../workbook/address";
import type { LiveWorkbook, WorkbookEvent } from "../../workbook/workbook";
import { messageOf } from "../message-of";
import type { Parts } from "./parts";
import { isEditingCell } from "./queue";
import type { SessionState } from "./state";

/** Polling may keep Excel busy for one part in this many. */
const POLL_REST_FACTOR = 30;

export interface WatchListener {
  noteEvent(event: WorkbookEvent): void;
  /** Every event so far has been followed by a read. */
  noteChecked(): void;
}

/** Reads the workbook again whenever it may have changed. Events are only hints: what was read decides. */
export class Watcher {
  private wanted: { withStored: boolean } | null = null;
  private checking: Promise<void> | null = null;
  private pollTimer: ReturnType<typeof setTimeout> | undefined;
  private lastReadMilliseconds = 0;

  constructor(
    private readonly parts: Parts,
    private readonly listener: WatchListener,
  ) {
    parts.closed.addEventListener("abort", () => clearTimeout(this.pollTimer));
  }

  /** Resolves once the workbook has been read after this call. A burst of calls shares its reads. Never rejects. */
  check({ withStored }: { readonly withStored: boolean }): Promise<void> {
    this.wanted = { withStored: withStored || (this.wanted?.withStored ?? false) };
    this.checking ??= this.checkWhileWanted();
    return this.checking;
  }

  /** A look that nothing called for, and that therefore gives way to a user who is typing. */
  async glance(): Promise<void> {
    if (this.checking) return;
    try {
      await this.parts.queue.run(() => this.read({ withStored: true }));
    } catch (error) {
      if (!isEditingCell(error)) this.parts.store.update({ readError: messageOf(error) });
    }
  }

  /** Listens to Excel and, since events go missing, also polls it. */
  async watch(workbook: LiveWorkbook): Promise<void> {
    const { queue, store, closed } = this.parts;
    this.schedulePoll();
    try {
      await queue.runPatiently(async () => {
        const stop = await workbook.watch((event) => this.takeHint(event));
        closed.addEventListener("abort", () => void stop().catch(() => undefined));
      }, closed);
    } catch (error) {
      store.update({ error: `Edits will be noticed only after a few seconds. ${messageOf(error)}` });
    }
  }

  private takeHint(event: WorkbookEvent): void {
    const { store, reader, closed } = this.parts;
    const isOnOwnSheet = event.sheet !== null && store.state.ownSheets.includes(event.sheet);
    if (closed.aborted || (isOnOwnSheet && !event.byCoauthor && event.kind !== "structure")) return;
    this.listener.noteEvent(event);
    if (editsAnInput(store.state, event)) reader.noteEdit();
    void this.check({ withStored: event.byCoauthor || event.kind === "structure" });
  }

  private async checkWhileWanted(): Promise<void> {
    const { queue, store, closed } = this.parts;
    while (this.wanted && !closed.aborted) {
      try {
        await queue.runPatiently(() => this.readWanted(), closed);
      } catch (error) {
        this.wanted = null;
        store.update({ readError: messageOf(error) });
      }
    }
    this.checking = null;
    this.listener.noteChecked();
  }

  /** Takes the request only when its turn has come, so that the hints that arrived meanwhile need no second read. */
  private async readWanted(): Promise<void> {
    const { wanted } = this;
    this.wanted = null;
    try {
      if (wanted) await this.read(wanted);
    } catch (error) {
      if (wanted) void this.check(wanted);
      throw error;
    }
  }

  private async read(options: { readonly withStored: boolean }): Promise<void> {
    const startedAt = performance.now();
    await this.parts.reader.read(options);
    this.lastReadMilliseconds = performance.now() - startedAt;
  }

  private schedulePoll(): void {
    const { timing, closed } = this.parts;
    if (closed.aborted) return;
    const rest = Math.max(timing.poll, this.lastReadMilliseconds * POLL_REST_FACTOR);
    this.pollTimer = setTimeout(() => void this.glance().then(() => this.schedulePoll()), rest);
  }
}

function editsAnInput({ inputs }: SessionState, { kind, area }: WorkbookEvent): boolean {
  if (kind !== "edited" || area === null || inputs === null) return false;
  return inputs.model.cells.inputs.some((input) => input.area.sheet === area.sheet && clip(area, input.area) !== null);
}
