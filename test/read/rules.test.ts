import { splitNames } from "../../src/read/rules/name-list";
import { parseWording } from "../../src/read/rules/wording";
import { addressOf } from "../../src/workbook/address";
import type { MemoryCell, MemoryRows } from "../support/memory-workbook";
import { _, book, expectProblem, expectWarning, modelOf, RULE_HEADINGS } from "./support";

const ruling = (...rows: MemoryRows) => book({ Rules: [RULE_HEADINGS, ...rows] });

describe("a rule's wording", () => {
  it.each([
    ["Requires:", { kind: "requires" }],
    ["depends on", { kind: "requires" }],
    ["requires at least one of", { kind: "requiresOneOf" }],
    ["Mutually exclusive with", { kind: "excludes" }],
    ["not together with", { kind: "excludes" }],
    ["goes together with", { kind: "together" }],
    ["AT MOST 2 OF", { kind: "atMost", count: 2 }],
    ["no more than one of", { kind: "atMost", count: 1 }],
    ["Choose at least 12 of:", { kind: "atLeast", count: 12 }],
    [">= 1", { kind: "atLeast", count: 1 }],
    ["exactly 0 of", { kind: "exactly", count: 0 }],
  ])("may be %j", (label, wording) => expect(parseWording(label)).toEqual(wording));

  it.each([
    "at most N of",
    "at most 1.5 of",
    "at least -1 of",
    "required by",
    "requires 2 of",
    "requires (not)",
    "more than 2 of",
  ])("may not be %j", (label) => expect(parseWording(label)).toBeNull());
});

it.each([
  ["A, B", ["A", "B"]],
  ["A;B; ", ["A", "B"]],
  ["A\nB, A", ["A", "B", "A"]],
  ["Depot, phase 2", ["Depot, phase 2"]],
  ["Depot, phase 2; A", ["Depot, phase 2", "A"]],
  ["A, Depot, phase 2, B", ["A", "Depot, phase 2", "B"]],
])("splits the list %j", (text, names) => {
  expect(splitNames(text, (name) => ["A", "B", "Depot, phase 2"].includes(name))).toEqual(names);
});

describe("a rule", () => {
  it("may go on in unheaded cells, but not under a heading", async () => {
    const Rules = [
      [...RULE_HEADINGS, _, _, "Note"],
      [_, "at most 1 of", "Alpha", _, "Gamma", "Beta"],
    ];
    const { problem, cells } = await modelOf(book({ Rules }));
    expect(problem.rules).toEqual([{ kind: "atMost", count: 1, members: [0, 2] }]);
    expect(cells.rules.map(addressOf)).toEqual(["Rules!C4"]);
  });

  it("may go on past the edge of its name, as long as it names projects", async () => {
    const workbook = ruling(["Alpha", "requires", "Beta", "Gamma", "agreed in May"]);
    const { problem, cells } = await modelOf(workbook.define("Portfolio_Rules", "Rules!$B$3:$D$4"));
    expect(problem.rules).toEqual([{ kind: "requires", project: 0, others: [1, 2] }]);
    expect(addressOf(cells.ruleTable!.input.area)).toBe("Rules!B3:E4");
    expect(cells.inputs).toContain(cells.ruleTable!.input);
  });

  it("gets a warning for a misspelt project past the edge of its name", () => {
    const workbook = ruling(["Alpha", "requires", "Beta", "Gamam"]).define("Portfolio_Rules", "Rules!$B$3:$D$4");
    return expectWarning(workbook, "Rules!E4", "just outside");
  });

  it.each<[MemoryCell[], string, string]>([
    [["Alpha", "exculdes", "Beta"], "C4", 'Did you mean "excludes"?'],
    [["Alpha", _, "Beta"], "C4", "Fill in Rule"],
    [["Alpha", "requires"], "D4", "Fill in Others"],
    [[_, "requires", "Beta"], "B4", "which project"],
    [["Alpha", "at most 1 of", "Beta, Gamma"], "B4", "about a group"],
    [["Alpha", "excludes", "Beta, Gama"], "D4", 'Did you mean "Gamma"?'],
    [["Alpha", "excludes", "Alpha, Beta"], "D4", "the very project"],
    [["Alpha", "requires", "Alpha"], "D4", "the very project"],
    [[_, "exactly 1 of", "Beta, beta"], "D4", "twice"],
  ])("may not be %j", (row, cell, text) => expectProblem(ruling(row), `Rules!${cell}`, text));

  it("may list its own project among those that go together, with a warning", async () => {
    const { problem } = await expectWarning(
      ruling(["Alpha", "together with", "Alpha, Beta"]),
      "Rules!D4",
      "the very project",
    );
    expect(problem.rules).toEqual([{ kind: "together", project: 0, others: [1] }]);
  });

  it("gets a warning if it asks for more projects than it lists", () =>
    expectWarning(ruling([_, "at least 3 of", "Alpha, Beta"]), "Rules!C4", "no portfolio can meet"));

  it("is not made of a remark", () => expectWarning(ruling(["Ask the board about these"]), "Rules!B4", "remark"));
});

it("reads on under numbered headings of Others", async () => {
  const Rules = [
    ["Project", "Rule", "Other 1", "Other 2"],
    ["Alpha", "requires", "Beta", "Gamma"],
  ];
  expect((await modelOf(book({ Rules }))).problem.rules).toEqual([{ kind: "requires", project: 0, others: [1, 2] }]);
});
