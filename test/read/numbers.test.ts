import { addressOf } from "../../src/workbook/address";
import type { MemoryCell } from "../support/memory-workbook";
import { _, book, cellsOf, date, expectProblem, expectWarning, modelOf, ownOf, problemsOf } from "./support";

const withCosts = (costs: MemoryCell[], heading = "Cost", max: MemoryCell = 45) =>
  book({
    Projects: [["Project", heading, "Value"], ...costs.map((cost, index) => [`P${index + 1}`, cost, 1])],
    Limits: [
      ["Measure", "Kind", "Max"],
      ["Cost", "Input", max],
      ["Value", "Output"],
    ],
  });

describe("a cell where a number belongs", () => {
  it.each<[MemoryCell, string]>([
    ["TBD", 'holds "TBD". Type a number, or clear the cell for 0.'],
    [true, "holds TRUE"],
    [date("2027-01-05"), "holds a date (2027-01-05)"],
    [{ kind: "error", text: "#DIV/0!" }, "shows the error #DIV/0!"],
    [{ kind: "uncalculated" }, "saved without its result"],
    ["1,049", "could be 1049 or 1.049"],
  ])("is a problem if it holds %j", (value, text) => expectProblem(withCosts([1, value]), "Projects!C5", text));

  it("counts as 0 with a warning if blank, and without one if it holds a dash", async () => {
    const model = await expectWarning(withCosts([1, _, "–"]), "Projects!C5", '"P2" is taken to have 0 for Cost');
    expect(ownOf(model).Cost).toEqual([1, 0, 0]);
  });

  it("is listed with its value if it was text", async () => {
    const { cells } = await modelOf(withCosts([1, "(2)"]));
    expect(cells.convertedNumbers.map(({ cell, value }) => [addressOf(cell), value])).toEqual([["Projects!C5", -2]]);
  });
});

describe("the text 1,049", () => {
  it.each([
    ["2,5", 1.049],
    ["2.5", 1049],
    ["1,000,000", 1049],
  ])("is settled by a later cell that holds %s", async (witness, number) => {
    expect(ownOf(await modelOf(withCosts(["1,049", witness]))).Cost[0]).toBe(number);
  });

  it("is settled by another sheet only where its own says nothing", async () => {
    expect(ownOf(await modelOf(withCosts(["1,049"], "Cost", "45,5"))).Cost).toEqual([1.049]);
    expect(ownOf(await modelOf(withCosts(["1,049", "2.5"], "Cost", "45,5"))).Cost).toEqual([1049, 2.5]);
  });

  it("is not settled by cells that disagree", () =>
    expectProblem(withCosts(["1,049", "2.5", "2,5"]), "Projects!C4", "could be"));

  it("is not settled by projects numbered 1.1 and 1.2", () => {
    const Projects = [
      ["Project", "Cost", "Value"],
      ["1.1", "1,049", 1],
      ["1.2", 5, 1],
    ];
    return expectProblem(book({ Projects }), "Projects!C4", "could be");
  });
});

describe("a suffix such as k", () => {
  it("is taken in the unit of the heading, for values and limits alike", async () => {
    const model = await modelOf(withCosts([80, "250k", "1.2M"], "Cost (k€)", "0.5 M€"));
    expect(ownOf(model).Cost).toEqual([80, 250, 1200]);
    expect(model.problem.limits[0].max).toBe(500);
    expect(model.warnings).toEqual([]);
  });

  it("is multiplied out, with one warning, where the heading states no unit", async () => {
    const model = await expectWarning(withCosts(["80k", "250k"]), "Projects!C4", "is read as 80,000");
    expect(ownOf(model).Cost).toEqual([80_000, 250_000]);
  });
});

it("counts a thousand problems of one kind instead of listing them, and still shows the others", async () => {
  const problems = await problemsOf(withCosts(Array(1000).fill("TBD"), "Cost", { kind: "error", text: "#N/A" }));
  expect(problems).toHaveLength(102);
  expect(cellsOf(problems)).toContain("Limits!D4");
  expect(problems.at(-1)!.message).toMatch(/Projects!C104.* 900 more/);
});
