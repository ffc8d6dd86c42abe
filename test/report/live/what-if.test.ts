// The What If formulas, calculated by LibreOffice, against the model's own formulas.
import { PAPER } from "../../../src/examples/paper";
import { breachesOf, limitTotals } from "../../../src/model/constraints";
import { evaluate } from "../../../src/model/evaluate";
import type { Model } from "../../../src/read/model";
import { cellOfLine, followsLabelsOf } from "../../../src/report/live/checks/watched";
import { COLUMNS, ROWS } from "../../../src/report/live/what-if/layout";
import { createRandom, type Random } from "../../../src/solver/random";
import type { CellRef } from "../../../src/workbook/address";
import type { FileWorkbook } from "../../../src/workbook/workbook";
import { openXlsx } from "../../../src/workbook/xlsx/open";
import { bookOf, modelOf, namedArea, sheetValues, solveBook, tick, type, valueIn } from "../../support/books";
import { recalculate } from "../../support/libreoffice";
import { randomProblem } from "../../support/random-problem";

const SEEDS = Array.from({ length: 24 }, (_, seed) => seed);

/** Lists the columns of each matrix backwards, with every number as French text. */
async function disguise(workbook: FileWorkbook, { cells }: Model) {
  for (const { body } of [cells.probabilityMatrix, ...cells.measures.map(({ matrix }) => matrix)].filter(
    (each) => each !== null,
  )) {
    const area = { ...body, row: body.row - 1, rows: body.rows + 1 };
    const [{ values }] = await workbook.read([area]);
    const asText = (value) => (typeof value === "number" ? value.toFixed(6).replace(".", ",") : value);
    const rows = values.map((row) => row.map((value) => ({ value: asText(value) })).reverse());
    await workbook.apply([{ kind: "write", at: area, rows }]);
  }
}

/** Edits an own value, a probability, a weight, a limit, a Force cell and the interactions, blank cells included. */
async function editInputs(workbook: FileWorkbook, { problem, cells }: Model, random: Random) {
  const [first, second] = [0, 1 + Math.floor(random() * (problem.projects.length - 1))];
  await type(workbook, cells.measures[0].own[second][0], 12.5);
  await type(workbook, cells.projects[first].probability[0] ?? "Projects!Z99", 0.35);
  await type(workbook, cells.measures[1].weight!, 1.5);
  await type(workbook, cells.limits.at(-1)!.min!, null);
  await type(workbook, cells.limits.at(-1)!.max!, 40);
  await type(workbook, cells.projects[second].force!, "Out");
  const { matrix } = cells.measures[1];
  if (matrix) {
    const at = (row: number, column: number): CellRef => ({
      sheet: matrix.body.sheet,
      row: matrix.body.row + matrix.rowProjects.indexOf(row),
      column: matrix.body.column + matrix.columnProjects.indexOf(column),
    });
    await type(workbook, at(first, second), -7);
    await type(workbook, at(second, first), random() < 0.5 ? -7 : null);
    return;
  }
  const list = cells.interactionTable!;
  const isListed = problem.chanceEffects.some(({ affected, cause }) => affected === first && cause === second);
  const spare = (list.recordLines.at(-1) ?? list.headingLine) + 2;
  const row = { Project: "P1", With: problem.projects[second].name, Measure: "Probability", Effect: 0.11 };
  if (cells.listedInteractions.length > 0) await type(workbook, cells.listedInteractions[0].effect, 0.07);
  for (const [field, value] of isListed ? [] : Object.entries(row)) {
    await type(workbook, cellOfLine(list, spare, list.fields[field]!), value);
  }
}

async function trial(seed: number) {
  const random = createRandom(seed);
  const drawn = randomProblem(seed, { projects: 7, values: "cents", density: 0.4, limits: 3, rules: 3 });
  // A workbook may limit a measure only once in each category.
  const limits = new Map(drawn.limits.map((limit) => [`${limit.measure} ${limit.category}`, limit]));
  const problem = { ...drawn, limits: [...limits.values()] };
  const workbook = await bookOf(problem, seed % 2 ? "matrices" : "list");
  if (seed % 4 === 3) await disguise(workbook, await modelOf(workbook));
  const { model } = await solveBook(workbook);
  const untouched = workbook.save();
  const flags = problem.projects.map(() => Number(random() < 0.7));
  await tick(workbook, flags);
  if (seed >= 8) await editInputs(workbook, model, random);
  const selection = [...flags.keys()].filter((project) => flags[project]);
  return { untouched, edited: workbook.save(), selection, problem: (await modelOf(workbook)).problem };
}

let trials: Awaited<ReturnType<typeof trial>>[];
let recalculated: FileWorkbook[];

