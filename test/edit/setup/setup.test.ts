import { addProjectChanges } from "../../../src/edit/add-project";
import { forceChanges } from "../../../src/edit/force";
import { searchTables, tableAt } from "../../../src/edit/setup/find-table";
import { linkChanges, openUses } from "../../../src/edit/setup/link";
import { setupChanges, type Setup } from "../../../src/edit/setup/setup";
import { guessUse, understandSideTable } from "../../../src/edit/setup/side-table";
import { exampleChanges } from "../../../src/examples/examples";
import { isFeasible } from "../../../src/model/constraints";
import { evaluate } from "../../../src/model/evaluate";
import { addressOf, parseArea, wholeSheet } from "../../../src/workbook/address";
import type { FileWorkbook } from "../../../src/workbook/workbook";
import { modelOf } from "../../support/books";
import { validateOoxml } from "../../support/ooxml-validator";
import { apply, bookWith, bookWithTable, edit, fill, turned, type Rows } from "../books";
import { guessAt } from "./guess";
import { PROJECTS, REAL_TABLES } from "./real-tables";

const [A, B, C, D] = PROJECTS;
const PLAIN: Rows = [
  ["Project", "Cost", "Value"],
  [A, 120, 300],
  [B, 200, 410],
  [C, 90, 100],
  [D, 340, 720],
];

async function setUp(workbook: FileWorkbook, setup: Setup) {
  return apply(workbook, setupChanges(await workbook.outline(), setup));
}

describe.each(Object.entries(REAL_TABLES))("a table with %s", (_, { blocks, area, hasWarning = false }) => {
  test("reads as it was shown, and its sheet is not touched", async () => {
    const workbook = await bookWith(blocks);
    const sheet = () => workbook.read([wholeSheet("Plan")], { formulas: true });
    const before = await sheet();
    const setup = await guessAt(workbook, area);
    const { problem, model } = await setUp(workbook, setup);
    expect(await sheet()).toEqual(before);
    expect(problem.projects.map(({ name }) => name)).toEqual(PROJECTS);
    const chosen = setup.choices.filter(({ role }) => ["cost", "value", "score"].includes(role));
    expect(problem.measures.map(({ name }) => name)).toEqual(chosen.map(({ column }) => column.heading));
    expect(problem.limits.slice(0, chosen.length).map(({ max }) => max)).toEqual(chosen.map(({ limit }) => limit));
    expect(model.warnings.length > 0).toBe(hasWarning);
  });

  test("then takes a new project, which can be forced out", async () => {
    const workbook = await bookWith(blocks);
    const { problem: before } = await setUp(workbook, await guessAt(workbook, area));
    const figures = before.measures.map((_, index) => 11 + index);
    await edit(workbook, (model) =>
      addProjectChanges(workbook, model, { name: "Fleet", figures, probability: 0.4, category: "Plant" }),
    );
    const { problem } = await edit(workbook, (model) => forceChanges(workbook, model, 4, "out"));
    expect(problem.projects).toEqual([
      ...before.projects,
      expect.objectContaining({ name: "Fleet", probability: 0.4, categories: ["Plant"], force: "out" }),
    ]);
    expect(problem.measures.map(({ own }) => own)).toEqual(
      before.measures.map(({ own }, index) => [...own, figures[index]]),
    );
    expect(problem.limits).toEqual(before.limits);
  });
});

test("a budget that was found follows its cell, in a valid file", async () => {
  const workbook = await bookWith(REAL_TABLES["a title and a budget above"].blocks);
  const { model } = await setUp(workbook, await guessAt(workbook, "Plan!A5"));
  const [grid] = await workbook.read([{ ...model.cells.limits[0].max!, rows: 1, columns: 1 }], { formulas: true });
  expect(grid).toMatchObject({ values: [[500]], formulas: [["Plan!$B$2"]] });
  expect(await validateOoxml(workbook.save())).toEqual([]);
});

