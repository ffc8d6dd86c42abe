import { CAPACITY } from "../../src/model/settings";
import { cellOfConstraint } from "../../src/read/constraint-cell";
import { readModel } from "../../src/read/read-model";
import { addressOf } from "../../src/workbook/address";
import type { MemoryCell, MemoryRows } from "../support/memory-workbook";
import {
  _,
  book,
  expectPlain,
  expectProblem,
  expectWarning,
  modelOf,
  namesOf,
  PROJECTS,
  RULE_HEADINGS,
} from "./support";

/** The small model with more columns, each given as its heading and then its cells. */
function withColumns(columns: MemoryCell[][], parts: Record<string, MemoryRows> = {}) {
  return book({
    Projects: PROJECTS.map((row, line) => [...row, ...columns.map((cells) => cells[line] ?? _)]),
    ...parts,
  });
}

const projectsOf = async (...columns: MemoryCell[][]) => (await modelOf(withColumns(columns))).problem.projects;

describe("projects' names", () => {
  it("stay apart if they differ only by a bracket or by leading zeros", async () => {
    const names = ["CRM (phase 1)", "CRM (phase 2)", "007", 7];
    const Projects = [PROJECTS[0], ...names.map((name) => [name, 1, 2])];
    const Rules = [RULE_HEADINGS, ["crm (Phase 2)", "requires", "007"], [7, "excludes", "CRM (phase 1)"]];
    expect((await modelOf(book({ Projects, Rules }))).problem.rules).toEqual([
      { kind: "requires", project: 1, others: [2] },
      { kind: "excludes", project: 3, others: [0] },
    ]);
    const vague = [RULE_HEADINGS, ["CRM", "requires", 7]];
    await expectProblem(book({ Projects, Rules: vague }), "Rules!B4", '"CRM (phase 1)" or "CRM (phase 2)"');
  });

  it("match one with a further bracket only with a warning", () =>
    expectWarning(book({ Rules: [RULE_HEADINGS, ["Alpha (old)", "requires", "Beta"]] }), "Rules!B4", '"Alpha"'));

  it("may not be doubled", () =>
    expectProblem(book({ Projects: [...PROJECTS, [" beta", 1, 2]] }), "Projects!B7", "so does Projects!B5"));

  it("have the IDs beside them as further names", async () => {
    const model = await modelOf(
      withColumns([["ID", "A-1", "A-2"]], { Rules: [RULE_HEADINGS, ["a-2", "requires", "Gamma"]] }),
    );
    expect(namesOf(model)).toEqual(["Alpha", "Beta", "Gamma"]);
    expect(model.problem.rules).toEqual([{ kind: "requires", project: 1, others: [2] }]);
  });
});

describe("forcing", () => {
  it("comes from Force or Mandatory, and points at the cell that says so", async () => {
    const { problem, cells } = await modelOf(
      withColumns([
        ["Force", " OUT", _, "-"],
        ["Mandatory?", "no", true, 0],
      ]),
    );
    expect(problem.projects.map(({ force }) => force)).toEqual(["out", "in", null]);
    const addresses = [0, 1].map((project) => addressOf(cellOfConstraint(cells, { kind: "force", project })));
    expect(addresses).toEqual(["Projects!E4", "Projects!F5"]);
  });

  it.each(["yes", "X", 1, "TRUE", "✓"])("takes %j for mandatory", async (mark) => {
    expect((await projectsOf(["Mandatory", mark]))[0].force).toBe("in");
  });

  it.each<[MemoryCell[][], string]>([
    [[["Force", "no"]], "Type In or Out"],
    [[["Mandatory", "maybe"]], "Type yes"],
    [
      [
        ["Force", "Out"],
        ["Mandatory", "x"],
      ],
      "Projects!F4 makes it mandatory",
    ],
  ])("is a problem for %j", (columns, text) => expectProblem(withColumns(columns), "Projects!E4", text));
});

describe("other conditions", () => {
  it("take a dash in a size for no limit", async () => {
    const sizes = await projectsOf(["Min size", 2], ["Max. size", "-", "3"]);
    expect(sizes).toMatchObject([{ minSize: 2, maxSize: null }, { minSize: null, maxSize: 3 }, {}]);
  });

  it("need sizes that are whole and in order", async () => {
    await expectProblem(withColumns([["Max size", 2.5]]), "Projects!E4", "whole number");
    await expectProblem(
      withColumns([
        ["Min size", 3],
        ["Max size", 2],
      ]),
      "Projects!E4",
      "above the Max size",
    );
  });

  it("spell each category one way", async () => {
    const projects = await projectsOf(["Category", "IT; Growth", "it ", "R&D, new"]);
    expect(projects.map(({ categories }) => categories)).toEqual([["IT", "Growth"], ["IT"], ["R&D, new"]]);
  });
});

describe("columns", () => {
  it("of the user's own may hold anything", () =>
    expectPlain(
      withColumns([
        ["Status", { kind: "error", text: "#N/A" }, "1,049"],
        ["Profit", 1, 2],
        ["Source", "x"],
      ]),
    ));

  it("get a warning if they look like a slip for one of ours", () =>
    expectWarning(withColumns([["Probabilty", 0.5]]), "Projects!E3", 'meant to be "Probability"'));

  it("of ours may not be doubled", () =>
    expectProblem(withColumns([["Force"], ["force"]]), "Projects!F3", "both head a Force column"));

  it("can be chosen, or switched off, in the settings", async () => {
    const Settings = [
      ["Setting", "Value"],
      ["Project column", "Code"],
      ["Probability column", "Odds"],
      ["Force column", "Must do?"],
      ["Category column", "none"],
    ];
    const columns = [
      ["Code", "A", "B", "C"],
      ["Odds", 0.5, 1, 1],
      ["Probability", "high"],
      ["Must do?", "no", "yes"],
      ["Category", "IT"],
    ];
    expect((await modelOf(withColumns(columns, { Settings }))).problem.projects).toMatchObject([
      { name: "A", probability: 0.5, force: null, categories: [] },
      { name: "B", force: "in" },
      { name: "C" },
    ]);
  });

  it("that the settings choose must exist", () =>
    expectProblem(book({ Settings: [["Probability column", "Valeu"]] }), "Settings!C3", 'Did you mean "Value"?'));
});

it("takes a table with no projects yet for the next step, and points at its first cell", async () => {
  const workbook = book({ Projects: [PROJECTS[0], [], []] });
  await expectProblem(workbook, "Projects!B4", "no projects yet");
  expect(await readModel(workbook)).toMatchObject({ isEmpty: true });
});

it("refuses more projects than it takes, and says how many it does", () => {
  const rows = Array.from({ length: CAPACITY.projects + 1 }, (_item, index) => [`P${index}`, 1, 2]);
  return expectProblem(book({ Projects: [PROJECTS[0], ...rows] }), "Projects!B5004", "the most is 5,000");
});
