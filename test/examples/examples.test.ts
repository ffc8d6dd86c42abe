import { exampleChanges, type ExampleName } from "../../src/examples/examples";
import { PAPER } from "../../src/examples/paper";
import { SAMPLE } from "../../src/examples/sample";
import { isFeasible } from "../../src/model/constraints";
import { evaluate } from "../../src/model/evaluate";
import { withoutInteractions } from "../../src/model/problem";
import { readModel } from "../../src/read/read-model";
import { rank } from "../../src/solver/rank";
import { newXlsx, openXlsx } from "../../src/workbook/xlsx/open";
import { bookWith, canonical } from "../edit/books";
import { bookOf, modelOf, namedArea, sheetValues, type } from "../support/books";
import { feasiblePortfolios } from "../support/brute-force";
import { validateOoxml } from "../support/ooxml-validator";
import { randomProblem } from "../support/random-problem";

async function example(name: ExampleName, workbook = newXlsx()) {
  await workbook.apply(exampleChanges(name, await workbook.outline()));
  return workbook;
}

test.each([
  ["sample", SAMPLE],
  ["paper", PAPER],
] as const)("the %s example reads back as its problem, with no warnings", async (name, problem) => {
  const model = await modelOf(openXlsx((await example(name)).save()));
  expect(canonical(model.problem)).toEqual(canonical(problem));
  expect(model.warnings).toEqual([]);
});

test.each(["sample", "paper", "blank"] as const)("the %s example is a valid file", async (name) => {
  expect(await validateOoxml((await example(name)).save())).toEqual([]);
});

test("the paper's example has the 14 and 7 feasible portfolios that the paper prints", () => {
  expect(feasiblePortfolios(PAPER)).toHaveLength(14);
  expect(feasiblePortfolios(withoutInteractions(PAPER))).toHaveLength(7);
});

test("the paper's example credits its authors, and says what is reconstructed", async () => {
  const text = (await sheetValues(await example("paper"), "Projects")).flat().join(" ");
  expect(text).toMatch(/Canbaz and F\. Marle/);
  expect(text).toMatch(/two input matrices, and the rule that P6 and P7 go together, are reconstructed/);
});

test("ignoring the sample's interactions picks a portfolio that is feasible, and earns a fifth less", () => {
  const search = { top: 1, timeLimitSeconds: 100 };
  const [best, naive] = [rank(SAMPLE, search), rank(withoutInteractions(SAMPLE), search)];
  expect([best.status, naive.status]).toEqual(["optimal", "optimal"]);
  const { projects } = naive.portfolios[0];
  expect(isFeasible(SAMPLE, projects)).toBe(true);
  expect(evaluate(SAMPLE, projects).revenue).toBeLessThan(0.8 * best.portfolios[0].revenue);
});

test("the blank model asks only for projects, and is a model as soon as one is typed", async () => {
  const workbook = await example("blank");
  expect(await readModel(workbook)).toMatchObject({ isEmpty: true, problems: [expect.anything()], warnings: [] });
  const { sheet, row } = await namedArea(workbook, "Portfolio_Projects");
  for (const [column, value] of [
    [0, "New roof"],
    [2, 40],
    [3, 90],
  ] as const)
    await type(workbook, { sheet, row: row + 1, column }, value);
  const { problem, warnings } = await modelOf(workbook);
  expect(problem.measures.map(({ name, own }) => [name, own])).toEqual([
    ["Cost", [40]],
    ["Value", [90]],
  ]);
  expect(warnings).toEqual([]);
});

test("an example leaves the user's sheets of the same names alone", async () => {
  const workbook = await example("sample", await bookWith({ "projects!A1": [["mine"]], "Limits!A1": [["mine too"]] }));
  expect(await sheetValues(workbook, "projects")).toEqual([["mine"]]);
  expect((await modelOf(workbook)).cells.limitTable?.input.area.sheet).toBe("Limits (2)");
});

test("an example does not take the names of a model that is there", async () => {
  await expect(example("paper", await example("sample"))).rejects.toThrow(/already has Portfolio_/);
});

test.each(["list", "matrices"] as const)("random problems laid out as %s read back the same", async (form) => {
  for (let seed = 1; seed <= 25; seed++) {
    const problem = { ...randomProblem(seed), limits: [] };
    expect(canonical((await modelOf(await bookOf(problem, form))).problem)).toEqual(canonical(problem));
  }
});
