import { forceChanges } from "../../edit/force";
import type { Engine } from "../../engine/engine";
import { exampleChanges, type ExampleName } from "../../examples/examples";
import type { Analysis } from "../../model/analysis";
import type { Project } from "../../model/problem";
import type { Scenario } from "../../model/scenario";
import { scenarioOf } from "../../pipeline/scenarios";
import { loadStored, saveStored } from "../../pipeline/stored";
import { findSheet } from "../../publish/anchors";
import { RESULT_SHEET_TITLES, type ResultSheetKey } from "../../report/report";
import type { CellRef } from "../../workbook/address";
import type { Change } from "../../workbook/changes";
import { isLive, type Workbook } from "../../workbook/workbook";
import { messageOf } from "../message-of";
import type { Host } from "./host";
import type { Parts } from "./parts";
import { Queue } from "./queue";
import { Reader } from "./reader";
import { Recalculator } from "./recalculator";
import { Runner } from "./runner";
import { currentInputs, isAnswerCurrent, type Answer, type SessionState } from "./state";
import { Store } from "./store";
import { TIMING, type Timing } from "./timing";
import { Watcher } from "./watcher";
import { Writer } from "./writer";

/** One workbook in the pane: its state, and all that the user can do with it. Failures are kept in the state. */
export class Session {
  readonly workbook: Workbook;
  private readonly closing = new AbortController();
  private readonly parts: Parts;
  private readonly writer: Writer;
  private readonly runner: Runner;
  private readonly recalculator: Recalculator;
  private readonly watcher: Watcher;

  constructor(
    host: Host,
    readonly engine: Engine,
    timing: Timing = TIMING,
  ) {
    const store = new Store();
    const queue = new Queue(store, timing.retry);
    const reader = new Reader(host.workbook, store);
    this.workbook = host.workbook;
    this.parts = { host, engine, timing, store, queue, reader, closed: this.closing.signal };
    this.writer = new Writer(this.parts, () => this.afterWrite());
    this.runner = new Runner(this.parts, this.writer);
    this.recalculator = new Recalculator(this.parts, this.runner);
    this.watcher = new Watcher(this.parts, this.recalculator);
  }

  readonly getState = (): SessionState => this.parts.store.state;

  readonly subscribe = (listener: () => void): (() => void) => this.parts.store.subscribe(listener);

  async open(): Promise<void> {
    if (isLive(this.workbook)) await this.watcher.watch(this.workbook);
    await this.watcher.check({ withStored: true });
  }

  close(): void {
    this.closing.abort();
    this.runner.discard();
  }

  /** Looks for changes that Excel did not report. */
  refresh(): Promise<void> {
    return this.watcher.glance();
  }

  solve(): Promise<void> {
    return this.runner.run({ byUser: true });
  }

  cancel(): void {
    this.runner.cancel();
  }

  writeAgain(): Promise<void> {
    return this.writer.write({ activateSummary: false });
  }

  dismissError(): void {
    this.parts.store.update({ error: null });
  }

  /** Applies the changes, and reads the model again. Unlike the other requests, it rejects if it fails. */
  readonly apply = (changes: readonly Change[]): Promise<void> => this.edit(() => Promise.resolve(changes));

  addExample(name: ExampleName): Promise<void> {
    return this.keepingError(() => this.edit(async () => exampleChanges(name, await this.workbook.outline())));
  }

  force(name: string, force: Project["force"]): Promise<void> {
    const changes = async (): Promise<readonly Change[]> => {
      // Rows may have moved since the last read, and the wrong cell must never be written.
      await this.parts.reader.read({ withStored: false });
      const model = currentInputs(this.getState())?.model;
      if (!model) throw new Error("Fix the problems in the workbook first.");
      const project = model.problem.projects.findIndex((project) => project.name === name);
      if (project < 0) throw new Error(`${name} is no longer among the projects.`);
      return forceChanges(this.workbook, model, project, force);
    };
    return this.keepingError(() => this.edit(changes));
  }

  setRecalculateAutomatically(recalculateAutomatically: boolean): Promise<void> {
    const { queue, store, closed } = this.parts;
    return this.keepingError(async () => {
      await queue.runPatiently(async () => {
        await saveStored(this.workbook, { recalculateAutomatically });
        store.update({ stored: { ...store.state.stored, recalculateAutomatically } });
      }, closed);
      this.recalculator.catchUp();
    });
  }

  /** Replaces any scenario of that name. */
  keepScenario(name: string, { model, result }: Answer): Promise<void> {
    const scenario = scenarioOf(name, model.problem, result);
    return this.changeScenarios((kept) =>
      kept.some((other) => other.name === name)
        ? kept.map((other) => (other.name === name ? scenario : other))
        : [...kept, scenario],
    );
  }

  removeScenario(name: string): Promise<void> {
    return this.changeScenarios((kept) => kept.filter((scenario) => scenario.name !== name));
  }

  /** Adds to the answer that the question was about. If a newer one has taken its place, this is dropped. */
  async addAnalysis(about: Answer, analysis: Analysis): Promise<void> {
    const { answer } = this.getState();
    if (answer?.result.withInteractions !== about.result.withInteractions) return;
    const result = { ...answer.result, analysis: { ...answer.result.analysis, ...analysis } };
    this.parts.store.update({ answer: { ...answer, result } });
    await this.writeIfCurrent();
  }

  select(cell: CellRef): Promise<void> {
    return this.keepingError(async () => {
      if (isLive(this.workbook)) await this.workbook.select(cell);
    });
  }

  showSheet(key: ResultSheetKey): Promise<void> {
    return this.keepingError(async () => {
      const sheet = findSheet(await this.workbook.outline(), key);
      if (sheet === null) throw new Error(`The ${RESULT_SHEET_TITLES[key]} sheet is not there. Solve to write it.`);
      await this.select({ sheet, row: 0, column: 0 });
    });
  }

  private async edit(prepare: () => Promise<readonly Change[]>): Promise<void> {
    try {
      // Never repeated, unlike a write of results: rows that were inserted before a failure would be inserted twice.
      await this.parts.queue.run(async () => {
        const changes = await prepare();
        this.recalculator.noteOwnEdit();
        await this.workbook.apply(changes);
      });
    } catch (error) {
      void this.watcher.glance();
      throw error;
    }
    await this.watcher.check({ withStored: false });
  }

  private changeScenarios(change: (kept: readonly Scenario[]) => readonly Scenario[]): Promise<void> {
    const { queue, store, closed } = this.parts;
    return this.keepingError(async () => {
      await queue.runPatiently(async () => {
        // A co-author may have kept one since.
        const scenarios = change((await loadStored(this.workbook)).scenarios);
        await saveStored(this.workbook, { scenarios });
        store.update({ stored: { ...store.state.stored, scenarios } });
      }, closed);
      await this.writeIfCurrent();
    });
  }

  private async writeIfCurrent(): Promise<void> {
    if (isAnswerCurrent(this.getState())) await this.writeAgain();
  }

  private afterWrite(): void {
    if (isLive(this.workbook)) void this.recalculator.listenForEcho(this.watcher.check({ withStored: false }));
  }

  private async keepingError(request: () => Promise<void>): Promise<void> {
    this.dismissError();
    try {
      await request();
    } catch (error) {
      this.parts.store.update({ error: messageOf(error) });
    }
  }
}
