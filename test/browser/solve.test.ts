import type { Problem } from "../../src/model/problem";
import { createRandom } from "../../src/solver/random";
import { addressOf, localAddress } from "../../src/workbook/address";
import { openXlsx } from "../../src/workbook/xlsx/open";
import { solveBook } from "../support/books";
import { StandInExcel } from "../support/excel-host/stand-in";
import { measure, problem, project } from "../support/problems";
import { button, expectAccessible, items, see, SMALL, solve, status, tab, usePanes, written } from "./drive";

const { open, openInExcel } = usePanes();

/** Each filled cell's formula, or else its value. Only the time of the solve may differ. */
function contentsOf(excel: StandInExcel, sheet: string) {
  return excel.describe(sheet).rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      const content = cell?.formula ?? cell?.value ?? null;
      const isTime = typeof content === "string" && content.startsWith("Solved ");
      return content === null || isTime ? [] : [`${sheet} ${localAddress({ row, column })} ${JSON.stringify(content)}`];
    }),
  );
}

/** Far too tangled to prove in the time that a test waits. */
function tangledProblem(): Problem {
  const random = createRandom(1);
  const places = Array.from({ length: 150 }, (_, place) => place);
  const amounts = (least: number) => places.map(() => least + Math.round(random() * 100));
  const pairs = places.flatMap((first) =>
    places
      .filter((second) => second > first && random() < 0.3)
      .map((second) => ({ first, second, effect: Math.round(random() * 200) - 100 })),
  );
  return problem({
    measures: [measure("Cost", "input", amounts(50)), measure("Value", "output", amounts(100), { pairs })],
    limits: [{ measure: 0, category: null, min: null, max: 6_000 }],
  });
}

test("the paper's example gives the same sheets through office.js as on a file", async () => {
  const { page, excel, bytes } = await openInExcel("paper");
  expect((await items(page, "Found in this workbook"))[0]).toMatch(/Projects\s+10/);
  await solve(page, "1,901.03");
  await see(page, "Feasible portfolios: 14");
  await see(page, /^Ignoring interactions picks the same portfolio/);
  expect(excel.activeSheet).toBe("Summary");

  const file = openXlsx(bytes);
  await solveBook(file);
  const fromFile = await StandInExcel.open(file.save());
  expect(excel.sheetNames).toEqual(fromFile.sheetNames);
  for (const sheet of excel.sheetNames) expect(contentsOf(excel, sheet)).toEqual(contentsOf(fromFile, sheet));
});

test("an empty workbook offers the examples, and the sample shows what ignoring interactions costs", async () => {
  const excel = await StandInExcel.create();
  const { page } = await open({ excel });
  await see(page, "two cost matrices and one rule are reconstructed");
  await button(page, "Sample").click();
  await solve(page);
  await see(page, /^Ignoring interactions picks a portfolio that .* less\.$/);
  expect(excel.sheetNames).toEqual(expect.arrayContaining(["Sheet1", "Projects", "Summary"]));
});

test("a blank model says what to do next, and shows no error", async () => {
  const excel = await StandInExcel.create();
  const { page } = await open({ excel });
  await button(page, "Blank model").click();
  await see(page, "The model is empty.");
  expect(await page.getByRole("img", { name: "Problem" }).count()).toBe(0);
});

test("all problems are listed, and a click selects the cell", async () => {
  const { page, excel, cells } = await openInExcel(SMALL);
  const places = [cells.measures[0].own[1][0], cells.limits[0].max!];
  for (const place of places) excel.type(place, "TBD");
  await see(page, "2 problems to fix");
  for (const place of places) {
    await button(page, addressOf(place)).click();
    await pollUntil(() => excel.selection === addressOf(place));
  }
  await button(page, "Solve").click();
  await status(page, "Not ready to solve");
  expect(excel.sheetNames).not.toContain("Summary");
});

test("several warnings are folded above the answer, and each leads to its cell", async () => {
  const { page, excel, cells } = await openInExcel(SMALL);
  const blanks = [cells.measures[0].own[0][0], cells.measures[0].own[1][0]];
  for (const blank of blanks) excel.type(blank, "");
  await solve(page, "55");
  await see(page, "2 warnings.");
  await button(page, "Show them").click();
  await expectAccessible(page);
  await button(page, addressOf(blanks[1])).press("Enter");
  await pollUntil(() => excel.selection === addressOf(blanks[1]));
});

async function pollUntil(isSo: () => boolean) {
  for (let tries = 0; !isSo(); tries++) {
    if (tries > 500) throw new Error("It never came about.");
    await new Promise((wake) => setTimeout(wake, 20));
  }
}

test("a long solve shows the best so far, and Cancel keeps it, marked as not proven", async () => {
  const { page, excel } = await openInExcel(tangledProblem());
  await button(page, "Solve").click();
  await see(page, /^Best so far [\d,]+ · gap/);
  await button(page, "Cancel").click();
  await written(page);
  await see(page, "Leading portfolio so far");
  expect(excel.values("Summary").flat().join()).toContain("Not proven");
});

test("the workbook's time limit ends a long solve", async () => {
  const { page, excel, cells } = await openInExcel(tangledProblem());
  const { sheet } = cells.settingTable!.input.area;
  const row = excel.values(sheet).findIndex(([label]) => label === "Time limit");
  excel.type({ sheet, row, column: 1 }, 1);
  await see(page, "1 second");
  await solve(page);
  await see(page, "Not proven");
});

test("a write that is refused keeps the answer, and can be made again", async () => {
  const { page, excel } = await openInExcel(SMALL);
  excel.book.isStructureProtected = true;
  await button(page, "Solve").click();
  await page.getByRole("alert").filter({ hasText: "protected" }).waitFor();
  expect(await items(page, "Projects to run")).toEqual(["P2", "P3"]);

  excel.book.isStructureProtected = false;
  await button(page, "Write again").click();
  await written(page, "30");
  expect(excel.value("PortfolioResult_Revenue")).toBe(30);
});

test("an infeasible model says what to change", async () => {
  const { page } = await openInExcel({ ...SMALL, projects: SMALL.projects.map((one) => ({ ...one, force: "in" })) });
  await solve(page);
  await see(page, "No portfolio is feasible");
  await see(page, "from 20 to 30");
});

test("awkward names stay text, and never widen the pane", async () => {
  const names = ["=1+1", "007", "<b>bold</b>", '<img src="x" onerror="alert(1)">', "W".repeat(200)];
  const { page, excel } = await openInExcel(
    problem({
      projects: names.map((name) => project(name)),
      measures: [measure("Cost", "input", [1, 1, 1, 1, 1]), measure("Value", "output", [2, 3, 4, 5, 6])],
    }),
  );
  await solve(page, "15");
  expect(await items(page, "Projects to run")).toEqual(names);
  expect(excel.values("Ranked Portfolios").flat()).toEqual(expect.arrayContaining(names.slice(0, 3)));
  for (const name of ["Answer", "Projects", "Model"]) {
    await tab(page, name).click();
    expect(await page.getByRole("tabpanel").evaluate((panel) => panel.scrollWidth)).toBeLessThanOrEqual(320);
    expect(await page.locator("main b, main img").count()).toBe(0);
  }
});
