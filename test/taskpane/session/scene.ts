// A session on a real file, with the real pipeline, in a world whose clock, delays and events the test controls.
import type { Engine } from "../../../src/engine/engine";
import { modelChanges } from "../../../src/examples/model-sheets";
import { loadStored } from "../../../src/pipeline/stored";
import { hostOf } from "../../../src/taskpane/session/host";
import { Session } from "../../../src/taskpane/session/session";
import { shownRecommendation } from "../../../src/taskpane/session/state";
import { statusOf } from "../../../src/taskpane/session/status";
import { TIMING } from "../../../src/taskpane/session/timing";
import { areaOf, type Area, type CellRef } from "../../../src/workbook/address";
import type { Change } from "../../../src/workbook/changes";
import { WorkbookError, type LiveWorkbook, type WorkbookEvent } from "../../../src/workbook/workbook";
import { newXlsx } from "../../../src/workbook/xlsx/open";
import { inlineEngine } from "../../support/inline-engine";
import { measure, problem } from "../../support/problems";

/** With a budget of 10 the best is P3 for 20; with 20, P2 and P3 for 30; with 30, all three for 35. */
const PROBLEM = problem({
  measures: [measure("Cost", "input", [10, 10, 10]), measure("Value", "output", [15, 20, 30])],
  limits: [{ measure: 0, category: null, min: null, max: 20 }],
});

/** Long enough for a pause, a solve and a write, and too short for a poll. */
export const A_WHILE = TIMING.pause * 3;

export const pass = (milliseconds: number) => jest.advanceTimersByTimeAsync(milliseconds);
const sleep = (milliseconds: number) => new Promise((wake) => setTimeout(wake, milliseconds));

export class Spreadsheet implements LiveWorkbook {
  readonly file = newXlsx();
  readonly listeners = new Set<(event: WorkbookEvent) => void>();
  readonly applied: Change[] = [];
  delay = 1;
  isEditingCell = false;
  refusal: WorkbookError | null = null;

  outline = () => this.trip(() => this.file.outline());
  read: LiveWorkbook["read"] = (areas, options) => this.trip(() => this.file.read(areas, options));
  select = async () => undefined;
  selection = async (): Promise<Area> => areaOf({ sheet: "Projects", row: 0, column: 0 });

  apply = (changes: readonly Change[]) =>
    this.trip(async () => {
      if (this.refusal) throw this.refusal;
      await this.file.apply(changes);
      this.applied.push(...changes);
      for (const change of changes) if (change.kind === "write") this.raise("edited", change.at);
      this.raise("calculated", { sheet: "Projects", row: 0, column: 0 });
    });

  watch = (listener: (event: WorkbookEvent) => void) =>
    this.trip(async () => {
      this.listeners.add(listener);
      return async () => void this.listeners.delete(listener);
    });

  raise(kind: WorkbookEvent["kind"], cell: CellRef, byCoauthor = false) {
    const event = { kind, sheet: cell.sheet, area: kind === "edited" ? areaOf(cell) : null, byCoauthor };
    setTimeout(() => this.listeners.forEach((listener) => listener(event)));
  }

  async type(cell: CellRef, value: string | number, { event = "edited", byCoauthor = false }: TypingOptions = {}) {
    await this.file.apply([{ kind: "write", at: cell, rows: [[{ value }]] }]);
    if (event) this.raise(event, cell, byCoauthor);
  }

  private async trip<Value>(call: () => Promise<Value>) {
    await sleep(this.delay);
    if (this.isEditingCell) throw new WorkbookError("editingCell", "Finish editing the cell.");
    return call();
  }
}

interface TypingOptions {
  /** Null: the event goes missing. */
  readonly event?: WorkbookEvent["kind"] | null;
  readonly byCoauthor?: boolean;
}

export class Scene {
  readonly session: Session;
  /** The request of each ranking. */
  readonly rankings: Parameters<Engine["rank"]>[1][] = [];
  /** The revenue of each finished write, in order. */
  readonly written: (number | undefined)[] = [];
  mostWritesAtOnce = 0;
  /** A ranking takes this long, cancelled or not, so that answers can come late. */
  solveDelay = 0;
  afterWrite: () => Promise<void> = async () => undefined;

  private constructor(readonly sheet: Spreadsheet) {
    const engine = inlineEngine();
    const host = hostOf(sheet);
    let writes = 0;
    const writeResults: typeof host.writeResults = async (model, result, options) => {
      this.mostWritesAtOnce = Math.max(this.mostWritesAtOnce, ++writes);
      const outcome = await host.writeResults(model, result, options).finally(() => writes--);
      this.written.push(result.withInteractions.portfolios[0]?.revenue);
      await this.afterWrite();
      return outcome;
    };
    const rank: Engine["rank"] = async (ranked, request) => {
      this.rankings.push(request);
      const [ranking] = await Promise.all([engine.rank(ranked, request), sleep(this.solveDelay)]);
      return ranking;
    };
    this.session = new Session({ ...host, writeResults }, { ...engine, rank });
  }

  /** On a new workbook, or on one that another scene has used. */
  static async open(used?: Spreadsheet) {
    const sheet = used ?? new Spreadsheet();
    if (!used) await sheet.file.apply(modelChanges(PROBLEM, await sheet.file.outline(), { form: "list" }));
    const scene = new Scene(sheet);
    await finish(scene.session.open());
    return scene;
  }

  /** Solved once, with the counts set back to nothing. */
  static async solved({ automatic = false } = {}) {
    const scene = await Scene.open();
    await finish(scene.session.solve());
    if (automatic) await finish(scene.session.setRecalculateAutomatically(true));
    await pass(A_WHILE);
    for (const list of [scene.rankings, scene.written, scene.sheet.applied]) list.length = 0;
    return scene;
  }

  get state() {
    return this.session.getState();
  }

  get status() {
    return statusOf(this.state).text;
  }

  get shown() {
    return shownRecommendation(this.state);
  }

  get budgetCell() {
    return this.state.inputs!.model.cells.limits[0].max!;
  }

  setBudget(value: string | number, options?: TypingOptions) {
    return this.sheet.type(this.budgetCell, value, options);
  }

  stored() {
    return loadStored(this.sheet.file);
  }
}

/** Lets time pass until the promise settles. */
export async function finish<Value>(promise: Promise<Value>) {
  let isSettled = false;
  promise.catch(() => undefined).finally(() => (isSettled = true));
  for (let steps = 0; !isSettled; steps++) {
    if (steps > 2_000) throw new Error("It never finished.");
    await pass(5);
  }
  return promise;
}

export function useTestClock() {
  beforeEach(() => void jest.useFakeTimers());
  afterEach(() => void jest.useRealTimers());
}
