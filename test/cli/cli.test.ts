// The built command line, run as a user runs it.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { PAPER } from "../../src/examples/paper";
import { addressOf } from "../../src/workbook/address";
import { openXlsx } from "../../src/workbook/xlsx/open";
import { bookOf, modelOf, type } from "../support/books";
import { validateOoxml } from "../support/ooxml-validator";
import { randomProblem } from "../support/random-problem";

const ROOT = resolve(__dirname, "../..");
let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "cli-"));
  run("example", "book.xlsx");
});
afterEach(() => rmSync(folder, { recursive: true }));

function run(...words: string[]) {
  return spawnSync(process.execPath, [join(ROOT, "dist/cli.js"), ...words], { cwd: folder, encoding: "utf8" });
}

const json = (...words: string[]) => JSON.parse(run("solve", ...words, "--json").stdout);
const bytesOf = (name: string) => readFileSync(join(folder, name));

async function editBook(place: (cells) => Parameters<typeof addressOf>[0], value: string | number) {
  const workbook = openXlsx(bytesOf("book.xlsx"));
  const cell = place((await modelOf(workbook)).cells);
  await type(workbook, cell, value);
  writeFileSync(join(folder, "book.xlsx"), workbook.save());
  return addressOf(cell);
}

test("solve prints the answer and writes a valid copy, leaving the workbook as it was", async () => {
  const before = bytesOf("book.xlsx");
  const { status, stdout, stderr } = run("solve", "book.xlsx");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^Best portfolio.*1,901\.0[23]/);
  expect(bytesOf("book.xlsx")).toEqual(before);
  expect(await validateOoxml(bytesOf("book.solved.xlsx"))).toEqual([]);
});

test("--json prints the paper's answer and writes nothing", () => {
  const answer = json("book.xlsx", "--top", "3");
  expect(answer).toMatchObject({
    withInteractions: {
      status: "optimal",
      feasibleCount: 14,
      bound: expect.closeTo(1901.025),
      seconds: expect.any(Number),
    },
    withoutInteractions: { status: "optimal", feasibleCount: 7, bound: expect.closeTo(1620.4) },
    comparison: { costOfIgnoring: 0, proven: true },
    warnings: [],
  });
  expect(answer.withInteractions.portfolios).toHaveLength(3);
  expect(answer.withInteractions.portfolios[0]).toMatchObject({ rank: 1, measures: { "Input 1": 224 } });
  expect(readdirSync(folder)).toEqual(["book.xlsx"]);
});

test("the questions are answered in the JSON, in the text and on a valid sheet", async () => {
  const flags = ["--explain", "--frontier", "input 1", "--robustness", "--map", "Objective 1", "--map", "Probability"];
  const { analysis } = json("book.xlsx", ...flags);
  expect(analysis.projects[0]).toMatchObject({ name: "P1", selected: true, costToReverse: expect.closeTo(147.675) });
  expect(analysis.projects[8]).toMatchObject({ name: "P9", costToReverse: null });
  expect(analysis.frontier[0]).toMatchObject({ used: 168, revenue: expect.closeTo(1509) });
  expect(analysis.robustness.portfolios).toHaveLength(14);
  expect(analysis.balance.map).toMatchObject({ x: { measure: "Objective 1" }, y: { measure: "Probability" } });
  expect(run("solve", "book.xlsx", ...flags).stdout).toMatch(/Why is it in.*more budget buy.*Is the lead real/s);
  expect(await validateOoxml(bytesOf("book.solved.xlsx"))).toEqual([]);
});

test("an infeasible model counts as solved, and the conflict names its cells", async () => {
  const cell = await editBook((cells) => cells.limits[1].max, 100);
  const { status, stdout } = run("solve", "book.xlsx", "--json");
  const { withInteractions, analysis } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(withInteractions).toMatchObject({ status: "infeasible", feasibleCount: 0, bound: null, portfolios: [] });
  expect(analysis.conflict).toContainEqual({ cell, message: "Input 1 must be at most 100" });
  expect(analysis.remedies).toContainEqual(expect.objectContaining({ cell, from: 100, to: 168 }));
});

