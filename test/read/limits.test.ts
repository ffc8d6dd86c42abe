import { CAPACITY } from "../../src/model/settings";
import { addressOf } from "../../src/workbook/address";
import type { MemoryRows } from "../support/memory-workbook";
import {
  _,
  book,
  cellsOf,
  expectPlain,
  expectProblem,
  expectWarning,
  LIMITS,
  LIST_HEADINGS,
  modelOf,
  ownOf,
  problemsOf,
  PROJECTS,
} from "./support";

const HEADINGS = ["Measure", "Kind", "Min", "Max", "Weight", "Category", "Error margin"];
const [, COST, VALUE] = LIMITS;
const Projects = PROJECTS.map((row, line) => [...row, ["Category", "IT", "Plant", "IT"][line]]);
const limiting = (...rows: MemoryRows) => book({ Projects, Limits: [HEADINGS, ...rows] });
const diagonal = (...own: number[]) =>
  own.map((value, row) => own.map((_other, column) => (row === column ? value : 0)));

describe("the limits table", () => {
  it("gives sizes, bounds by category, weights and error margins", async () => {
    const { problem, cells } = await modelOf(
      limiting(["No. of projects", _, 1, 2], COST, ["cost (k€)", _, 5, _, 0.5, "it", "±20%"], VALUE),
    );
    expect(problem.limits).toEqual([
      { measure: "size", category: null, min: 1, max: 2 },
      { measure: 0, category: null, min: null, max: 45 },
      { measure: 0, category: "IT", min: 5, max: null },
      { measure: 1, category: null, min: null, max: null },
    ]);
    expect(problem.measures).toMatchObject([
      { weight: 0.5, errorMargin: 0.2 },
      { weight: 1, errorMargin: null },
    ]);
    expect(cells.measures.map(({ weight }) => addressOf(weight!))).toEqual(["Limits!F6", "Limits!F7"]);
    expect(addressOf(cells.limits[2].min!)).toBe("Limits!D6");
  });

  it.each(["-", "No limit", "none", "n/a", "∞"])("takes %j in a Max for no limit, not for 0", (max) =>
    expectPlain(book({ Limits: [LIMITS[0], COST, ["Value", "Output", _, max]] })),
  );

  it("may have other spellings of its headings and kinds", () =>
    expectPlain(
      book({
        Limits: [
          ["Maximum:", "Type", "MEASURE"],
          [45, "inputs", "Cost"],
          [_, "Benefit", "Value"],
        ],
      }),
    ));

  it.each<[string, MemoryRows, string, string]>([
    ["a Min above the Max", [["Cost", "Input", 50, 45], VALUE], "D4", "above its Max of 45 in Limits!E4"],
    ["a word for a bound", [["Cost", "Input", _, "lots"], VALUE], "E4", "clear the cell for no limit"],
    ["a misspelt measure", [["Cots", "Input"], VALUE], "B4", 'Did you mean "Cost"?'],
    ["a misspelt size", [COST, VALUE, ["Number of projets", _, 1]], "B6", 'Did you mean "Number of projects"?'],
    ["a bound with no measure", [COST, VALUE, [_, _, _, 9]], "B6", "Fill in Measure"],
    ["no kind for a column", [["Cost", _, _, 45], VALUE], "C4", "what kind of measure"],
    ["an unknown kind", [["Cost", "Spend"], VALUE], "C4", "Type Input"],
    ["the same bound twice", [COST, VALUE, ["COST", _, _, 50]], "B6", "a second time"],
    ["two weights for a measure", [[...COST, 1], VALUE, ["Cost", _, 1, _, 2]], "F6", "different Weight"],
    ["an unknown category", [COST, VALUE, ["Cost", _, _, 9, _, "Plnat"]], "G6", 'Did you mean "Plant"?'],
  ])("may not have %s", (_fault, rows, cell, text) => expectProblem(limiting(...rows), `Limits!${cell}`, text));

  it("may not have a misspelt Max, which would drop every budget", () =>
    expectProblem(book({ Limits: [["Measure", "Kind", "Min", "Mxa"], COST, VALUE] }), "Limits!E3", '"Max"'));

  it.each<[string, MemoryRows, string, string]>([
    ["a remark", [COST, VALUE, ["Agreed with the board"]], "B6", "remark"],
    ["a Total with a Max", [COST, VALUE, ["Total", _, _, 45]], "B6", "left out as a total"],
    ["a weight on the size", [COST, VALUE, ["Number of projects", _, _, _, 2]], "F6", "takes no weight"],
    ["a bracket that confines nothing", [["Cost (IT)", "Input", _, 45], VALUE], "B4", "Category column"],
  ])("gets a warning for %s", (_what, rows, cell, text) => expectWarning(limiting(...rows), `Limits!${cell}`, text));

  it("gets a warning for numbers under a heading that is not read", () =>
    expectWarning(
      book({ Limits: [["Measure", "Kind", "Min", "Budget"], COST, VALUE] }),
      "Limits!E3",
      "head it Min or Max",
    ));

  it("is needed where no matrix gives a measure", () => expectProblem(book({ Limits: null }), null, "no measures"));
});

