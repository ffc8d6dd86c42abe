import { PAPER } from "../../src/examples/paper";
import { SAMPLE } from "../../src/examples/sample";
import type { Problem } from "../../src/model/problem";
import { scenarioOf } from "../../src/pipeline/scenarios";
import { solve } from "../../src/pipeline/solve";
import { saveStored } from "../../src/pipeline/stored";
import { writeResults } from "../../src/pipeline/write-results";
import { RESULT_SHEET_TITLES, type Report } from "../../src/report/report";
import { resultSheets } from "../../src/report/sheets";
import { textWidth } from "../../src/report/text-fit";
import type { SheetContent } from "../../src/workbook/sheet";
import { inlineEngine } from "../support/inline-engine";
import { validateOoxml } from "../support/ooxml-validator";
import { randomProblem } from "../support/random-problem";
import {
  cellAt,
  chartValues,
  EVERY_QUERY,
  linesOf,
  modelOf,
  printedText,
  reportOf,
  shown,
  trio,
  withAnswers,
  withRankings,
} from "./reports";

function mainSheets(report: Report) {
  const { summary, ranked, without, comparison } = resultSheets(report);
  return [summary!, ranked!, without!, comparison!];
}

/** The cells that would show as #### or be cut off: a text may run on over empty cells, a number may not. */
function clipped({ rows, layout }: SheetContent) {
  const widths = layout.columnWidths as number[];
  return rows.flatMap((row) =>
    row.filter((cell, column) => {
      if (!cell?.style || cell.style.wrap || cell.value === null) return false;
      const next = row.findIndex((other, at) => at > column && (typeof cell.value === "number" || other?.value));
      const end = typeof cell.value === "number" ? column + 1 : next < 0 ? widths.length : next;
      return textWidth(shown(cell), cell.style) > widths.slice(column, end).reduce((sum, width) => sum + width);
    }),
  );
}

/** A workbook may limit a measure only once. */
function withPlainLimits(problem: Problem) {
  const byMeasure = new Map(problem.limits.map((limit) => [limit.measure, { ...limit, category: null }]));
  return { ...problem, limits: [...byMeasure.values()] };
}

test.each(Array.from({ length: 24 }, (_, seed) => seed))(
  "random model %i is shown whole, in the same places",
  async (seed) => {
    const report = await reportOf(withPlainLimits(randomProblem(seed, { projects: 3 + (seed % 6) })), { top: 12 });
    const [summary, ...lists] = mainSheets(report);
    const { analysis } = resultSheets(withAnswers(report, ...EVERY_QUERY));
    expect(cellAt(summary, "A7")?.value).toBe(report.result.withInteractions.portfolios[0]?.revenue ?? "None");
    for (const list of lists) expect(cellAt(list, "A7")?.value).toMatch(/^Rank/);
    for (const sheet of [summary, ...lists, analysis!]) {
      expect(linesOf(sheet).flat().join(" ")).not.toMatch(/NaN|undefined|null|Infinity|∞/);
      expect(clipped(sheet)).toEqual([]);
      expect(sheet.rows.flat().flatMap((cell) => cell?.formula ?? [])).toEqual(["PortfolioResult_Status"]);
      expect(sheet.layout.print).toBeDefined();
    }
    for (const { stored, inCells } of [summary, analysis!].map(chartValues)) expect(inCells).toEqual(stored);
  },
);

test("nothing is called best while it is not proven", async () => {
  const stopped = { status: "stopped", bound: 200, feasible: { kind: "unknown" } } as const;
  const report = await reportOf(trio());
  for (const ranking of [stopped, { ...stopped, portfolios: [] }]) {
    for (const sheet of mainSheets(withRankings(report, ranking, ranking))) {
      const titles = sheet.charts?.flatMap(({ title, description }) => [title, description]) ?? [];
      const text = [...linesOf(sheet).flat(), ...titles].join(" ");
      expect(text).not.toMatch(/best/i);
      expect(text).toContain("stopped");
    }
  }
});

test("each sheet of the paper's example says that it is reconstructed, and those of other models do not", async () => {
  const saysSo = async (problem: Problem) =>
    Object.values(resultSheets(await reportOf(problem))).map((sheet) => printedText(sheet).includes("reconstructed"));
  expect(await saysSo(PAPER)).toEqual(Array(5).fill(true));
  expect(await saysSo(trio())).toEqual(Array(5).fill(false));
  expect(
    await saysSo({ ...PAPER, measures: PAPER.measures.with(0, { ...PAPER.measures[0], own: Array(10).fill(1) }) }),
  ).toEqual(Array(5).fill(true));
});

test.each([
  [
    "the sample with awkward names",
    { ...SAMPLE, projects: SAMPLE.projects.map((one) => ({ ...one, name: `=<${one.name}>&"` })) },
  ],
  ["an infeasible model", trio({ min: 120 })],
])("the file for %s passes the Open XML validator", async (_, problem) => {
  const { workbook, model } = await modelOf(problem, { top: 10 });
  const solved = { model, result: await solve(model, inlineEngine()), scenarios: [], sheetNames: RESULT_SHEET_TITLES };
  const { result } = withAnswers(solved, ...EVERY_QUERY);
  await saveStored(workbook, { scenarios: ["One", "Two"].map((name) => scenarioOf(name, model.problem, result)) });
  await writeResults(workbook, model, result);
  expect((await workbook.outline()).sheets.map(({ name }) => name)).toContain("Scenarios");
  expect(await validateOoxml(workbook.save())).toEqual([]);
});
