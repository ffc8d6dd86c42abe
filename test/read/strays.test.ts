import type { MemoryRows } from "../support/memory-workbook";
import { _, book, expectPlain, expectProblem, expectWarning, LIMITS, LIST_HEADINGS, RULE_HEADINGS } from "./support";

const EMPTY_PARTS = {
  Rules: [RULE_HEADINGS],
  Interactions: [LIST_HEADINGS],
  Settings: [["Setting", "Value"]],
  Input_Cost: [[_, "Alpha", "Beta"], ["Alpha"], ["Beta"]],
};

function withTyped(address: string, rows: MemoryRows, parts = {}) {
  const workbook = book({ ...EMPTY_PARTS, ...parts });
  const [sheet, at] = address.split("!");
  workbook.put(sheet, at, rows);
  return workbook;
}

describe("just outside a name", () => {
  it.each<[string, MemoryRows]>([
    ["Projects!B7", [["Delta", 5, 9]]],
    ["Projects!B8", [["Delta", 5, 9]]],
    ["Projects!E3", [["Force"], ["In"]]],
    ["Limits!B6", [["Number of projects", _, 2]]],
    ["Limits!G3", [["Category"]]],
    ["Rules!B4", [["Alpha", "excludes", "Beta"]]],
    ["Interactions!B4", [["Alpha", "Beta", "Cost", -1]]],
    ["Settings!B4", [["Time limit", 5]]],
    ["Input_Cost!B6", [["Gamma", -1]]],
    ["Input_Cost!E3", [["Gamma"], [-1]]],
  ])("what is typed at %s is pointed out, and not read", async (address, rows) => {
    const { problem } = await expectWarning(withTyped(address, rows), address, "just outside");
    expect(problem).toEqual((await expectPlain(book())).problem);
  });

  it.each<[string, MemoryRows]>([
    [
      "Projects!B7",
      [
        ["Total", 65, 150],
        ["Budget", 45],
      ],
    ],
    ["Projects!B7", [[_, 65, 150]]],
    ["Projects!B7", [["Capital budget", 45]]],
    ["Projects!B7", [["Amounts in k€"]]],
    ["Projects!E3", [["Pick"], [1], [0]]],
    ["Rules!B4", [["Ask the board"]]],
    ["Input_Cost!B6", [["Total", 1, 2]]],
  ])("totals, remarks and the user's own columns at %s pass", (address, rows) => expectPlain(withTyped(address, rows)));

  it("another of our names is no stray", () => {
    const workbook = book({ Limits: null });
    return expectPlain(workbook.define("Portfolio_Limits", workbook.put("Projects", "B7", LIMITS)));
  });

  it("a column that a limit needs is a problem that says where it is", () =>
    expectProblem(
      withTyped("Projects!E3", [["Staff"]], { Limits: [...LIMITS, ["Staff", "Input"]] }),
      "Limits!B6",
      "Projects!E3",
    ));
});
