import { analysisSheet } from "../../../src/report/analysis/analysis-sheet";
import { addressOf, parseArea } from "../../../src/workbook/address";
import { project } from "../../support/problems";
import { EVERY_QUERY, linesOf, printedText, reportOf, trio, withAnswers, withRankings } from "../reports";

const categorised = {
  ...trio(),
  projects: ["Upkeep", "Growth", "Growth"].map((category, place) =>
    project(`P${place + 1}`, { categories: [category] }),
  ),
};

test("each answer stands in its table, with native charts", async () => {
  const sheet = analysisSheet(
    withAnswers(await reportOf(categorised), ...EVERY_QUERY, { kind: "balance", x: 0, y: 1 }),
  );
  expect(linesOf(sheet)).toEqual(
    expect.arrayContaining([
      ["Cost, Max", "20", "30", "+10", "+40", "Yes", "Adds P1."],
      ["P1", "Out", "15", "70", "3", "Yes", "Drops P3."],
      ["Step 3: at present", "20", "85", "–", "–", "Yes", "Adds P2, P3. Drops P1."],
      ["Step 4", "30", "125", "+10", "+40", "Yes", "Adds P1."],
      ["Growth", "2", "2", "100%", "20", "P2, P3"],
    ]),
  );
  expect(printedText(sheet)).toMatch(/keeps its limits.*10th percentile.*Assumptions.*±10%/);
  expect(sheet.charts?.map(({ kind }) => kind).sort()).toEqual(["bar", "bubble", "column", "column", "scatter"]);
  const budget = sheet.charts?.flatMap(({ series }) => series).find(({ name }) => name === "Present budget");
  expect(budget?.x.values).toEqual([20, 20]);
  expect(budget?.x.cells.row).toBeGreaterThanOrEqual(sheet.layout.print!.area!.rows);
});

test("an answered question links to its section, and the others say how to ask them", async () => {
  const sheet = analysisSheet(withAnswers(await reportOf(trio()), { kind: "explain" }));
  const links = sheet.rows.flat().filter((cell) => cell?.link?.startsWith("Analysis!"));
  expect(links.map((cell) => sheet.rows[parseArea(cell!.link!)!.row][0]?.value)).toEqual([
    "Why is it in, why is it out?",
    "Is the mix balanced?",
  ]);
  expect(printedText(sheet)).toMatch(/Not asked yet.*--frontier.*Not asked yet.*--robustness/);
});

test("a conflict links to its cells, and leads with the least change", async () => {
  const report = await reportOf(trio({ min: 120 }));
  const lines = linesOf(analysisSheet(report));
  expect(lines).toContainEqual(["Why is nothing feasible?", "Lower Value's Min from 120 to 105."]);
  expect(lines).toContainEqual([addressOf(report.model.cells.limits[0].max!), "Cost must be at most 20"]);
});

test("answers about a stopped ranking say that it was stopped", async () => {
  const report = await reportOf(trio());
  expect(printedText(analysisSheet(report))).not.toContain("stopped");
  const stopped = withAnswers(withRankings(report, { status: "stopped", bound: 200 }), { kind: "explain" });
  expect(printedText(analysisSheet(stopped))).toContain("The ranking was stopped");
});