describe("measures", () => {
  const inputs = (...names: string[]) => [HEADINGS, ...names.map((name) => [name, "Input"])];

  it("stay apart if they differ only by a bracket", async () => {
    const names = ["Cost (2027)", "Cost (2028)", "Cost", "Cost (k€)"];
    const parts = {
      Projects: [
        ["Project", ...names],
        ["Alpha", 1, 2, 3, 4],
      ],
      Limits: inputs(...names),
      Input_Cost_2028: [[2]],
    };
    const model = await modelOf(book(parts));
    expect(Object.values(ownOf(model))).toEqual([[1], [2], [3], [4]]);
    expect(model.cells.measures.map(({ matrix }) => matrix !== null)).toEqual([false, true, false, false]);
  });

  it("never share a column", async () => {
    await expectProblem(
      book({ Limits: inputs("Cost (2027)", "Cost (2028)") }),
      "Limits!B5",
      "could hold the values of",
    );
    await expectProblem(book({ Limits: inputs("Cost", "Cost (2028)") }), "Limits!B5", "no column");
  });

  it("find the matrix whose name spells theirs as well as it can", async () => {
    const Limits = [HEADINGS, ["R&D cost (k€)"], ["CO₂-saving"]];
    const model = await modelOf(
      book({ Limits, Input_R_D_cost: diagonal(1, 2, 3), Output_CO2_saving: diagonal(4, 5, 6) }),
    );
    expect(model.problem.measures).toMatchObject([
      { name: "R&D cost (k€)", kind: "input", own: [1, 2, 3] },
      { name: "CO₂-saving", kind: "output", own: [4, 5, 6] },
    ]);
  });

  it("count without a row of limits if they have a matrix, with a warning", async () => {
    const model = await expectWarning(book({ Input_Staff: diagonal(1, 2, 3) }), "Input_Staff!B3", "taken off revenue");
    expect(model.problem.measures[2]).toMatchObject({ name: "Staff", kind: "input", weight: 1 });
  });

  it("need a row of limits if only a column and the list have them", () => {
    const parts = { Limits: [HEADINGS, VALUE], Interactions: [LIST_HEADINGS, ["Alpha", "Beta", "Cost", 1]] };
    return expectProblem(book(parts), "Interactions!D4", "has no row in Portfolio_Limits");
  });

  it("may be made of interactions alone", async () => {
    const parts = {
      Limits: [...LIMITS, ["Synergy", "Output"]],
      Interactions: [LIST_HEADINGS, ["Alpha", "Beta", "Synergy", 1]],
    };
    const { problem } = await expectWarning(book(parts), "Limits!B6", "all are taken as 0");
    expect(problem.measures[2].pairs).toHaveLength(1);
  });

  it("raise one problem if misspelt in the limits, however often the list names them", () => {
    const parts = { Limits: inputs("Cots"), Interactions: [LIST_HEADINGS, ["Alpha", "Beta", "Cost", 1]] };
    return expectProblem(book(parts), "Limits!B4", "Cots");
  });

  it("must be of the kind that their matrix says", () =>
    expectProblem(book({ Output_Cost: diagonal(10, 20, 35) }), "Limits!C4", "Portfolio_Output_Cost"));

  it("are refused past our capacity", () => {
    const names = Array.from({ length: CAPACITY.measures + 1 }, (_item, index) => `Year ${index}`);
    return expectProblem(book({ Limits: inputs(...names) }), null, "the most is 200");
  });
});

it("reports the problems of every table at once", async () => {
  const workbook = book({
    Projects: [...PROJECTS, ["Delta", "TBD", 1]],
    Limits: [HEADINGS, ["Cost", "Input", 9, 1], VALUE],
    Rules: [
      ["Project", "Rule", "Others"],
      ["Alpha", "dislikes", "Omega"],
    ],
    Settings: [["Time limit", "soon"]],
  });
  expect(cellsOf(await problemsOf(workbook)).sort()).toEqual([
    "Limits!D4",
    "Projects!C7",
    "Rules!C4",
    "Rules!D4",
    "Settings!C3",
  ]);
});
