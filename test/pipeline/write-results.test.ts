import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { PAPER } from "../../src/examples/paper";
import { fingerprintOf } from "../../src/pipeline/fingerprint";
import { scenarioOf } from "../../src/pipeline/scenarios";
import { solve } from "../../src/pipeline/solve";
import { loadStored, saveStored } from "../../src/pipeline/stored";
import { writeResults } from "../../src/pipeline/write-results";
import type { Change } from "../../src/workbook/changes";
import type { FileWorkbook, Workbook } from "../../src/workbook/workbook";
import { openXlsx } from "../../src/workbook/xlsx/open";
import { bookOf, modelOf, namedArea, sheetValues, solveBook, tick, type, valueIn } from "../support/books";
import { inlineEngine } from "../support/inline-engine";
import { recalculate } from "../support/libreoffice";

const SHEETS = ["Summary", "Ranked Portfolios", "Without Interactions", "Comparison", "What If", "Analysis"];
const RANKED = "Ranked Portfolios";

beforeEach(() => jest.spyOn(Date, "now").mockReturnValue(Date.UTC(2027, 0, 4)));
afterEach(() => jest.restoreAllMocks());

async function solvedPaper() {
  const workbook = await bookOf(PAPER);
  await solveBook(workbook);
  return openXlsx(workbook.save());
}

async function setBudget(workbook: Workbook, max: number) {
  await type(workbook, (await modelOf(workbook)).cells.limits[1].max!, max);
}

async function visibleSheets(workbook: Workbook) {
  return (await workbook.outline()).sheets.filter(({ hidden }) => !hidden).map(({ name }) => name);
}

function results(workbook: Workbook) {
  return Promise.all(SHEETS.map((sheet) => sheetValues(workbook, sheet)));
}

async function ticksOf(workbook: Workbook) {
  const [grid] = await workbook.read([await namedArea(workbook, "PortfolioResult_WhatIfSelection")]);
  return grid.values.flat();
}

function renameSheet(workbook: FileWorkbook, from: string, to: string) {
  const parts = unzipSync(workbook.save());
  const xml = strFromU8(parts["xl/workbook.xml"]);
  parts["xl/workbook.xml"] = strToU8(xml.replace(`name="${from}"`, `name="${to}"`).replaceAll(`>${from}!`, `>${to}!`));
  return openXlsx(zipSync(parts));
}

test("solving again leaves exactly what a first solve would, whether the lists grow or shrink", async () => {
  const again = await solvedPaper();
  for (const budget of [400, 200, 10]) {
    const fresh = await bookOf(PAPER);
    for (const workbook of [again, fresh]) {
      await setBudget(workbook, budget);
      expect((await solveBook(workbook)).notes).toEqual([]);
    }
    expect(await visibleSheets(again)).toEqual(await visibleSheets(fresh));
    expect(await results(again)).toEqual(await results(fresh));
  }
});

test("solving again and again does not make the file grow", async () => {
  const workbook = await solvedPaper();
  const sizes: number[] = [];
  for (let round = 0; round < 3; round++) {
    await solveBook(workbook);
    sizes.push(Object.values(unzipSync(workbook.save())).reduce((sum, part) => sum + part.length, 0));
  }
  expect(sizes[2]).toBe(sizes[1]);
});

test("the user's own Summary sheet is left alone", async () => {
  const workbook = await bookOf(PAPER);
  await workbook.apply([{ kind: "addSheet", sheet: "SUMMARY" }]);
  await type(workbook, "SUMMARY!A1", "Mine");
  await solveBook(workbook);
  expect((await solveBook(workbook)).sheetNames.summary).toBe("Summary (2)");
  expect(await sheetValues(workbook, "SUMMARY")).toEqual([["Mine"]]);
});

test("a renamed result sheet is rewritten under its new name", async () => {
  const workbook = renameSheet(await solvedPaper(), "Summary", "Board");
  await setBudget(workbook, 200);
  const { result } = await solveBook(workbook);
  const revenue = await namedArea(workbook, "PortfolioResult_Revenue");
  expect(await visibleSheets(workbook)).not.toContain("Summary");
  expect([revenue.sheet, await valueIn(workbook, revenue)]).toEqual([
    "Board",
    result.withInteractions.portfolios[0].revenue,
  ]);
});

test("notes beside, below and between the results stay where they are", async () => {
  const workbook = await solvedPaper();
  const notes = { "Comparison!AZ9": "Ask Finance", "Summary!B200": 5, "'What If'!F12": "x" };
  for (const [place, note] of Object.entries(notes)) await type(workbook, place, note);
  await type(workbook, "Summary!AZ3", { value: 2, formula: "1+1" });
  await setBudget(workbook, 200);
  expect((await solveBook(workbook)).notes).toEqual([]);
  for (const [place, note] of Object.entries(notes)) expect(await valueIn(workbook, place)).toBe(note);
  expect(await valueIn(workbook, "Summary!AZ3")).toBe(2);
});

test("a note that a longer list would cover moves aside, and the user is told", async () => {
  const workbook = await solvedPaper();
  await setBudget(workbook, 200);
  await solveBook(workbook);
  const below = { sheet: RANKED, row: (await sheetValues(workbook, RANKED)).length + 1, column: 0 };
  await type(workbook, below, "Agreed on Monday");
  await setBudget(workbook, 400);
  const { notes } = await solveBook(workbook);
  expect(notes).toEqual([
    { cell: expect.objectContaining({ row: below.row }), message: expect.stringContaining("is now in") },
  ]);
  expect(await valueIn(workbook, notes[0].cell!)).toBe("Agreed on Monday");
  expect(await valueIn(workbook, below)).toEqual(expect.any(Number));
});

