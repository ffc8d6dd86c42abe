import type { MemoryCell, MemoryRows } from "../support/memory-workbook";
import { _, book, expectWarning, LIMITS, LIST_HEADINGS, modelOf, PROJECTS } from "./support";

const [HEADINGS, ...RECORDS] = PROJECTS;
const withColumn = (...column: MemoryCell[]) => PROJECTS.map((row, line) => [...row, column[line]]);
const withCostLimit = (...row: MemoryCell[]) => [LIMITS[0], ["Cost", "Input", ...row], LIMITS[2]];

describe("a model that probably does not say what was meant", () => {
  it.each<[string, Record<string, MemoryRows>, string, string]>([
    [
      "costs with minus signs",
      { Projects: [HEADINGS, ["Alpha", -10, 40], ["Beta", "(20)", 50]] },
      "Projects!C4",
      "only negative",
    ],
    ["a weight of -1 on a cost", { Limits: withCostLimit(_, 45, -1) }, "Limits!F4", "negative weight"],
    ["a share for a limit", { Limits: withCostLimit(_, 0.4) }, "Limits!E4", "not a share of 40%"],
    [
      "a percentage for an effect",
      { Interactions: [LIST_HEADINGS, ["Alpha", "Beta", "Cost", -0.1]] },
      "Interactions!E4",
      "not by -10%",
    ],
    [
      "thousands against millions",
      { Projects: [["Project", "Cost (k€)", "Value (M€)"], ...RECORDS] },
      "Projects!D3",
      "different units",
    ],
    [
      "euros against thousands",
      { Projects: [["Project", "Cost (€)", "Value (k€)"], ...RECORDS] },
      "Projects!D3",
      "different units",
    ],
    [
      "chances under another heading",
      { Projects: withColumn("Success rate", 0.9, 0.8, 0.7) },
      "Projects!E3",
      '"Probability"',
    ],
    ["chances of failure", { Projects: withColumn("Probability (failure)", 0.1, 0.2, 0.3) }, "Projects!E3", "1 minus"],
  ])("gets a warning for %s", (_what, parts, cell, text) => expectWarning(book(parts), cell, text));

  it.each<[string, Record<string, MemoryRows>]>([
    [
      "costs with minus signs, weighted and limited to match",
      { Projects: [HEADINGS, ["Alpha", -10, 40], ["Beta", -20, 50]], Limits: withCostLimit(-25, _, -1) },
    ],
    ["one project that frees budget", { Projects: [...PROJECTS, ["Sale", -5, 0]] }],
    [
      "small numbers throughout",
      { Projects: [HEADINGS, ["Alpha", 0.2, 4], ["Beta", 3, 5]], Limits: withCostLimit(_, 0.4) },
    ],
    [
      "a weight that converts the unit",
      { Projects: [["Project", "Cost (k€)", "Value (M€)"], ...RECORDS], Limits: withCostLimit(_, 45, 0.001) },
    ],
    ["words about success", { Projects: withColumn("Success criteria", "On time", "Signed", "Live") }],
  ])("gets none for %s", async (_what, parts) => expect((await modelOf(book(parts))).warnings).toEqual([]));
});

describe("a project that escapes its category's limit", () => {
  const limiting = (categories: (string | null)[]) =>
    book({
      Projects: withColumn("Category", ...categories),
      Limits: [
        ["Measure", "Kind", "Max", "Category"],
        ["Cost", "Input", 15, categories[0]],
      ],
    });

  it.each([
    [["Network", "Netwrok", "Network"], 'type "Network"'],
    [["Réseau", "Reseau", "HR"], 'type "Réseau"'],
    [["IT", "HR, IT", "HR"], "semicolon"],
    [["IT", _, "HR"], "merged cell"],
  ])("gets a warning among %j", (categories, text) => expectWarning(limiting(categories), "Projects!E5", text));

  it.each([
    [["Region 1", "Region 2", "Region 12"]],
    [["Group A", "Group B", "HR"]],
    [["IT", "IS", "HR"]],
    [["IT", _, "IT"]],
  ])("gets none among %j", async (categories) => expect((await modelOf(limiting(categories))).warnings).toEqual([]));
});
