import fc from "fast-check";
import { TIMING } from "../../../src/taskpane/session/timing";
import { A_WHILE, finish, pass, Scene, useTestClock } from "./scene";

useTestClock();

const UNRELATED_CELL = { sheet: "Projects", row: 40, column: 30 };
const REVENUE_BY_BUDGET: Record<number, number> = { 10: 20, 20: 30, 30: 35 };

describe("with automatic recalculation off", () => {
  test("an edit marks the results out of date before it is even read, and solves nothing", async () => {
    const scene = await Scene.solved();
    scene.sheet.delay = 1_000;
    await scene.setBudget(30);
    await pass(1);
    expect(scene.status).toMatch(/^Out of date/);
    await pass(60_000);
    expect(scene.status).toMatch(/^Out of date/);
    expect(scene.rankings).toEqual([]);
  });

  test("undoing the edit makes them current again", async () => {
    const scene = await Scene.solved();
    await scene.setBudget(30);
    await pass(A_WHILE);
    await scene.setBudget(20);
    await pass(A_WHILE);
    expect(scene.status).toBe("Up to date");
  });

  test("an edit during a solve starts that solve over", async () => {
    const scene = await Scene.open();
    scene.solveDelay = 200;
    void scene.session.solve();
    await pass(100);
    await scene.setBudget(30);
    await pass(A_WHILE);
    expect(scene.written).toEqual([35]);
  });

  test("switching it on catches up", async () => {
    const scene = await Scene.solved();
    await scene.setBudget(30);
    await pass(A_WHILE);
    await finish(scene.session.setRecalculateAutomatically(true));
    await pass(A_WHILE);
    expect(scene.written).toEqual([35]);
  });
});

describe("with automatic recalculation on", () => {
  let scene: Scene;
  beforeEach(async () => {
    scene = await Scene.solved({ automatic: true });
  });

  test("an edit is solved once, from the previous answer, and the active sheet stays", async () => {
    await scene.setBudget(30);
    await pass(60_000);
    expect(scene.written).toEqual([35]);
    expect(scene.rankings).toHaveLength(1);
    expect(scene.rankings[0].start?.[0]).toEqual([1, 2]);
    expect(scene.state.answer?.movement).toEqual({ entered: ["P1"], left: [], revenueChange: 5 });
    expect(scene.sheet.applied.map(({ kind }) => kind)).not.toContain("activateSheet");
  });

  test("a burst of edits is solved once", async () => {
    for (const budget of [11, 12, 30, 31, 10]) {
      await scene.setBudget(budget);
      await pass(TIMING.pause / 2);
    }
    await pass(A_WHILE);
    expect(scene.rankings).toHaveLength(1);
    expect(scene.written).toEqual([20]);
  });

  test("a change through a formula is noticed", async () => {
    await scene.setBudget(30, { event: "calculated" });
    await pass(A_WHILE);
    expect(scene.written).toEqual([35]);
  });

  test("an edit whose event went missing is found by polling", async () => {
    await scene.setBudget(30, { event: null });
    await pass(TIMING.poll + A_WHILE);
    expect(scene.written).toEqual([35]);
  });

  test("an unrelated edit, or one that changes nothing, solves nothing", async () => {
    await scene.sheet.type(UNRELATED_CELL, "A note");
    await scene.setBudget(20);
    await pass(60_000);
    expect(scene.rankings).toEqual([]);
    expect(scene.status).toBe("Up to date");
  });

  test("a newer edit cancels a running solve, whose late answer is ignored", async () => {
    scene.solveDelay = 10_000;
    await scene.setBudget(10);
    await pass(A_WHILE);
    scene.solveDelay = 0;
    await scene.setBudget(30);
    await pass(20_000);
    expect(scene.rankings.map(({ signal }) => signal?.aborted)).toEqual([true, false]);
    expect(scene.written).toEqual([35]);
    expect(scene.shown?.revenue).toBe(35);
  });

  test("a half-typed model shows its problems and keeps the last good results", async () => {
    await scene.setBudget("3o");
    await pass(A_WHILE);
    expect(scene.status).toBe("Out of date: 1 problem to fix");
    expect(scene.shown?.revenue).toBe(30);
    expect(scene.sheet.applied).toEqual([]);

    await scene.setBudget(30);
    await pass(A_WHILE);
    expect(scene.written).toEqual([35]);
  });

  test("a write waits for the user to finish typing, and is dropped if what they typed outdates it", async () => {
    await scene.setBudget(10);
    await pass(TIMING.pause / 2);
    scene.sheet.isEditingCell = true;
    await pass(20_000);
    expect(scene.status).toBe("Waiting for you to finish editing the cell");

    scene.sheet.isEditingCell = false;
    await scene.setBudget(30, { event: null });
    await pass(A_WHILE);
    expect(scene.written).toEqual([35]);
    expect(scene.state.error ?? scene.state.readError).toBeNull();
  });

  test("a co-author's edit is left to their pane, whose result this one then shows", async () => {
    await scene.setBudget(30, { byCoauthor: true });
    await pass(60_000);
    expect(scene.status).toBe("Out of date: a co-author changed the inputs");

    const coauthor = await Scene.open(scene.sheet);
    await pass(60_000);
    expect(coauthor.written).toEqual([35]);
    expect(scene.rankings).toEqual([]);
    expect(scene.status).toBe("Up to date");
    expect(scene.shown?.revenue).toBe(35);
  });

  test("the user's edit is solved though a co-author edits at the same time", async () => {
    await scene.setBudget(30);
    await scene.sheet.type(UNRELATED_CELL, "Hello", { byCoauthor: true });
    await pass(A_WHILE);
    expect(scene.written).toEqual([35]);
  });

  test("an input that changes with every write pauses recalculation until the next edit", async () => {
    let budget = 30;
    scene.afterWrite = () => scene.setBudget(++budget, { event: "calculated" });
    await scene.setBudget(budget);
    await pass(60_000);
    expect(scene.written).toHaveLength(2);
    expect(scene.state.recalculation).toBe("unsettled");

    scene.afterWrite = async () => undefined;
    await scene.setBudget(10);
    await pass(A_WHILE);
    expect(scene.written.at(-1)).toBe(20);
  });
});