test("a cost that is only a limit has the weight 0", async () => {
  const workbook = await bookWith(REAL_TABLES["a box of budgets beside it, and a column of obligations"].blocks);
  const { problem } = await setUp(workbook, await guessAt(workbook, "Plan!A2"));
  expect(problem.measures.map(({ weight }) => weight)).toEqual([1, 0, 1]);
  expect(problem.projects.map(({ force }) => force)).toEqual([null, null, "in", null]);
});

test("costs typed as negative numbers lower the revenue and use up the budget", async () => {
  const outflows = PLAIN.map(([name, cost, value]) => [name, typeof cost === "number" ? -cost : cost, value]);
  const workbook = await bookWith({ "Plan!A1": [["Budget", 400], [], ...outflows] });
  const { problem } = await setUp(workbook, await guessAt(workbook, "Plan!A4"));
  expect([evaluate(problem, [0, 1]).revenue, isFeasible(problem, [0, 1]), isFeasible(problem, [0, 3])]).toEqual([
    390,
    true,
    false,
  ]);
});

test("columns that the user switches off are not read, whatever their headings", async () => {
  const extra: Rows = [["Probability", "Category", "Force"], ...PROJECTS.map(() => [0.5, "IT", "Navy"])];
  const workbook = await bookWith({ "Plan!A1": PLAIN, "Plan!D1": extra });
  const guess = await guessAt(workbook, "Plan!A1");
  await setUp(workbook, {
    ...guess,
    choices: guess.choices.map((choice, at) => (at < 2 ? choice : { ...choice, role: "ignored" })),
  });
  await workbook.apply(await forceChanges(workbook, await modelOf(workbook), 1, "in"));
  const { projects } = (await modelOf(workbook)).problem;
  expect(projects.slice(0, 2)).toMatchObject([{ probability: 1, categories: [], force: null }, { force: "in" }]);
});

test("an Excel table is named as a table, so that it can grow", async () => {
  const workbook = bookWithTable("Candidates", [...(PLAIN as string[][]), ["Total", 750, 1530]], { hasTotals: true });
  const { problem } = await setUp(workbook, await guessAt(workbook, "Plan!B3"));
  expect(problem.projects).toHaveLength(4);
  expect((await workbook.outline()).names).toContainEqual({
    name: "Portfolio_Projects",
    scope: null,
    formula: "Candidates[#All]",
  });
});

test("setting up again replaces the first attempt", async () => {
  const workbook = await bookWith({ "Plan!A1": PLAIN });
  const guess = await guessAt(workbook, "Plan!A1");
  await setUp(workbook, guess);
  const { problem } = await setUp(workbook, {
    ...guess,
    choices: guess.choices.map((choice) => ({ ...choice, limit: 99 })),
  });
  expect(problem.limits[0].max).toBe(99);
});

describe("setting up in a workbook that holds an example", () => {
  async function withExample() {
    const workbook = await bookWith({ "Plan!A1": PLAIN });
    await workbook.apply(exampleChanges("paper", await workbook.outline()));
    return workbook;
  }

  test("lets go of its rules and matrices, and changes no cell", async () => {
    const workbook = await withExample();
    const { problem, changed } = await setUp(workbook, await guessAt(workbook, "Plan!A1"));
    expect(problem).toMatchObject({ measures: [{ name: "Cost" }, { name: "Value" }], rules: [], chanceEffects: [] });
    expect(changed).toEqual([]);
  });

  test("keeps them if asked to", async () => {
    const workbook = await withExample();
    const { problem: before, cells } = await modelOf(workbook);
    const setup = await guessAt(workbook, addressOf(cells.projects[0].name));
    const links = (await searchTables(workbook))
      .flatMap((found) => understandSideTable(found, setup.table.projects) ?? [])
      .filter(({ area }) => area.sheet === "Output 1")
      .map((table) => ({ table, use: { kind: "output", measure: "Output 1" } as const }));
    const { problem } = await setUp(workbook, { ...setup, links, keepsOtherInputs: true });
    expect([problem.rules, problem.chanceEffects]).toEqual([before.rules, before.chanceEffects]);
  });
});

