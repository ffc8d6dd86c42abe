import { WorkbookError } from "../../../src/workbook/workbook";
import { A_WHILE, finish, pass, Scene, useTestClock } from "./scene";

useTestClock();

describe("solving", () => {
  test("opening reads the model and writes nothing", async () => {
    const scene = await Scene.open();
    await pass(60_000);
    expect(scene.status).toBe("Ready to solve");
    expect(scene.sheet.applied).toEqual([]);
  });

  test("Solve shows the answer and writes it, and only the first one goes to the Summary", async () => {
    const scene = await Scene.open();
    await finish(scene.session.solve());
    await finish(scene.session.solve());
    expect(scene.shown).toEqual({ revenue: 30, projects: ["P2", "P3"] });
    expect(scene.status).toBe("Up to date");
    expect(scene.written).toEqual([30, 30]);
    expect(scene.sheet.applied.filter(({ kind }) => kind === "activateSheet")).toHaveLength(1);
  });

  test("Solve takes in an edit that Excel never reported", async () => {
    const scene = await Scene.open();
    await scene.setBudget(30, { event: null });
    await finish(scene.session.solve());
    expect(scene.written).toEqual([35]);
  });

  test("a model with problems is neither solved nor written", async () => {
    const scene = await Scene.open();
    await scene.setBudget("TBD");
    await finish(scene.session.solve());
    expect(scene.state.reading).toMatchObject({ kind: "problems", problems: [{ cell: scene.budgetCell }] });
    expect(scene.sheet.applied).toEqual([]);
  });

  test("a search cancelled before it found anything leaves the last results", async () => {
    const scene = await Scene.solved();
    await scene.setBudget(30);
    const stop = scene.session.subscribe(() => scene.state.run?.inputs && scene.session.cancel());
    await finish(scene.session.solve());
    stop();
    expect(scene.shown?.revenue).toBe(30);
    expect(scene.written).toEqual([]);
    expect(scene.state.run).toBeNull();
  });

  test("Solve waits while a cell is being edited, and can be cancelled meanwhile", async () => {
    const scene = await Scene.open();
    scene.sheet.isEditingCell = true;
    void scene.session.solve();
    await pass(A_WHILE);
    expect(scene.status).toBe("Waiting for you to finish editing the cell");
    scene.session.cancel();
    scene.sheet.isEditingCell = false;
    await pass(A_WHILE);
    expect(scene.status).toBe("Ready to solve");
  });

  test("a failed write keeps the answer, and writing again needs no new solve", async () => {
    const scene = await Scene.open();
    scene.sheet.refusal = new WorkbookError("protected", "Unprotect the workbook.");
    await finish(scene.session.solve());
    expect(scene.state.writing).toEqual({ kind: "failed", message: "Unprotect the workbook." });
    expect(scene.shown?.revenue).toBe(30);

    scene.sheet.refusal = null;
    await finish(scene.session.writeAgain());
    expect(scene.status).toBe("Up to date");
    expect(scene.rankings).toHaveLength(1);
  });

  test("writing again never puts an outdated answer on the sheets", async () => {
    const scene = await Scene.solved();
    await scene.setBudget(30, { event: null });
    await finish(scene.session.writeAgain());
    expect(scene.written).toEqual([]);
    expect(scene.status).toMatch(/^Out of date/);
  });
});

describe("reopening", () => {
  test("a solved workbook shows its result as current, without solving", async () => {
    const earlier = await Scene.solved({ automatic: true });
    earlier.session.close();
    const scene = await Scene.open(earlier.sheet);
    await pass(A_WHILE);
    expect(scene.status).toBe("Up to date");
    expect(scene.shown).toMatchObject({ revenue: 30, projects: ["P2", "P3"] });
    expect(scene.state.stored.recalculateAutomatically).toBe(true);
    expect(scene.rankings).toEqual([]);
  });

  test("a workbook edited since is out of date, and its next solve starts from the sheets and tells what changed", async () => {
    const earlier = await Scene.solved();
    earlier.session.close();
    await earlier.setBudget(10);
    const scene = await Scene.open(earlier.sheet);
    expect(scene.status).toMatch(/^Out of date/);
    await finish(scene.session.solve());
    expect(scene.rankings[0].start).toEqual([[1, 2]]);
    expect(scene.state.answer?.movement).toEqual({ entered: [], left: ["P2"], revenueChange: -10 });
  });

  test("a closed session stops listening and polling", async () => {
    const scene = await Scene.solved({ automatic: true });
    scene.session.close();
    await pass(A_WHILE);
    expect(scene.sheet.listeners.size).toBe(0);
    expect(jest.getTimerCount()).toBe(0);
  });
});

describe("requests", () => {
  test("forcing writes the project's Force cell, wherever its row has moved", async () => {
    const scene = await Scene.solved({ automatic: true });
    await scene.sheet.file.apply([{ kind: "insert", sheet: "Projects", axis: "rows", before: 0, count: 1 }]);
    await finish(scene.session.force("P1", "in"));
    await pass(A_WHILE);
    expect(scene.state.answer?.movement).toEqual({ entered: ["P1"], left: ["P2"], revenueChange: -5 });
  });

  test("a request that fails says why, until it is dismissed", async () => {
    const scene = await Scene.solved();
    await finish(scene.session.force("P9", "in"));
    expect(scene.state.error).toBe("P9 is no longer among the projects.");
    scene.session.dismissError();
    expect(scene.state.error).toBeNull();
  });

  test("scenarios are kept in the workbook, replaced by name and removed", async () => {
    const scene = await Scene.solved();
    const keep = (name: string) => finish(scene.session.keepScenario(name, scene.state.answer!));
    await keep("Plan");
    await keep("Spare");
    await scene.setBudget(30);
    await finish(scene.session.solve());
    await keep("Plan");
    expect((await scene.stored()).scenarios).toMatchObject([
      { name: "Plan", revenue: 35 },
      { name: "Spare", revenue: 30 },
    ]);
    await finish(scene.session.removeScenario("Plan"));
    expect((await scene.stored()).scenarios).toMatchObject([{ name: "Spare" }]);
  });

  test("an analysis joins the answer that it was about, and no later one", async () => {
    const scene = await Scene.solved();
    const first = scene.state.answer!;
    const frontier = { measure: 0, budget: 20, points: [], coverage: "partial" } as const;
    await finish(scene.session.addAnalysis(first, { frontier }));
    expect(scene.state.answer?.result.analysis).toMatchObject({ frontier, balance: expect.anything() });

    await finish(scene.session.solve());
    await finish(scene.session.addAnalysis(first, { frontier }));
    expect(scene.state.answer?.result.analysis.frontier).toBeUndefined();
  });
});