test("results displaced by an inserted row and column are still known as ours", async () => {
  const workbook = await solvedPaper();
  const before = await sheetValues(workbook, RANKED);
  await workbook.apply([
    { kind: "insert", sheet: RANKED, axis: "rows", before: 0, count: 2 },
    { kind: "insert", sheet: RANKED, axis: "columns", before: 2, count: 1 },
  ]);
  await type(workbook, { sheet: RANKED, row: 12, column: 2 }, "Too risky");
  const { notes } = await solveBook(workbook);
  expect(await valueIn(workbook, notes[0].cell!)).toBe("Too risky");
  await type(workbook, notes[0].cell!, null);
  expect(await sheetValues(workbook, RANKED)).toEqual(before);
});

test("results that LibreOffice saved are rewritten in place", async () => {
  const original = await solvedPaper();
  const workbook = openXlsx((await recalculate([original.save()]))[0]);
  expect((await solveBook(workbook)).notes).toEqual([]);
  expect(await visibleSheets(workbook)).toEqual(await visibleSheets(original));
  expect(await results(workbook)).toEqual(await results(original));
});

test("What If follows the recommendation until the user ticks, and then keeps their ticks", async () => {
  const workbook = await solvedPaper();
  await setBudget(workbook, 200);
  const { projects } = (await solveBook(workbook)).result.withInteractions.portfolios[0];
  expect(await ticksOf(workbook)).toEqual(PAPER.projects.map((_, project) => Number(projects.includes(project))));

  const mine = [0, 1, 0, 0, 1, 0, 0, 0, 0, 1];
  await tick(workbook, mine);
  await setBudget(workbook, 250);
  await solveBook(workbook);
  expect((await solveBook(workbook)).notes).toEqual([]);
  expect(await ticksOf(workbook)).toEqual(mine);
});

test("a write that stops after any change leaves no mix that looks finished, and writing again mends it", async () => {
  const start = await solvedPaper();
  await tick(start, [1, 1, 0, 0, 0, 0, 0, 0, 0, 0]);
  await type(start, "Comparison!AZ9", "Ask Finance");
  await setBudget(start, 200);
  const bytes = start.save();
  const model = await modelOf(start);
  const result = await solve(model, inlineEngine());
  const old = await results(start);
  let changes: readonly Change[] = [];
  const recorder = {
    outline: () => start.outline(),
    read: start.read.bind(start),
    apply: async (all) => void (changes = all),
  };
  await writeResults(recorder, model, result);
  await start.apply(changes);
  const finished = await results(start);

  const stops = [...changes.keys()].filter((index) => !changes[index].kind.startsWith("add"));
  for (const stop of stops) {
    const workbook = openXlsx(bytes);
    await workbook.apply(changes.slice(0, stop));
    const statuses = await Promise.all(SHEETS.map((sheet) => valueIn(workbook, { sheet, row: 1, column: 0 })));
    const lookFinished = [...(await results(workbook)).entries()].filter(([sheet]) => statuses[sheet] === "Up to date");
    const allAre = (state) =>
      lookFinished.every(([sheet, rows]) => JSON.stringify(rows) === JSON.stringify(state[sheet]));
    expect([stop, allAre(old) || allAre(finished)]).toEqual([stop, true]);
    const claimsFinished = (await loadStored(workbook)).lastSolve?.fingerprint === fingerprintOf(model);
    expect([stop, claimsFinished && lookFinished.length < SHEETS.length]).toEqual([stop, false]);
    expect([stop, claimsFinished && !allAre(finished)]).toEqual([stop, false]);
    await writeResults(workbook, model, result);
    expect(JSON.stringify(await results(workbook))).toBe(JSON.stringify(finished));
  }
});

test("settings and scenarios outlive solving and saving, and a deleted scenario leaves its sheet", async () => {
  const first = await bookOf(PAPER);
  await saveStored(first, { recalculateAutomatically: true });
  const { model, result } = await solveBook(first);
  const scenario = scenarioOf("=Plan 🏭 _x0041_", model.problem, result);
  const scenarios = [scenario, { ...scenario, name: "Long", projects: Array(9000).fill("P1") }];
  await saveStored(first, { scenarios });
  await solveBook(first);

  const workbook = openXlsx(first.save());
  const lastSolve = { fingerprint: fingerprintOf(model), revenue: scenario.revenue, projects: scenario.projects };
  expect(await loadStored(workbook)).toEqual({ recalculateAutomatically: true, scenarios, lastSolve });
  expect((await sheetValues(workbook, "Scenarios")).flat()).toContain(scenario.name);
  await saveStored(workbook, { scenarios: [] });
  await solveBook(workbook);
  expect((await sheetValues(workbook, "Scenarios")).flat()).not.toContain(scenario.name);
});

test("a workbook stored in a later format is refused, not written over", async () => {
  const workbook = await solvedPaper();
  await type(workbook, "'Portfolio Builder store'!A2", "|2|");
  await expect(solveBook(workbook)).rejects.toThrow("A newer Portfolio Builder");
});
