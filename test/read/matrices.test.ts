import { addressOf } from "../../src/workbook/address";
import type { MemoryRows } from "../support/memory-workbook";
import { _, book, expectPlain, expectProblem, expectWarning, LIMITS, LIST_HEADINGS, modelOf, ownOf } from "./support";

const NAMES = [_, "Alpha", "Beta", "Gamma"];
const SAVING = [{ first: 0, second: 1, effect: -3 }];
const LOWER = [NAMES, ["Alpha", 10], ["Beta", -3, 20], ["Gamma", _, _, 35]];

describe("a matrix", () => {
  it.each<[string, MemoryRows]>([
    ["filled in below the diagonal", LOWER],
    ["filled in on both sides", [NAMES, ["Alpha", _, -3], ["Beta", -3], ["Gamma"]]],
    ["in an order of its own", [["Cost", "Gamma", "beta ", "Alpha"], ["Beta", _, 20, -3], ["Gamma", 35], ["Alpha"]]],
    [
      "of some of the projects",
      [
        [_, "Beta"],
        ["Alpha", -3],
      ],
    ],
    ["with a title and empty lines", [["Savings on Alpha"], [], [_, "Alpha", _, "Beta"], ["Alpha"], [], ["Beta", -3]]],
    [
      "with totals",
      [
        [...NAMES, "Total"],
        ["Alpha", 10, _, _, 10],
        ["Beta", -3, 20, _, 17],
        [_, 7, 20],
      ],
    ],
    ["with a remark", [...LOWER, ["Checked by finance"]]],
    [
      "with numbered labels",
      [
        [_, 1, 2, 3],
        [1, 10],
        [2, -3, 20],
        [3, _, _, 35],
      ],
    ],
    ["with no labels", [[10, _, _], [-3, 20], []]],
    ["with no labels and a title", [["Cost"], [10], [-3, 20], [_, _, 35]]],
    [
      "with its zeros typed out",
      [
        [0, -3, 0],
        [0, 0, 0],
        [0, 0, 0],
      ],
    ],
    ["with dashes for nothing", [NAMES, ["Alpha", "-", "(3)", "-"], ["Beta", "-", "-", "-"]]],
  ])("may be %s", async (_form, Input_Cost) => {
    const model = await modelOf(book({ Input_Cost }));
    expect(model.problem.measures[0]).toMatchObject({ own: [10, 20, 35], pairs: SAVING });
    expect(model.warnings).toEqual([]);
  });

  it("goes by the labels around it where its name covers only the numbers", async () => {
    const workbook = book({ Input_Cost: [[_, "Gamma", "Beta", "Alpha"], ["Gamma"], ["Beta", _, _, -3], ["Alpha"]] });
    const { problem } = await modelOf(workbook.define("Portfolio_Input_Cost", "Input_Cost!$C$4:$E$6"));
    expect(problem.measures[0].pairs).toEqual(SAVING);
  });

  it.each<[string, MemoryRows, string, string]>([
    [
      "left",
      [
        ["Gamma", 35],
        ["Alpha", _, 10],
        ["Beta", _, -3, 20],
      ],
      "$C$3:$E$5",
      "B3",
    ],
    ["top", [["Alpha", "Gamma", "Beta"], [10], [_, 35], [-3, _, 20]], "$B$4:$D$6", "C3"],
  ])("is not read in the order of the projects if names at its %s give another", (_side, Input_Cost, cells, cell) => {
    const workbook = book({ Input_Cost }).define("Portfolio_Input_Cost", `Input_Cost!${cells}`);
    return expectProblem(workbook, `Input_Cost!${cell}`, 'names "Gamma", but Portfolio_Input_Cost goes by the order');
  });

  it("is not taken for labelled because its numbers are projects' names", async () => {
    const parts = {
      Projects: [["Project"], [1], [2], [3]],
      Output_Value: [
        [1, 2, 3],
        [2, 3, 0],
        [3, 0, 2],
      ],
      Limits: null,
    };
    expect(ownOf(await modelOf(book(parts)))).toEqual({ Value: [1, 3, 2] });
  });

  it("tells where its numbers are, and whose", async () => {
    const { cells } = await modelOf(book({ Input_Cost: [["Cost"], [_, "Beta", "Alpha"], ["Alpha"], [], ["Beta"]] }));
    const { matrix, own } = cells.measures[0];
    expect(addressOf(matrix!.body)).toBe("Input_Cost!C5:D7");
    expect(matrix).toMatchObject({ labelled: true, rowProjects: [0, null, 1], columnProjects: [1, 0] });
    expect(own.map((places) => places.map(addressOf))).toEqual([
      ["Projects!C4", "Input_Cost!D5"],
      ["Projects!C5", "Input_Cost!C7"],
      ["Projects!C6"],
    ]);
  });

  it.each<[string, MemoryRows, string, string]>([
    ["two values for a pair", [NAMES, ["Alpha", _, -4], ["Beta", -3]], "C5", "Input_Cost!D4 holds -4"],
    ["a lone 0 against a value", [NAMES, ["Alpha", _, 0], ["Beta", -3], ["Gamma"]], "C5", "Input_Cost!D4 holds 0"],
    [
      "a 0 against a value, where other pairs stand on both sides",
      [NAMES, ["Alpha", 10, 0, -1], ["Beta", -3, 20, -2], ["Gamma", -1, -2, 35]],
      "C5",
      "Input_Cost!D4 holds 0",
    ],
    [
      "numbers on top, and names in another order",
      [[_, 1, 2, 3], ["Beta"], ["Alpha", -3], ["Gamma"]].map((row, line) => [line || _, ...row]),
      "C4",
      "goes by the order",
    ],
    ["an own value unlike the column's", [NAMES, ["Alpha", 11]], "C4", "Projects!C4 gives it 10"],
    ["an unknown label", [NAMES, ["Alpha"], ["Betta", -3]], "B5", 'Did you mean "Beta"?'],
    ["a doubled label", [NAMES, ["Alpha"], ["Beta"], ["alpha"]], "B6", "Input_Cost!B4"],
    ["numbers without a label", [NAMES, ["Alpha"], [_, -3], ["Gamma"]], "B5", "Type the project's name"],
    [
      "too few rows and no labels",
      [
        [10, 0],
        [-3, 20],
      ],
      "B3",
      "3 by 3",
    ],
    ["labels on one side only", [NAMES.slice(1), [10], [-3, 20], [0, 0, 35]], "B3", "along its top and down its left"],
    [
      "labels of other projects",
      [
        [_, "X", "Y"],
        ["X", 1],
        ["Y", 2, 3],
      ],
      "B3",
      "not a matrix of these projects",
    ],
  ])("may not have %s", (_fault, Input_Cost, cell, text) =>
    expectProblem(book({ Input_Cost }), `Input_Cost!${cell}`, text),
  );

  it("may be empty", () => expectPlain(book({ Input_Cost: [[], [], [_, _, _]] })));

  it("gets a warning for a project that it leaves without a value", () => {
    const parts = {
      Input_Staff: [
        [_, "Alpha", "Beta"],
        ["Alpha", 1],
        ["Beta", _, 2],
      ],
      Limits: [...LIMITS, ["Staff"]],
    };
    return expectWarning(book(parts), "Input_Staff!B3", 'leaves out "Gamma"');
  });
});