test("a run that the time limit stops says so, and gives a bound", async () => {
  const problem = randomProblem(1, { projects: 70, density: 1, values: "cents", limits: 0, rules: 0 });
  const limits = [{ measure: "size" as const, category: null, min: null, max: 20 }];
  writeFileSync(join(folder, "hard.xlsx"), (await bookOf({ ...problem, limits }, "matrices")).save());
  const { status, bound, portfolios } = json("hard.xlsx", "--time-limit", "0.001").withInteractions;
  expect(status).toBe("stopped");
  expect(bound).toBeGreaterThan(portfolios[0]?.revenue ?? 0);
});

test("a mistake gives status 1 and its cell, and nothing is written", async () => {
  const cell = await editBook((cells) => cells.measures[2].own[3][0], "TBD");
  const text = run("solve", "book.xlsx");
  expect([text.status, text.stdout]).toEqual([1, ""]);
  expect(text.stderr).toContain(cell);
  expect(json("book.xlsx")).toEqual({ problems: [{ cell, message: expect.stringContaining("TBD") }] });
  expect(readdirSync(folder)).toEqual(["book.xlsx"]);
});

test("a missing file, and a place that cannot be written to, are explained", () => {
  expect(json("lost.xlsx")).toEqual({ problems: [{ cell: null, message: expect.stringContaining("no such file") }] });
  const { status, stdout, stderr } = run("solve", "book.xlsx", "--out", "nowhere/out.xlsx");
  expect(status).toBe(1);
  expect(stdout).toContain("Best portfolio");
  expect(stderr).toContain("Cannot write nowhere/out.xlsx");
});

test.each([
  "",
  "solve",
  "solve book.xlsx --top 0",
  "solve book.xlsx --top 10001",
  "solve book.xlsx --time-limit soon",
  "solve book.xlsx --fast",
  "solve book.xlsx --frontier Output",
  "solve book.xlsx --out book.xlsm",
  "export book.xlsx",
  "export book.xlsx --out book.xlsx",
  "example book.xlsx --kind sample",
])("%j is wrong usage, and changes nothing", (words) => {
  const before = bytesOf("book.xlsx");
  const { status, stdout, stderr } = run(...words.split(" ").filter(Boolean));
  expect([status, stdout, stderr === ""]).toEqual([2, "", false]);
  expect([readdirSync(folder), bytesOf("book.xlsx")]).toEqual([["book.xlsx"], before]);
});

test("--out may name the workbook itself", async () => {
  expect(run("solve", "book.xlsx", "--out", "book.xlsx").status).toBe(0);
  const workbook = openXlsx(bytesOf("book.xlsx"));
  expect((await workbook.outline()).sheets).toContainEqual({ name: "Summary", hidden: false });
  expect((await modelOf(workbook)).problem.projects).toEqual(PAPER.projects);
  expect(readdirSync(folder)).toEqual(["book.xlsx"]);
});

test("export writes an LP file", () => {
  expect(run("export", "book.xlsx", "--out", "book.lp").status).toBe(0);
  expect(bytesOf("book.lp").toString()).toMatch(/^Maximize$.*^End$/ms);
});

test("the packed package installs alone, and its command solves a workbook", () => {
  const shell = (command: string, cwd: string) => spawnSync(command, { cwd, shell: true, encoding: "utf8" });
  const home = join(folder, "elsewhere");
  mkdirSync(home);
  writeFileSync(join(home, "package.json"), "{}");
  shell(`npm pack --ignore-scripts --pack-destination "${home}"`, ROOT);
  const archive = readdirSync(home).find((name) => name.endsWith(".tgz"));
  expect(shell(`npm install --offline ./${archive}`, home).status).toBe(0);
  expect(shell("npx --offline portfolio-builder solve ../book.xlsx", home).stdout).toContain("Best portfolio");
  expect(existsSync(join(folder, "book.solved.xlsx"))).toBe(true);
});
