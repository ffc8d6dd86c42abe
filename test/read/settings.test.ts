import { DEFAULT_SETTINGS } from "../../src/model/settings";
import type { MemoryCell, MemoryRows } from "../support/memory-workbook";
import { _, book, expectProblem, expectWarning, modelOf } from "./support";

const setting = (...rows: MemoryRows) => book({ Settings: [["Setting", "Value"], ...rows] });

describe("a setting", () => {
  it.each<[string, MemoryCell, object]>([
    ["Portfolios to list", _, {}],
    ["portfolios to list:", "25", { top: 25 }],
    ["Time limit", 30, { timeLimitSeconds: 30 }],
    ["Time limit", "60 s", { timeLimitSeconds: 60 }],
    ["Time limit", "2min", { timeLimitSeconds: 120 }],
    ["Time limit", "0,5 hours", { timeLimitSeconds: 1800 }],
    ["Time limit (minutes)", 2, { timeLimitSeconds: 120 }],
    ["Time limit (s)", 2, { timeLimitSeconds: 2 }],
    ["Time limit", { kind: "date", serial: 90 / 86_400, text: "1899-12-30" }, { timeLimitSeconds: 90 }],
    ["Error margin", "5%", { errorMargin: 0.05 }],
    ["Error margin", 0.05, { errorMargin: 0.05 }],
    ["Error margin (%)", 5, { errorMargin: 0.05 }],
  ])("%s may be %j", async (label, value, changed) => {
    expect((await modelOf(setting([label, value]))).settings).toEqual({ ...DEFAULT_SETTINGS, ...changed });
  });

  it.each<[string, MemoryCell, string]>([
    ["Portfolios to list", 10_001, "from 1 to 10,000"],
    ["Portfolios to list", 2.5, "whole number"],
    ["Time limit", 0, "above 0"],
    ["Time limit", "5 days", "Type a number"],
    ["Error margin", "-5%", "from 0% to 100%"],
    ["Heading rows", 3, "Type 1 or 2"],
  ])("%s may not be %j", (label, value, text) => expectProblem(setting([label, value]), "Settings!C4", text));

  it("needs no headings", async () => {
    expect((await modelOf(book({ Settings: [["Portfolios to list", 5]] }))).settings.top).toBe(5);
  });

  it("may not be doubled or misspelt", async () => {
    await expectProblem(setting(["Time limit", 1], ["time limit", 2]), "Settings!B5", "a second time");
    await expectProblem(setting(["Time limt", 1]), "Settings!B4", 'Did you mean "Time limit"?');
  });

  it("of the user's own gets a warning", () =>
    expectWarning(setting(["Discount rate", 0.08]), "Settings!B4", "not a setting"));
});

it.each([
  ["under a title", [["Solver options"], ["Portfolios to list", 5], ["Time limit", 3]]],
  [
    "across two rows",
    [
      ["Portfolios to list", "Time limit"],
      [5, 3],
    ],
  ],
])("reads settings with no headings %s", async (_form, Settings) => {
  expect(await modelOf(book({ Settings }))).toMatchObject({ settings: { top: 5, timeLimitSeconds: 3 }, warnings: [] });
});
