import type { Page } from "playwright-core";
import { bookWith, formula, type Rows } from "../edit/books";
import { StandInExcel } from "../support/excel-host/stand-in";
import { button, expectAccessible, modelIn, see, solve, status, tab, usePanes } from "./drive";

const { open, openInExcel } = usePanes();

// prettier-ignore
const PLAN: Rows = [
  ["Investment plan 2027"],
  ["Budget", 400],
  [],
  ["Initiative", "Owner", "Capex (k€)", "NPV (k€)", "Go?"],
  ["New CRM", "Sales", 120, 300, 1],
  ["Paint line", "Plant", 200, 410, 0],
  ["<b>Audit</b>", "Finance", 90, 100, 1],
  ["Warehouse", "Logistics", 310, 720, 0],
  [null, null, formula("SUM(C5:C8)", 720), formula("SUM(D5:D8)", 1530)],
];
const PAIRS: Rows = [["Shared capex"], [null, "New CRM", "Warehouse"], ["New CRM"], ["Warehouse", -40]];

const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

async function planInExcel(blocks: Record<string, Rows> = {}) {
  const excel = await StandInExcel.open((await bookWith({ "Plan!A1": PLAN, ...blocks })).save());
  excel.select("Plan!B6");
  const { page } = await open({ excel });
  await button(page, "Set up from my table").click();
  await see(page, "in Plan!A4:E8");
  return { excel, page };
}

async function add(page: Page, what: string) {
  await tab(page, "Model").click();
  await button(page, "Add to the model").click();
  await button(page, what).click();
}

test("three clicks lead from a plain, unnamed table to the result sheets, and leave it as it was", async () => {
  const { excel, page } = await planInExcel();
  const before = excel.describe("Plan");
  await see(page, "Seeks the most NPV (k€), within a budget of 400.");
  await button(page, "Set up").click();
  await status(page, "Ready to solve");
  await solve(page, "820");
  expect(excel.sheetNames).toEqual(
    expect.arrayContaining(["Plan", "Limits", "Summary", "Ranked Portfolios", "Comparison"]),
  );
  expect(excel.value("PortfolioResult_Revenue")).toBe(820);
  expect(excel.describe("Plan")).toEqual(before);
});

test.each(["kept", "deleted"])(
  "after the sample, whose sheets are %s, the user sets up their own table",
  async (fate) => {
    const excel = await StandInExcel.open((await bookWith({ "Plan!A1": PLAN })).save());
    const { page } = await open({ excel });
    await button(page, "Sample").click();
    await status(page, "Ready to solve");
    if (fate === "deleted") {
      for (const sheet of excel.sheetNames.slice(1)) excel.deleteSheet(sheet);
      await status(page, "Not ready to solve");
      await page.reload();
    }
    excel.select("Plan!B6");
    await button(page, "Set up again").click();
    expect(await field(page, "Keep its rules, interactions and scores").isChecked()).toBe(false);
    await button(page, "Set up").click();
    await solve(page, "820");
  },
);

test("the guesses can be corrected, a wrong entry is pointed out, and a matrix is taken along", async () => {
  const { excel, page } = await planInExcel({ "Pairs!A1": PAIRS });
  await button(page, "Names and layout").click();
  await field(page, "Use Owner as").selectOption("Category");
  await field(page, "Subtract from the value").check();
  await field(page, "Budget for Capex (k€)").fill("lots");
  await button(page, "Set up").click();
  await see(page, "Type a number, such as 250.");
  await expectAccessible(page);
  await page.keyboard.press("Control+A");
  await page.keyboard.type("390\n");
  await status(page, "Ready to solve");
  const { problem } = await modelIn(await excel.save());
  expect(problem.projects[0].categories).toEqual(["Sales"]);
  expect(problem.measures[0]).toMatchObject({ weight: 1, pairs: [{ first: 0, second: 3, effect: -40 }] });
  expect(problem.limits[0].max).toBe(390);
});