describe("the list of interactions", () => {
  const listing = (...rows: MemoryRows) => book({ Interactions: [LIST_HEADINGS, ...rows] });
  const ROW = ["Beta", "Alpha", "Cost", -3];

  it("may give a pair from both sides, and close with a total", async () => {
    const model = await modelOf(listing(ROW, ["Alpha", "Beta", "cost", "-3"], ["Total", _, _, -6]));
    expect([model.problem.measures[0].pairs, model.warnings]).toEqual([SAVING, []]);
    expect(model.cells.listedInteractions).toMatchObject([
      { measure: 0, project: 1, other: 0, effect: { row: 3, column: 4 } },
      { measure: 0, project: 0, other: 1 },
    ]);
  });

  it("counts a repeated row once, and says so", async () => {
    const twice = await expectWarning(listing(ROW, ROW), "Interactions!E5", "counts once");
    const inBoth = await expectWarning(listing(ROW).add("Input_Cost", LOWER), "Interactions!E4", "Input_Cost!C5");
    expect([twice, inBoth].map(({ problem }) => problem.measures[0].pairs)).toEqual([SAVING, SAVING]);
  });

  it("may not contradict a matrix", () =>
    expectProblem(listing(["Alpha", "Beta", "Cost", -5]).add("Input_Cost", LOWER), "Interactions!E4", "Input_Cost!C5"));

  it.each<[MemoryRows, string, string]>([
    [[["Alpha", _, "Cost", 1]], "C4", "Fill in With"],
    [[["Alpha", "Gama", "Cost", 1]], "C4", 'Did you mean "Gamma"?'],
    [
      [
        ["Alpha", "Beta", "Cots", 1],
        ["Alpha", "Gamma", "Cots", 1],
      ],
      "D4",
      'Did you mean "Cost"?',
    ],
    [[["Alpha", "Alpha", "Cost", -3]], "E4", "Projects!C4 gives it 10"],
  ])("may not hold %j", (rows, cell, text) => expectProblem(listing(...rows), `Interactions!${cell}`, text));

  it("needs its four headings", () =>
    expectProblem(book({ Interactions: [LIST_HEADINGS.slice(0, 3)] }), "Interactions!B3", 'no heading "Effect"'));
});