test.each([
  ["no headings", PLAIN.slice(1), /Put a line of headings above it/],
  ["two projects of one name", [...PLAIN, [A, 1, 2]], /Two projects are called New CRM/],
  ["two columns of one heading", PLAIN.map((row) => [...row, row[1]]), /Two columns are headed Cost/],
  ["nothing to earn", PLAIN.map((row) => row.slice(0, 2)), /Mark at least one column as a value/],
])("a table with %s is refused, with the reason", async (_, rows, message) => {
  const workbook = await bookWith({ "Plan!A1": rows });
  await expect(setUp(workbook, await guessAt(workbook, "Plan!A1"))).rejects.toThrow(message);
});

describe("a table beside the list", () => {
  const SCORES: Rows = [
    ["Project", "Image", "Safety"],
    [D, 4, 8],
    [C, 3, 7],
    [B, 2, 6],
    [A, 1, 5],
  ];
  const MATRIX: Rows = [[null, B, A, C, D], [A], [B], [C, null, -15], [D]];

  async function link(blocks: Record<string, Rows>, address: string) {
    const workbook = await bookWith({ "Plan!A1": PLAIN });
    const { model } = await setUp(workbook, await guessAt(workbook, "Plan!A1"));
    await fill(workbook, blocks);
    const table = understandSideTable((await tableAt(workbook, parseArea(address)!))!, PROJECTS)!;
    const use = guessUse(table, openUses(model))!;
    return { table, ...(await apply(workbook, await linkChanges(workbook, model, { table, use }))) };
  }

  test.each([
    ["down", SCORES],
    ["across", turned(SCORES)],
  ])("gives scores, with the projects running %s", async (_, rows) => {
    const { problem, changed } = await link({ "Extra!B2": [["Strategic scores"], ...rows] }, "Extra!C4");
    expect(problem.measures.slice(2)).toMatchObject([
      { name: "Image", kind: "score", own: [1, 2, 3, 4] },
      { name: "Safety", own: [5, 6, 7, 8] },
    ]);
    expect(changed).toEqual([]);
  });

  test("gives the interactions of the measure that its title names", async () => {
    const { table, problem } = await link({ "Extra!B2": [["Shared cost"], [], ...MATRIX] }, "Extra!D7");
    expect(addressOf(table.area)).toBe("Extra!B4:F8");
    expect(problem.measures[0].pairs).toEqual([{ first: 0, second: 2, effect: -15 }]);
  });

  test("may be a matrix without labels, given by its exact range", async () => {
    const { problem } = await link(
      { "Probability!B2": [[0.5], [0.1, 0.6], [null, null, 0.7], [null, null, null, 0.8]] },
      "Probability!B2:E5",
    );
    expect(problem.chanceEffects).toEqual([{ affected: 1, cause: 0, effect: 0.1 }]);
  });

  test("may hold the only value of a list that has just names", async () => {
    const gains: Rows = [
      [null, ...PROJECTS],
      ...PROJECTS.map((name, row) => [name, ...PROJECTS.map((_, column) => (row === column ? 10 : null))]),
    ];
    const workbook = await bookWith({ "Plan!A1": PLAIN.map(([name]) => [name]), "Gain!A1": gains });
    const [table] = (await searchTables(workbook)).flatMap((found) => understandSideTable(found, PROJECTS) ?? []);
    const { problem } = await setUp(workbook, {
      ...(await guessAt(workbook, "Plan!A2")),
      links: [{ table, use: { kind: "output", measure: table.title } }],
    });
    expect(problem.measures).toMatchObject([{ name: "Gain", kind: "output", own: [10, 10, 10, 10] }]);
  });
});
