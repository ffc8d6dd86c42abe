// Each workbook here was solved by the release that brought in its format, and is never made anew. It holds the paper's
// example, with a scenario, ticks on What If, a note beside the results, and automatic recalculation on.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PAPER } from "../../src/examples/paper";
import { loadStored } from "../../src/pipeline/stored";
import { openXlsx } from "../../src/workbook/xlsx/open";
import { modelOf, namedArea, solveBook, valueIn } from "../support/books";

const BEST = 1901.025;

describe.each(["format-1.xlsx"])("a workbook stored as %s", (file) => {
  const open = () => openXlsx(readFileSync(join(__dirname, file)));

  test("opens with its model, settings and scenarios", async () => {
    const { problem } = await modelOf(open());
    expect(problem.projects).toEqual(PAPER.projects);
    expect(await loadStored(open())).toMatchObject({
      recalculateAutomatically: true,
      scenarios: [{ name: "First plan", proven: true, revenue: expect.closeTo(BEST, 6) }],
      lastSolve: { revenue: expect.closeTo(BEST, 6) },
    });
  });

  test("is solved again in place, keeping the user's note and ticks", async () => {
    const workbook = open();
    const { sheets } = await workbook.outline();
    expect((await solveBook(workbook)).notes).toEqual([]);
    expect((await workbook.outline()).sheets).toEqual(sheets);
    expect(await valueIn(workbook, await namedArea(workbook, "PortfolioResult_Revenue"))).toBeCloseTo(BEST, 6);
    expect(await valueIn(workbook, "Comparison!AZ9")).toBe("Ask Finance");
    const [ticks] = await workbook.read([await namedArea(workbook, "PortfolioResult_WhatIfSelection")]);
    expect(ticks.values.flat()).toEqual([1, 1, 0, 0, 0, 0, 0, 0, 0, 1]);
  });
});