beforeAll(async () => {
  trials = await Promise.all(SEEDS.map(trial));
  const files = [...trials.map(({ edited }) => edited), ...trials.slice(0, 8).map(({ untouched }) => untouched)];
  recalculated = (await recalculate(files)).map(openXlsx);
});

test.each(SEEDS)("What If agrees with the model on random ticks and edits, seed %i", async (seed) => {
  const { problem, selection } = trials[seed];
  const workbook = recalculated[seed];
  const revenue = await valueIn(workbook, await namedArea(workbook, "PortfolioResult_WhatIfRevenue"));
  expect(revenue).toBeCloseTo(evaluate(problem, selection).revenue, 7);

  const sheet = await sheetValues(workbook, "What If");
  const column = (index: number) => sheet.slice(ROWS.first).map((row) => row[index]);
  const totals = limitTotals(problem, selection);
  expect(column(COLUMNS.total).slice(0, totals.length)).toEqual(totals.map((total) => expect.closeTo(total, 7)));

  const broken = breachesOf(problem, selection).map(({ constraint }) => constraint);
  const positions = (values, isWrong) => [...values.keys()].filter((index) => isWrong(values[index]));
  const checks = column(COLUMNS.check).filter((check) => check !== null);
  const fails = (check) => check !== "OK";
  expect({
    limit: positions(checks.slice(0, totals.length), fails),
    rule: positions(checks.slice(-problem.rules.length), fails),
    project: positions(column(COLUMNS.projectCheck), (check) => check !== null),
  }).toEqual(
    Object.fromEntries(
      ["limit", "rule", "project"].map((key) => [key, [...new Set(broken.flatMap((each) => each[key] ?? []))]]),
    ),
  );
  expect(sheet[ROWS.verdict][0]).toMatch(broken.length === 0 ? /keeps every limit/ : /is not allowed/);
});

test.each(SEEDS.slice(0, 8))("every stored value is what its formula gives, seed %i", async (seed) => {
  const stored = openXlsx(trials[seed].untouched);
  for (const sheet of ["What If", "Portfolio Builder workings", "Portfolio Builder checks"]) {
    const filled = async (workbook) => (await sheetValues(workbook, sheet)).flat().filter((value) => value !== null);
    const expected = (await filled(stored)).map((value) =>
      typeof value === "number" ? expect.closeTo(value, 7) : value,
    );
    expect(await filled(recalculated[SEEDS.length + seed])).toEqual(expected);
  }
});

test("What If follows the effects of a very long list", async () => {
  const drawn = randomProblem(1, { projects: 90, values: "cents", density: 1, limits: 0, rules: 0 });
  const projects = drawn.projects.map((project, index) => ({ ...project, force: index % 3 ? "in" : "out" }) as const);
  const workbook = await bookOf({ ...drawn, projects }, "list");
  const { cells } = (await solveBook(workbook)).model;
  expect(followsLabelsOf(cells.interactionTable!)).toBe(false);
  const untouched = workbook.save();
  await tick(workbook, Array(90).fill(1));
  await type(workbook, cells.listedInteractions[5].effect, 1234);
  await type(workbook, cells.listedInteractions.at(-1)!.effect, 0.25);

  const [before, after] = (await recalculate([untouched, workbook.save()])).map(openXlsx);
  const revenueIn = async (book) => valueIn(book, await namedArea(book, "PortfolioResult_WhatIfRevenue"));
  expect(await revenueIn(before)).toBeCloseTo((await revenueIn(openXlsx(untouched))) as number, 4);
  const { problem } = await modelOf(workbook);
  expect(await revenueIn(after)).toBeCloseTo(evaluate(problem, [...projects.keys()]).revenue, 4);
});

test("What If says so when it cannot follow an edit", async () => {
  const solved = await bookOf(PAPER, "matrices");
  const { cells } = (await solveBook(solved)).model;
  const { body } = cells.measures[0].matrix!;
  const edits: [CellRef, string | number][] = [
    [cells.projects[0].name, "P11"],
    [cells.rules[0], "P1"],
    [cells.measures[0].own[0][0], "TBD"],
    [{ ...body, row: body.row + 5, column: body.column + 6 }, -99],
  ];
  const files: Uint8Array[] = [];
  for (const [cell, value] of edits) {
    const workbook = openXlsx(solved.save());
    await type(workbook, cell, value);
    files.push(workbook.save());
  }
  for (const file of await recalculate(files)) {
    expect(await valueIn(openXlsx(file), { sheet: "What If", row: ROWS.verdict, column: 0 })).toMatch(/^Do not rely/);
  }
});