test("on a file, the table is found on the sheets or given by its address", async () => {
  const far: Rows = [
    ["Name", "Cost", "Value"],
    ["A", 1, 5],
    ["B", 2, 7],
  ];
  const workbook = await bookWith({ "Plan!A1": PLAN, "Plan!B400": far });
  const { page } = await open();
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "plan.xlsx", mimeType: "application/octet-stream", buffer: Buffer.from(workbook.save()) });
  await button(page, "Set up from my table").click();
  await button(page, "Another table").click();
  await button(page, "Plan!A4:E8").waitFor();
  await field(page, "Or type its address").fill("K200");
  await button(page, "Use").click();
  await see(page, "No such table was found at Plan!K200.");
  await expectAccessible(page);
  await field(page, "Or type its address").fill("C401");
  await button(page, "Use").click();
  await see(page, "in Plan!B400:D402");
  await button(page, "Set up").click();
  await status(page, "Ready to solve");
  await button(page, "Solve").click();
  await see(page, /^9$/);
});

test("a project, an interaction, a rule and a measure are added to the user's table from the pane", async () => {
  const { excel, page } = await planInExcel();
  await button(page, "Set up").click();
  await add(page, "Project");
  await field(page, "Name").fill("warehouse");
  await see(page, "There is already a project called Warehouse.");
  await expectAccessible(page);
  await field(page, "Name").fill("007");
  await field(page, "Capex (k€)").fill("50");
  await field(page, "NPV (k€)").fill("80");
  await button(page, "Add project").click();
  await see(page, "Added 007.");
  expect(
    excel
      .values("Plan")
      .slice(8)
      .map((row) => row.slice(0, 4)),
  ).toEqual([
    ["007", null, 50, 80],
    [null, null, 770, 1610],
  ]);

  await button(page, "Back").click();
  await expectAccessible(page);
  await button(page, "Interaction").click();
  for (const [amount, action, done] of [
    ["10", "Add interaction", "Added"],
    ["25", "Change interaction", "Changed"],
  ]) {
    await field(page, "Project").selectOption("007");
    await field(page, "With").selectOption("New CRM");
    await field(page, "By how much").fill(amount);
    await expectAccessible(page);
    await button(page, action).click();
    await see(page, `${done}: 007 and New CRM together need ${amount} less Capex (k€).`);
  }

  await button(page, "Back").click();
  await button(page, "Rule").click();
  await field(page, "Project").selectOption("Warehouse");
  await field(page, "<b>Audit</b>").check();
  await expectAccessible(page);
  await button(page, "Add rule").click();
  await see(page, "Added: Warehouse requires <b>Audit</b>.");

  await button(page, "Back").click();
  await button(page, "Measure").click();
  await field(page, "Name").fill("Staff");
  await field(page, "Kind").selectOption("Resource");
  await field(page, "Total at most").fill("6");
  await expectAccessible(page);
  await button(page, "Add measure").click();
  await see(page, "Added Staff.");

  const { problem } = await modelIn(await excel.save());
  expect(problem.rules).toEqual([{ kind: "requires", project: 3, others: [2] }]);
  expect(problem.measures).toMatchObject([
    { pairs: [{ first: 0, second: 4, effect: -25 }] },
    {},
    { name: "Staff", weight: 0 },
  ]);
});

test("a project grows every matrix in Excel, once the sheets can be written to", async () => {
  const { excel, page } = await openInExcel("paper");
  await add(page, "Project");
  await field(page, "Name").fill("P11");
  await field(page, "Output 2").fill("300");
  await field(page, "Chance of success").fill("40");
  excel.protect("Probability");
  await button(page, "Add project").click();
  await see(page, /protected/);
  excel.protect("Probability", false);
  await button(page, "Add project").click();
  await see(page, "Added P11.");
  const { problem, warnings } = await modelIn(await excel.save());
  expect([problem.projects[10].probability, problem.measures[3].own[10], warnings]).toEqual([0.4, 300, []]);
});

test("a selected score table joins the model", async () => {
  const scores: Rows = [
    ["Objective", "New CRM", "Paint line", "<b>Audit</b>", "Warehouse"],
    ["Safety", 1, 5, 2, 3],
  ];
  const { excel, page } = await planInExcel({ "Extra!C3": scores });
  await button(page, "Set up").click();
  await add(page, "A table I have");
  excel.select("Extra!E4");
  await button(page, "Use my selection").click();
  await see(page, "1 score: Safety");
  await expectAccessible(page);
  await button(page, "Use it").click();
  await see(page, "Extra!C3:G4 is now part of the model.");
  expect((await modelIn(await excel.save())).problem.measures[2]).toMatchObject({
    name: "Safety",
    kind: "score",
    own: [1, 5, 2, 3],
  });
});