const STEP = fc.record({
  action: fc.constantFrom("edit", "edit", "silent edit", "bad edit", "start typing", "solve", "write again"),
  budget: fc.constantFrom(10, 20, 30),
  wait: fc.constantFrom(0, 3, 40, 300, 520, 700, 2_000),
  solveDelay: fc.constantFrom(0, 100, 1_500),
  tripDelay: fc.constantFrom(1, 30, 120),
});

test("however edits, solves and writes interleave, the sheets end up holding the answer to the last edit", async () => {
  const property = fc.asyncProperty(fc.array(STEP, { minLength: 2, maxLength: 7 }), async (steps) => {
    const scene = await Scene.solved({ automatic: true });
    for (const { action, budget, wait, solveDelay, tripDelay } of steps) {
      scene.solveDelay = solveDelay;
      scene.sheet.delay = tripDelay;
      if (action === "solve") void scene.session.solve();
      else if (action === "write again") void scene.session.writeAgain();
      else scene.sheet.isEditingCell = action === "start typing";
      const event = action === "silent edit" ? null : "edited";
      if (action.endsWith("edit")) await scene.setBudget(action === "bad edit" ? "?" : budget, { event });
      await pass(wait);
    }
    const { budget } = steps[0];
    scene.sheet.isEditingCell = false;
    await scene.setBudget(budget);
    await pass(30_000);
    const writes = scene.written.length;
    await pass(10_000);

    expect((await scene.stored()).lastSolve?.revenue).toBe(REVENUE_BY_BUDGET[budget]);
    expect(scene.shown?.revenue).toBe(REVENUE_BY_BUDGET[budget]);
    expect(scene.status).toBe("Up to date");
    expect(scene.mostWritesAtOnce).toBe(1);
    expect(scene.written).toHaveLength(writes);
    scene.session.close();
  });
  await fc.assert(property, { seed: 5, numRuns: 25 });
});
