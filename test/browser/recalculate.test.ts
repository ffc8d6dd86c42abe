import { TIMING } from "../../src/taskpane/session/timing";
import { button, items, see, SMALL, solve, status, tab, usePanes, written } from "./drive";

const { openInExcel } = usePanes();

/** Solved, with automatic recalculation on, and the user back at the budget. */
async function openLive() {
  const pane = await openInExcel(SMALL);
  const { page, excel, cells } = pane;
  await solve(page, "30");
  await page.getByRole("switch", { name: "Recalculate automatically" }).click();
  await page.getByRole("switch", { checked: true }).waitFor();
  const budget = cells.limits[0].max!;
  excel.select(budget);
  return { ...pane, budget, revenue: () => excel.value("PortfolioResult_Revenue") };
}

test("with recalculation off, an edit only marks the results out of date", async () => {
  const { page, excel, cells } = await openInExcel(SMALL);
  await solve(page, "30");
  excel.type(cells.limits[0].max!, 30);
  await status(page, "Out of date");
  await page.waitForTimeout(TIMING.pause * 2);
  expect(excel.value("PortfolioResult_Revenue")).toBe(30);
});

test("an edit gives new sheets and says what changed, leaving the selection and starting no loop", async () => {
  const { page, excel, budget, revenue } = await openLive();
  const { selection } = excel;
  excel.type(budget, 30);
  await written(page, "35");
  expect(revenue()).toBe(35);
  expect(await page.getByRole("group", { name: "What changed" }).innerText()).toMatch(/Revenue up 5\s+In: P1/);
  expect(excel.selection).toBe(selection);

  excel.book.isReadOnly = true;
  await page.waitForTimeout(TIMING.pause * 3);
  expect(await page.getByRole("alert").count()).toBe(0);
  await written(page, "35");
});

test("a burst of edits ends in the answer to the last one", async () => {
  const { page, excel, budget, revenue } = await openLive();
  for (const value of [30, 25, 31, 0, 10]) {
    excel.type(budget, value);
    await page.waitForTimeout(40);
  }
  await written(page, "20");
  expect(revenue()).toBe(20);
});

test("a bad edit shows its problem and keeps the last good results, until it is mended", async () => {
  const { page, excel, budget, revenue } = await openLive();
  excel.type(budget, "3o");
  await see(page, '"3o"');
  await status(page, "Out of date: 1 problem to fix");
  expect(await items(page, "Projects to run")).toEqual(["P2", "P3"]);
  expect(revenue()).toBe(30);

  excel.type(budget, 30);
  await written(page, "35");
});

test("an edit that reaches the model through a formula is solved", async () => {
  const { page, excel, budget } = await openLive();
  excel.addSheet("Assumptions");
  excel.type("Assumptions!A1", 10);
  excel.type(budget, "=Assumptions!A1*3");
  await written(page, "35");
  excel.type("Assumptions!A1", 4);
  await written(page, "20");
});

test("an edit that Excel does not report is found when the pane gets the focus", async () => {
  const { page, excel, budget } = await openLive();
  excel.type(budget, 30, { dropEvents: true });
  await page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await written(page, "35");
});

test("while the user types in a cell, the pane says that it waits", async () => {
  const { page, excel, budget, revenue } = await openLive();
  excel.type(budget, 30);
  excel.channel.isEditingCell = true;
  await status(page, "Waiting for you to finish editing the cell");
  expect(revenue()).toBe(30);
  excel.channel.isEditingCell = false;
  await written(page, "35");
});

test("a co-author's edit is marked, and left to their pane", async () => {
  const { page, excel, budget, revenue } = await openLive();
  excel.type(budget, 30, { byCoauthor: true });
  await status(page, "Out of date: a co-author changed the inputs");
  expect(revenue()).toBe(30);
});

test("one click forces a project in, and another frees it", async () => {
  const { page, excel, cells } = await openLive();
  await tab(page, "Projects").click();
  await button(page, "Force P1 in").click();
  await written(page, "25");
  await see(page, "Revenue down 5 · In: P1 · Out: P2");
  expect(excel.value(cells.projects[0].force!)).toBe("In");

  await button(page, "Force P1 in").click();
  await written(page, "30");
  expect(excel.value(cells.projects[0].force!) ?? "").toBe("");
});

test("scenarios stand side by side on a sheet, and outlast the pane along with the switch and the result", async () => {
  const { page, excel, budget } = await openLive();
  const keep = async (name: string) => {
    await page.getByRole("textbox", { name: "Keep this result as" }).fill(name);
    await button(page, "Keep").click();
    await button(page, `Remove ${name}`).waitFor();
    await written(page);
  };
  await button(page, "Scenarios").click();
  await keep("As planned");
  excel.type(budget, 30);
  await written(page, "35");
  await keep("=More money");
  const rows = excel.values("Scenarios");
  expect(rows).toContainEqual(expect.arrayContaining(["As planned", "=More money"]));
  expect(rows).toContainEqual(expect.arrayContaining([30, 35]));

  await page.reload();
  await status(page, "Up to date");
  expect(await items(page, "Projects to run")).toEqual(["P1", "P2", "P3"]);
  expect(await page.getByRole("switch").isChecked()).toBe(true);
  await button(page, "Scenarios").click();
  expect(await items(page, "Scenarios")).toHaveLength(2);
});
