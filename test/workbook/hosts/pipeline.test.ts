import { exampleChanges } from "../../../src/examples/examples";
import { modelChanges } from "../../../src/examples/model-sheets";
import { DEFAULT_SETTINGS } from "../../../src/model/settings";
import { solve } from "../../../src/pipeline/solve";
import { writeResults } from "../../../src/pipeline/write-results";
import { newXlsx, openXlsx } from "../../../src/workbook/xlsx/open";
import { modelOf } from "../../support/books";
import { connect } from "../../support/excel-host/in-node";
import { StandInExcel } from "../../support/excel-host/stand-in";
import { inlineEngine } from "../../support/inline-engine";
import { randomProblem } from "../../support/random-problem";
import { contentsOf } from "./hosts";

const EMPTY = { sheets: [], otherTabs: [], names: [], tables: [] };

function randomModel({ projects, density, top }) {
  const problem = randomProblem(3, { projects, density, values: "cents", limits: 0, rules: 0 });
  const free = problem.projects.map((project) => ({ ...project, force: null, minSize: null, maxSize: null }));
  const limits = [{ measure: "size", category: null, min: null, max: Math.ceil(projects / 2) }] as const;
  const settings = { ...DEFAULT_SETTINGS, top };
  return modelChanges({ ...problem, projects: free, limits }, EMPTY, { form: "matrices", settings });
}

async function inBothHosts(changes) {
  const source = newXlsx();
  await source.apply(changes);
  const excel = await StandInExcel.open(source.save());
  return { file: openXlsx(source.save()), excel, live: await connect(excel) };
}

async function solved(workbook) {
  const model = await modelOf(workbook);
  return { model, result: await solve(model, inlineEngine()) };
}

const userNames = async (workbook) =>
  (await workbook.outline()).names
    .filter(({ scope }) => scope === null)
    .map(({ name, formula }) => `${name}=${formula}`)
    .sort();

test.each(["paper", "sample", "blank"] as const)("the example %s is the same in Excel as in a file", async (name) => {
  const { file, live } = await inBothHosts([{ kind: "addSheet", sheet: "Sheet1" }]);
  for (const workbook of [file, live]) await workbook.apply(exampleChanges(name, await workbook.outline()));
  expect(await contentsOf(live)).toEqual(await contentsOf(file));
  expect(await userNames(live)).toEqual(await userNames(file));
});

test.each([
  ["the paper's example", () => exampleChanges("paper", EMPTY)],
  ["the sample", () => exampleChanges("sample", EMPTY)],
  ["50 projects", () => randomModel({ projects: 50, density: 0.03, top: 100 })],
])("%s gives the same model and the same sheets in Excel as in a file, solved twice", async (_, changes) => {
  const { file, excel, live } = await inBothHosts(changes());
  const { model, result } = await solved(file);
  expect(await modelOf(live)).toEqual(model);
  const selection = excel.selection;
  for (const workbook of [file, live, file, live])
    expect((await writeResults(workbook, model, result)).notes).toEqual([]);
  expect(await contentsOf(live)).toEqual(await contentsOf(file));
  expect(await userNames(live)).toEqual(await userNames(file));
  expect(excel.selection).toBe(selection);
});

describe("no request or response passes 5 MB", () => {
  test("for 300 projects with five full matrices", async () => {
    const base = randomProblem(3, { projects: 300, density: 1, values: "fractions", limits: 0, rules: 0 });
    const [input, output] = base.measures;
    const measures = [input, output, { ...input, name: "Staff" }, { ...output, name: "Savings" }];
    const problem = { ...base, measures };
    expect(problem.chanceEffects.length).toBeGreaterThan(40_000);

    const excel = await StandInExcel.create();
    const live = await connect(excel);
    await live.apply(modelChanges(problem, await live.outline(), { form: "matrices" }));
    const read = (await modelOf(live)).problem;
    expect(JSON.stringify(read.measures.map(({ own }) => own))).toBe(JSON.stringify(measures.map(({ own }) => own)));
    expect(read.measures.map(({ pairs }) => pairs.length)).toEqual(measures.map(({ pairs }) => pairs.length));
    expect(excel.channel.traffic.responseBytes).toBeGreaterThan(10_000_000);
    expect(excel.channel.traffic.refusedAsTooLarge).toBe(0);
  });

  test("for a list of 10,000 portfolios", async () => {
    const { excel, live } = await inBothHosts(randomModel({ projects: 16, density: 0.1, top: 10_000 }));
    const { model, result } = await solved(live);
    await writeResults(live, model, result);
    expect(excel.values("Ranked Portfolios").some(([rank]) => rank === 10_000)).toBe(true);
    expect(excel.channel.traffic.requestBytes).toBeGreaterThan(5_000_000);
    expect(excel.channel.traffic.refusedAsTooLarge).toBe(0);
  });
});