describe("the score table", () => {
  const Limits = [...LIMITS, ["Fit", _, 5]];

  it.each<[string, MemoryRows]>([
    ["across", [["Scores"], ["Objective", "Gamma", "Alpha", "Beta", "Total"], ["fit", 3, 1, 2, 6], ["Total", 3, 1, 2]]],
    [
      "down",
      [
        ["Project", "Fit", "Remark"],
        ["Alpha", 1, "weak"],
        ["Beta", 2],
        ["Gamma", 3],
        ["Total", 6],
      ],
    ],
  ])("may have the projects %s, with totals", async (_way, Scores) => {
    const model = await modelOf(book({ Scores, Limits }));
    expect(model.problem.measures.slice(2)).toMatchObject([{ name: "Fit", kind: "score", weight: 0, own: [1, 2, 3] }]);
    expect(model.warnings).toEqual([]);
  });

  it("gets a warning for an objective that nothing uses", () =>
    expectWarning(book({ Scores: [NAMES, ["Fit", 1, 2, 3]] }), "Scores!B4", "no effect on the ranking"));

  it.each<[MemoryRows, string, string]>([
    [
      [
        [_, "Alpah", "Beta", "Gamma"],
        ["Fit", 1, 2, 3],
      ],
      "C3",
      'Did you mean "Alpha"?',
    ],
    [[NAMES, ["Fit", 1, 2, 3], ["FIT", 1, 2, 3]], "B5", "so does Scores!B4"],
    [[NAMES, ["Fit", 1, 2, 3], [_, 4, 4, 4]], "B5", "objective's name"],
    [[["Fit", 1, 2, 3]], "B3", "needs the projects' names"],
  ])("may not be %j", (Scores, cell, text) => expectProblem(book({ Scores, Limits }), `Scores!${cell}`, text));

  it("has no interactions", () => {
    const parts = {
      Scores: [NAMES, ["Fit", 1, 2, 3]],
      Limits,
      Interactions: [LIST_HEADINGS, ["Alpha", "Beta", "Fit", 1]],
    };
    return expectProblem(book(parts), "Interactions!D4", "scores have no interactions");
  });
});

it("takes the objectives' names from their column, not from the descriptions beside them", async () => {
  const Scores = [
    ["Objective", "Description", ...NAMES.slice(1)],
    ["Fit", "With the strategy", 1, 2, 3],
  ];
  expect(ownOf(await modelOf(book({ Scores }))).Fit).toEqual([1, 2, 3]);
});
