import { evaluate } from "../../../src/model/evaluate";
import { comparisonSheet } from "../../../src/report/lists/comparison-sheet";
import { rankedSheet, withoutSheet } from "../../../src/report/lists/ranking-sheets";
import { measure, problem, project } from "../../support/problems";
import { cellAt, columnOf, printedText, reportOf, trio, withRankings } from "../reports";

test("Ranked Portfolios gives each portfolio's projects, totals and ticks", async () => {
  const sheet = rankedSheet(await reportOf(trio(), { top: 3 }));
  expect(columnOf(sheet, "Projects")).toEqual(["P2, P3", "P1, P2", "P1, P3"]);
  expect(columnOf(sheet, "Revenue")).toEqual([85, 70, 60]);
  expect(columnOf(sheet, "Against the first")).toEqual([0, -15, -25]);
  expect(columnOf(sheet, "Value")).toEqual([105, 90, 80]);
  expect(columnOf(sheet, "P1")).toEqual([null, 1, 1]);
  expect(printedText(sheet)).toContain("Feasible portfolios: 7. Listed: the best 3, proven.");
  expect(sheet.layout.freeze).toEqual({ rows: 7, columns: 1 });
});

test("Without Interactions gives each portfolio's true rank, or why it has none", async () => {
  const sheet = withoutSheet(await reportOf(trio({ costPair: 3 }), { top: 4 }));
  expect(columnOf(sheet, "Rank with interactions")).toEqual(["not feasible", 2, 1, 3]);
  expect(columnOf(sheet, "Notes")[0]).toBe("With interactions: Cost is 3 over its Max of 20");
  expect(columnOf(withoutSheet(await reportOf(trio(), { top: 1 })), "Rank with interactions")).toEqual(["not listed"]);
});

test("Comparison holds both lists, and splits each difference", async () => {
  const sheet = comparisonSheet(await reportOf(trio({ costPair: 3 }), { top: 1 }));
  const expected = {
    Projects: ["P2, P3", "P1, P2"],
    "Rank with interactions": [1, "not feasible"],
    "Rank without": ["not listed", 1],
    Difference: [35, -3],
    "Resource effect": [0, -3],
    "Benefit effect": [35, 0],
    "Outcome effect": [0, 0],
    Notes: [null, "With interactions: Cost is 3 over its Max of 20"],
  };
  expect(Object.fromEntries(Object.keys(expected).map((heading) => [heading, columnOf(sheet, heading)]))).toEqual(
    expected,
  );
});

test("only the portfolios in which a chance leaves its range are marked", async () => {
  const report = await reportOf({ ...trio(), chanceEffects: [{ affected: 1, cause: 2, effect: 0.2 }] }, { top: 2 });
  expect(columnOf(rankedSheet(report), "Notes")).toEqual(["Chance outside 0–100%: P2", null]);
});

test("a long list of many projects tells each portfolio by how it differs, and limits its ticks", async () => {
  const projects = Array.from({ length: 2_000 }, (_, place) => project(`Project number ${place}`));
  const large = problem({
    projects,
    measures: [
      measure(
        "Value",
        "output",
        projects.map(() => 1),
      ),
    ],
  });
  const everything = [...projects.keys()];
  const portfolios = everything.slice(0, 300).map((dropped) =>
    evaluate(
      large,
      everything.filter((kept) => kept !== dropped),
    ),
  );
  const small = await reportOf(trio());
  const report = withRankings({ ...small, model: { ...small.model, problem: large } }, { portfolios }, { portfolios });
  const sheet = rankedSheet(report);
  expect(cellAt(sheet, "B8")?.value).toMatch(/^Project number 1, .* and [\d,]+ more$/);
  expect(cellAt(sheet, "B307")?.value).toBe("As the first, plus Project number 0;\nwithout Project number 299");
  expect(sheet.rows[7].filter((cell) => cell?.style?.numberFormat?.includes("✓") && cell.value === 1)).toHaveLength(
    1_999,
  );
  expect(sheet.rows[5].map((cell) => cell?.value)).toContainEqual(expect.stringContaining("the first 50 portfolios"));
  expect(sheet.rows.flat().length).toBeLessThan(110_000);
});
