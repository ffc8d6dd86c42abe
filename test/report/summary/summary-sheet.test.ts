import { summarySheet } from "../../../src/report/summary/summary-sheet";
import { addressOf } from "../../../src/workbook/address";
import { measure, problem, project } from "../../support/problems";
import { cellAt, linesOf, printedText, reportOf, trio, withAnswers, withRankings } from "../reports";

const keyFigures = (sheet) => ["A7", "B7", "C7", "D7"].map((address) => cellAt(sheet, address)?.value);

test("the page gives the figures, the projects, the limits and the interactions", async () => {
  const sheet = summarySheet(await reportOf(trio({ min: 70 })));
  expect(keyFigures(sheet)).toEqual([85, 2, 15, 15]);
  expect(sheet.names).toEqual({ PortfolioResult_Revenue: { row: 6, column: 0 } });
  expect(linesOf(sheet)).toEqual(
    expect.arrayContaining([
      ["P2", "P3"],
      ["Cost", "20", "at most 20", "100.0% used"],
      ["Value", "105", "at least 70", "150% of the minimum"],
      ["Revenue", "Value − Cost = 105 − 20."],
      ["P2 and P3 together yield 35 more Value", "+35"],
    ]),
  );
  const [ceiling, floor] = sheet.highlights!.filter(({ kind }) => kind === "bar");
  expect([ceiling, floor].map(({ cells }) => sheet.rows[cells.row][cells.column]?.value)).toEqual([1, 1.5]);
  expect(sheet.layout.print).toMatchObject({ pagesWide: 1, pagesTall: 1 });
});

test("the first chart shows the portfolio that wins without interactions, but no revenue that it cannot earn", async () => {
  const [chart] = summarySheet(await reportOf(trio({ costPair: 3 }))).charts!;
  expect(chart.series[0].x.values.at(-1)).toBe("Picked without (not feasible)");
  expect(chart.series.map(({ y }) => y.values.at(-1))).toEqual([null, 70]);
  expect(chart.yAxis.min).toBe(0);
});

test("a choice that breaks a limit has no cost, only the limit and by how much", async () => {
  const sheet = summarySheet(await reportOf(trio({ costPair: 3 })));
  expect(cellAt(sheet, "D7")?.value).toBe("Breaks a limit");
  expect(printedText(sheet)).toContain("Cost is 3 over its Max of 20");
});

test("an infeasible model gets its conflict and the least change, linked to their cells", async () => {
  const report = await reportOf(trio({ min: 120 }));
  const sheet = summarySheet(report);
  const [cost, value] = report.model.cells.limits;
  expect(linesOf(sheet)).toEqual(
    expect.arrayContaining([
      ["Cost must be at most 20", addressOf(cost.max!)],
      ["Value must be at least 120", addressOf(value.min!)],
      ["Raise Cost's Max from 20 to 30.", addressOf(cost.max!)],
    ]),
  );
  expect(sheet.rows.flat().map((cell) => cell?.link)).toContain(addressOf(cost.max!));
  expect(cellAt(sheet, "A7")?.value).toBe("None");
  expect(sheet.charts).toEqual([]);
});

test("where no single change would do, the changes that would together are given", async () => {
  const base = trio({ min: 120 });
  const limits = [...base.limits, { measure: "size", category: null, min: null, max: 0 } as const];
  const impossibleValue = limits.map((limit) => (limit.measure === 0 ? { ...limit, min: 5 } : limit));
  const text = printedText(summarySheet(await reportOf({ ...base, limits: impossibleValue })));
  expect(text).toMatch(/No change to a single limit would admit a portfolio\. These together would: .*from .* from /);
});

test("of too many projects for the page, the costliest are named", async () => {
  const projects = Array.from({ length: 60 }, (_, place) => project(`Project ${place + 1}`, { force: "in" }));
  const measures = [measure("Cost", "input", [...projects.keys()])];
  const limits = [{ measure: 0, category: null, min: null, max: null }];
  const lines = linesOf(summarySheet(await reportOf(problem({ projects, measures, limits }))));
  expect(lines[9]).toEqual(["Project 60", "Project 59", "Project 58", "Project 57"]);
});

test("an estimated count is marked as one", async () => {
  const feasible = { kind: "estimate", log10: 20, log10Low: 19, log10High: 21 } as const;
  expect(printedText(summarySheet(withRankings(await reportOf(trio()), { feasible })))).toMatch(
    /about .*an estimate; 95% interval/,
  );
});

test("a chance above 1 is pointed out", async () => {
  const report = await reportOf({ ...trio(), chanceEffects: [{ affected: 1, cause: 2, effect: 0.2 }] });
  expect(printedText(summarySheet(report))).toContain("Chance outside 0–100%: P2");
});

test("once they are made, the random draws judge the lead in place of the error margin", async () => {
  const report = await reportOf(trio({ max: 25 }), { errorMargin: 0.01 });
  const [before, after] = [report, withAnswers(report, { kind: "robustness" })].map(summarySheet).map(printedText);
  expect([before, after].map((text) => text.includes("The winner is clear"))).toEqual([false, true]);
  expect([before, after].map((text) => text.includes("error margin"))).toEqual([true, false]);
});

test("with no inputs, revenue is drawn against the number of projects", async () => {
  const limits = [{ measure: 0, category: null, min: null, max: null }];
  const { charts } = summarySheet(await reportOf(problem({ measures: [measure("Value", "output", [3, 2])], limits })));
  expect(charts?.map(({ title }) => title)).toContain("Revenue against number of projects");
});

test("one long name takes more columns, and leaves the others theirs", async () => {
  const long = "A name that is much too long for one column";
  const projects = ["A", "B", long, "C", "D", "E", "F"].map((name) => project(name));
  const measures = [
    measure(
      "Value",
      "output",
      projects.map(() => 1),
    ),
  ];
  const limits = [{ measure: 0, category: null, min: null, max: null }];
  const lines = linesOf(summarySheet(await reportOf(problem({ projects, measures, limits }))));
  expect(lines.slice(9, 11)).toEqual([
    ["A", "B", long],
    ["C", "D", "E", "F"],
  ]);
});

test("what the page has no room for stands below it", async () => {
  const names = Array.from({ length: 60 }, (_, place) => `A rather long name for project number ${place + 1}`);
  const measures = Array.from({ length: 20 }, (_, place) =>
    measure(
      `Cost ${place + 1}`,
      "input",
      names.map(() => 1),
    ),
  );
  const limits = measures.map((_, place) => ({ measure: place, category: null, min: null, max: 200 - place }));
  const projects = names.map((name) => project(name, { force: "in" }));
  const report = await reportOf(problem({ projects, measures, limits }));
  const warnings = Array.from({ length: 9 }, (_, place) => ({ cell: null, message: `Warning ${place + 1}.` }));
  const sheet = summarySheet({ ...report, model: { ...report.model, warnings } });
  const firstCells = linesOf(sheet).map(([first]) => first);
  for (const text of [names[59], "Cost 1", "Warning 9."]) {
    expect(firstCells.indexOf(text)).toBeGreaterThan(sheet.layout.print!.area!.rows);
  }
  expect(printedText(sheet)).toMatch(/The 20 that cost most, of 60.*Cost 20 .*tightest of 20.*And 7 more/);
});
