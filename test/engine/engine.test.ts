import { budgetsModel, officeModel } from "../../bench/solver/models";
import { createEngine } from "../../src/engine/pool";
import { withoutInteractions } from "../../src/model/problem";
import type { Ranking } from "../../src/model/result";
import { countFeasible } from "../../src/solver/count";
import { rank } from "../../src/solver/rank";
import { checkStopped } from "../solver/checks";
import { FAMILIES } from "../solver/variants";
import { StandInThreads } from "./stand-in-threads";

const timeLimitSeconds = 1e5;
const office = officeModel({ projects: 80, links: 2, seed: 1 });
const officeList = rank(office, { top: 20, timeLimitSeconds }).portfolios;

// Each reading of the clock takes 10 ms, so that even small rankings outlast their first thread.
const { now } = performance;
beforeEach(() => {
  let readings = 0;
  performance.now = () => 10 * readings++;
});
afterEach(() => {
  performance.now = now;
  jest.useRealTimers();
});

function assistants({ started }: StandInThreads): number {
  return started.filter(({ orders }) => orders.some(({ kind }) => kind === "assist")).length;
}

test.each(Object.entries(FAMILIES))(
  "several threads give one thread's list for problems with %s",
  async (_, family) => {
    let shared = 0;
    for (let seed = 1; seed <= 12; seed++) {
      const problem = family(seed, 16);
      const request = { top: 1 + 3 * seed, timeLimitSeconds };
      const threads = new StandInThreads(2 + (seed % 5), seed);
      const { status, portfolios, bound } = rank(problem, request);
      expect(await createEngine(threads).rank(problem, request)).toMatchObject({ status, portfolios, bound });
      if (assistants(threads) > 1) shared++;
    }
    expect(shared).toBeGreaterThan(0);
  },
);

test("two rankings share the threads, each of which gets each problem once", async () => {
  const threads = new StandInThreads(5);
  const engine = createEngine(threads);
  const problems = [office, withoutInteractions(office)];
  const rankings = await Promise.all(problems.map((problem) => engine.rank(problem, { top: 20, timeLimitSeconds })));
  const alone = problems.map((problem) => rank(problem, { top: 20, timeLimitSeconds }));
  expect(rankings.map(({ portfolios }) => portfolios)).toEqual(alone.map(({ portfolios }) => portfolios));
  for (const { orders } of threads.started) {
    expect(orders.filter(({ input }) => "brief" in input && input.brief.problem).length).toBeLessThanOrEqual(2);
  }
});

test.each([
  [1, 1],
  [2, 2],
  [4, 3],
  [64, 8],
])("with %i cores a long ranking takes %i threads", async (cores, expected) => {
  const threads = new StandInThreads(cores);
  await createEngine(threads).rank(budgetsModel({ projects: 40, budgets: 5, seed: 1 }), { top: 10, timeLimitSeconds });
  expect(threads.started).toHaveLength(expected);
});

test.each([1, 2, 5, 10, 20])("cancelling at report %i needs no thread's help, and gives a true bound", async (turn) => {
  const threads = new StandInThreads(4, turn);
  const engine = createEngine(threads);
  const cancel = new AbortController();
  const reports: Ranking[] = [];
  const onProgress = (soFar: Ranking): void => {
    threads.isFrozen = reports.push(soFar) >= turn;
    if (threads.isFrozen) cancel.abort();
  };
  const ranking = await engine.rank(office, { top: 20, timeLimitSeconds, signal: cancel.signal, onProgress });
  for (const report of [...reports, ranking]) checkStopped(office, report, officeList[0].revenue);
  expect(ranking.portfolios.length).toBeGreaterThanOrEqual(reports[turn - 1].portfolios.length);
  expect(threads.started.filter(({ inbox, isEnded }) => inbox.length > 0 && !isEnded)).toEqual([]);

  threads.isFrozen = false;
  expect((await engine.rank(office, { top: 20, timeLimitSeconds })).portfolios).toEqual(officeList);
});

test("a ranking that is cancelled already starts no thread, and still has a true bound", async () => {
  const threads = new StandInThreads(4);
  const ranking = await createEngine(threads).rank(office, { top: 20, timeLimitSeconds, signal: AbortSignal.abort() });
  checkStopped(office, ranking, officeList[0].revenue);
  expect(threads.started).toEqual([]);
});

test("the time limit stops a shared ranking", async () => {
  const threads = new StandInThreads(4);
  const ranking = await createEngine(threads).rank(office, { top: 20, timeLimitSeconds: 2 });
  checkStopped(office, ranking, officeList[0].revenue);
  expect(assistants(threads)).toBeGreaterThan(0);
});

test("a thread that is still compiling at the time limit is ended", async () => {
  jest.useFakeTimers({ doNotFake: ["performance"] });
  const threads = new StandInThreads(4);
  threads.isFrozen = true;
  const ranking = createEngine(threads).rank(office, { top: 20, timeLimitSeconds: 5 });
  jest.advanceTimersByTime(5500);
  checkStopped(office, await ranking, officeList[0].revenue);
  expect(threads.started[0].isEnded).toBe(true);
});

test("a thread that dies fails its ranking, and the next gets a new one", async () => {
  const threads = new StandInThreads(2);
  const engine = createEngine(threads);
  const doomed = engine.rank(office, { top: 20, timeLimitSeconds });
  threads.started[0].listeners.onError(new Error("Out of memory"));
  await expect(doomed).rejects.toThrow("Out of memory");
  expect((await engine.rank(office, { top: 20, timeLimitSeconds })).portfolios).toEqual(officeList);
});

test("a count on a thread is the count on this one", async () => {
  expect(await createEngine(new StandInThreads(2)).count(office)).toEqual(countFeasible(office));
});

test("closing the engine ends its threads, and what ran on them resolves", async () => {
  const threads = new StandInThreads(2);
  const engine = createEngine(threads);
  const running = [engine.rank(office, { top: 20, timeLimitSeconds }), engine.count(office), engine.count(office)];
  engine.close();
  expect(await Promise.all(running)).toMatchObject([{ status: "stopped" }, { kind: "unknown" }, { kind: "unknown" }]);
  expect(threads.started.map(({ isEnded }) => isEnded)).toEqual([true, true]);
});
